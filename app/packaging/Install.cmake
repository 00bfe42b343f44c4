# What `cmake --install` and `cpack` make. The samples and the help are inside the executable.

set(packaging ${CMAKE_CURRENT_LIST_DIR})
set(resources ${PROJECT_SOURCE_DIR}/resources)
set(PARSELENS_FONTS "" CACHE PATH "Fonts for the Windows and macOS packages, as linux/collect-fonts gathers them")

function(parselens_install_manual folder)
    install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${folder})
    install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${folder})
endfunction()

function(parselens_install_fonts guiFolder)
    if(PARSELENS_FONTS)
        cmake_path(SET folder NORMALIZE ${guiFolder}/${fontFolderFromGui})
        install(DIRECTORY ${PARSELENS_FONTS}/ DESTINATION ${folder})
    endif()
endfunction()

set(CPACK_PACKAGE_CONTACT "The ParseLens developers")
if(WIN32)
    include(${packaging}/windows/Install.cmake)
elseif(APPLE)
    include(${packaging}/macos/Install.cmake)
else()
    include(${packaging}/linux/Install.cmake)
endif()
include(CPack)
