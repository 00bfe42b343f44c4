# Both programs in bin with their libraries, as an installer and as a zip file.

enable_language(RC)
configure_file(${packaging}/windows/icon.rc.in icon.rc @ONLY)
target_sources(parselens-gui PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/icon.rc)

# Graphviz, its plugin, and what they need. Qt is left to its own tool, which knows its plugins.
cmake_path(GET GraphvizDotPlugin PARENT_PATH graphvizPluginFolder)
install(TARGETS parselens parselens-gui RUNTIME_DEPENDENCY_SET libraries DESTINATION bin)
install(RUNTIME_DEPENDENCY_SET libraries DESTINATION bin
        DIRECTORIES ${Graphviz_libgvc_PREFIX}/bin ${Graphviz_libgvc_PREFIX}/bin/graphviz ${graphvizPluginFolder}
        PRE_EXCLUDE_REGEXES "^api-ms-" "^ext-ms-" "^qt6"
        POST_EXCLUDE_REGEXES "[/\\\\][Ss]ystem32[/\\\\]")
set(CMAKE_INSTALL_SYSTEM_RUNTIME_DESTINATION bin)
include(InstallRequiredSystemLibraries)

file(GENERATE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/deploy_qt.cmake CONTENT "
include(\"${QT_DEPLOY_SUPPORT}\")
qt_deploy_runtime_dependencies(EXECUTABLE bin/parselens-gui.exe GENERATE_QT_CONF)")
install(SCRIPT ${CMAKE_CURRENT_BINARY_DIR}/deploy_qt.cmake)

parselens_install_fonts(bin)
parselens_install_manual(.)
if(VCPKG_INSTALLED_DIR)
    file(GLOB licences ${VCPKG_INSTALLED_DIR}/${VCPKG_TARGET_TRIPLET}/share/*/copyright)
    foreach(licence IN LISTS licences)
        cmake_path(GET licence PARENT_PATH port)
        cmake_path(GET port FILENAME port)
        install(FILES ${licence} DESTINATION licences RENAME ${port}.txt)
    endforeach()
endif()

set(CPACK_GENERATOR NSIS ZIP)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_INSTALL_DIRECTORY ParseLens)
set(CPACK_PACKAGE_EXECUTABLES parselens-gui ParseLens)
set(CPACK_NSIS_MUI_ICON ${resources}/desktop/parselens.ico)
set(CPACK_NSIS_INSTALLED_ICON_NAME "bin\\parselens-gui.exe")
set(CPACK_NSIS_IGNORE_LICENSE_PAGE ON)
set(CPACK_NSIS_MODIFY_PATH ON)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
cmake_path(APPEND packaging windows file_types.nsh OUTPUT_VARIABLE fileTypes)
cmake_path(NATIVE_PATH fileTypes fileTypes)
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS "!include \"${fileTypes}\"\n!insertmacro ForEachFileType Register")
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS "!insertmacro ForEachFileType Unregister")
