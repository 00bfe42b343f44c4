add_executable(parselens)
parselens_layer(parselens SEES core ui app)
target_link_libraries(parselens PRIVATE parselens_ui CLI11::CLI11)
target_compile_definitions(parselens PRIVATE PARSELENS_VERSION="${PROJECT_VERSION}")
set_target_properties(parselens PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

if(WIN32) # So that arguments arrive in UTF-8.
    target_sources(parselens PRIVATE windows.manifest)
endif()

include(Install.cmake)
