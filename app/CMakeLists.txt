include(GNUInstallDirs)
set(guiFolder ${CMAKE_INSTALL_LIBEXECDIR}/parselens)
cmake_path(ABSOLUTE_PATH guiFolder BASE_DIRECTORY ${CMAKE_INSTALL_PREFIX} OUTPUT_VARIABLE fullGuiFolder)
file(RELATIVE_PATH guiFolderFromProgram ${CMAKE_INSTALL_FULL_BINDIR} ${fullGuiFolder})
set(fontFolderFromGui fonts)
if(APPLE)
    set(fontFolderFromGui ../Resources/fonts)
endif()

add_library(parselens_commands STATIC)
parselens_sources(parselens_commands shared commands start)
target_link_libraries(parselens_commands PUBLIC parselens_core PRIVATE CLI11::CLI11)
target_compile_definitions(parselens_commands PUBLIC PARSELENS_VERSION="${PROJECT_VERSION}"
                           PRIVATE PARSELENS_GUI_FOLDER="${guiFolderFromProgram}")
parselens_optimise_lightly(parselens_commands)
# The macros of windows.h would reach the rest of a batch.
set_source_files_properties(shared/console_windows.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# WIN32 keeps Windows from opening a console beside the window.
add_executable(parselens-gui WIN32)
parselens_sources(parselens-gui gui)
target_link_libraries(parselens-gui PRIVATE parselens_commands parselens_ui)
target_compile_definitions(parselens-gui PRIVATE PARSELENS_FONT_FOLDER="${fontFolderFromGui}")
parselens_optimise_lightly(parselens-gui)

add_executable(parselens main.cpp)
target_link_libraries(parselens PRIVATE parselens_commands)
add_dependencies(parselens parselens-gui)

set_target_properties(parselens parselens-gui PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

include(packaging/Install.cmake)
