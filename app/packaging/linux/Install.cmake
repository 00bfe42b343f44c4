# The usual folders of a Linux system, whose Qt, Graphviz and fonts are used. make-archive adds those.

# Graphviz's plugin is in a folder where the loader does not look.
cmake_path(GET GraphvizDotPlugin PARENT_PATH graphvizPluginFolder)
set_property(TARGET parselens-gui APPEND PROPERTY INSTALL_RPATH ${graphvizPluginFolder})

install(TARGETS parselens)
install(TARGETS parselens-gui DESTINATION ${guiFolder})
parselens_install_manual(${CMAKE_INSTALL_DATADIR}/doc/parselens)
install(FILES ${resources}/desktop/parselens.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ${resources}/desktop/parselens.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES ${resources}/parselens.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${resources}/desktop/parselens.1)
file(ARCHIVE_CREATE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/parselens.1.gz PATHS ${resources}/desktop/parselens.1
     FORMAT raw COMPRESSION GZip)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/parselens.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Sets, automata, tables and traces for LL(1), LR(0), SLR(1), LALR(1) and LR(1).")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Graphviz brings its plugin, wherever the system packs that. No linker sees Qt's plugins or the fonts.
string(JOIN ", " CPACK_DEBIAN_PACKAGE_DEPENDS graphviz qt6-qpa-plugins "qt6-svg-plugins | libqt6svg6 (<< 6.7)"
       fonts-inter fonts-jetbrains-mono fonts-dejavu-core)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-wayland, shared-mime-info, desktop-file-utils, hicolor-icon-theme")
