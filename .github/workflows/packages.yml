# Builds, tests and packages ParseLens on the three systems. docs/installing.md says what has never been run.
name: Packages

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

env:
  QT_VERSION: 6.8.3

jobs:
  linux:
    runs-on: ubuntu-24.04
    container:
      image: debian:12
      # The bare chroot mounts /proc.
      options: --privileged
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run
      - name: Make the Debian package
        run: |
          apt-get install -y --no-install-recommends dpkg-dev file
          cd build && cpack
      - uses: actions/upload-artifact@v4
        with:
          name: linux
          path: |
            build/*.deb
            build/*.tar.gz

  # The other two systems have no packages of the fonts.
  fonts:
    runs-on: ubuntu-24.04
    container: debian:12
    steps:
      - uses: actions/checkout@v4
      - run: apt-get update && apt-get install -y fonts-inter fonts-jetbrains-mono fonts-dejavu-core
      - run: app/packaging/linux/collect-fonts fonts
      - uses: actions/upload-artifact@v4
        with:
          name: fonts
          path: fonts

  windows:
    needs: fonts
    runs-on: windows-2022
    defaults:
      run:
        shell: pwsh
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: fonts
          path: fonts
      - uses: jurplel/install-qt-action@v4
        with:
          version: ${{ env.QT_VERSION }}
          cache: true
      - uses: ilammy/msvc-dev-cmd@v1
      - run: choco install --no-progress ninja nsis
      - name: Configure
        run: |
          $env:VCPKG_ROOT = $env:VCPKG_INSTALLATION_ROOT
          cmake --preset vcpkg -DCMAKE_CXX_COMPILER=cl "-DPARSELENS_FONTS=$PWD/fonts"
      - run: cmake --build build
      - run: cpack
        working-directory: build
      - uses: actions/upload-artifact@v4
        with:
          name: windows
          path: build/ParseLens-*
      - name: Draw a picture with the package alone
        run: |
          cmake --install build --prefix installed
          $env:PATH = "$env:SystemRoot\System32"
          $env:QT_PLUGIN_PATH = $null
          $said = installed/bin/parselens automaton sample_grammars/ansi-c.y --edges tree -o large.svg 2>&1
          if ($LASTEXITCODE -or $said) { throw "$said" }
      # The comparison with Bison needs a POSIX system.
      - run: ctest --preset release --exclude-regex bison
        env:
          QT_QPA_FONTDIR: ${{ github.workspace }}/fonts

  macos:
    needs: fonts
    runs-on: macos-15
    env:
      # Qt 6.8 links a framework that Xcode 26 no longer has.
      DEVELOPER_DIR: /Applications/Xcode_16.4.app/Contents/Developer
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: fonts
          path: fonts
      - uses: jurplel/install-qt-action@v4
        with:
          version: ${{ env.QT_VERSION }}
          cache: true
      - run: brew install ninja pkgconf graphviz cli11 nlohmann-json bison
      - run: cmake --preset release "-DPARSELENS_FONTS=$PWD/fonts"
      - run: cmake --build build
      - run: cpack
        working-directory: build
      - uses: actions/upload-artifact@v4
        with:
          name: macos
          path: build/*.dmg
      - name: Draw a picture with the bundle alone
        run: |
          cmake --install build --prefix "$PWD/installed"
          env -i installed/ParseLens.app/Contents/MacOS/parselens automaton sample_grammars/ansi-c.y \
              --edges tree -o large.svg 2>said
          test ! -s said
      - name: Test
        run: |
          mkdir -p ~/Library/Fonts && cp fonts/*.?tf ~/Library/Fonts
          PATH="$(brew --prefix bison)/bin:$PATH" ctest --preset release
