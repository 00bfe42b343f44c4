# ParseLens.app in a disk image. The bundle is put together only here, so that a build folder is the same on every
# system. The Finder starts parselens-gui, and parselens stands beside it for the terminal.

set(contents ParseLens.app/Contents)
install(TARGETS parselens parselens-gui DESTINATION ${contents}/MacOS)
set_target_properties(parselens parselens-gui PROPERTIES INSTALL_RPATH @executable_path/../Frameworks
                                                         INSTALL_RPATH_USE_LINK_PATH ON)
configure_file(${packaging}/macos/Info.plist.in Info.plist @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/Info.plist DESTINATION ${contents})
install(FILES ${resources}/desktop/parselens.icns DESTINATION ${contents}/Resources)
parselens_install_fonts(${contents}/MacOS)
parselens_install_manual(${contents}/Resources)

# Qt's tool copies every library that is linked, Graphviz's too. It leaves out the platform that pictures are
# painted on. Its changes void the signatures, without which Apple's processors run nothing.
set(offscreen platforms/libqoffscreen${CMAKE_SHARED_LIBRARY_SUFFIX})
install(FILES ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_PLUGINS}/${offscreen} DESTINATION ${contents}/PlugIns/platforms)
file(GENERATE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/deploy_qt.cmake CONTENT "
include(\"${QT_DEPLOY_SUPPORT}\")
qt_deploy_runtime_dependencies(EXECUTABLE ParseLens.app
    ADDITIONAL_EXECUTABLES ${contents}/MacOS/parselens
    ADDITIONAL_MODULES ${contents}/PlugIns/${offscreen})
execute_process(COMMAND codesign --force --deep --sign - \"\${QT_DEPLOY_PREFIX}/ParseLens.app\"
                COMMAND_ERROR_IS_FATAL ANY)")
install(SCRIPT ${CMAKE_CURRENT_BINARY_DIR}/deploy_qt.cmake)

set(CPACK_GENERATOR DragNDrop)
