cmake_minimum_required(VERSION 3.25)
project(ParseLens VERSION 0.2.0 DESCRIPTION "A workbench for learning and teaching parsing" LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

option(BUILD_TESTING "Build the tests" ON)
option(PARSELENS_LINT "Leave out what moc writes, for a build folder that only clang-tidy reads" OFF)

find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg Concurrent PrintSupport)
find_package(CLI11 REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Graphviz REQUIRED IMPORTED_TARGET libgvc libcgraph)
find_library(GraphvizDotPlugin gvplugin_dot_layout HINTS ${Graphviz_LIBRARY_DIRS} ${Graphviz_libgvc_LIBDIR}
             PATH_SUFFIXES graphviz REQUIRED)

# A newer Qt is not to warn of what 6.4 offers no replacement for, or still recommends.
add_compile_definitions(QT_NO_CAST_FROM_ASCII QT_NO_KEYWORDS QT_WARN_DEPRECATED_UP_TO=0x060400)
if(MSVC)
    add_compile_options(/W4 /utf-8 /bigobj)
    add_compile_definitions(NOMINMAX _CRT_SECURE_NO_WARNINGS)
else()
    add_compile_options(-Wall -Wextra -Wpedantic -Wnon-virtual-dtor -Woverloaded-virtual)
endif()

# Includes name their path from the top. .ci/check-order holds them to the order of the folders.
include_directories(${PROJECT_SOURCE_DIR})

# Gives a target all the sources in some folders. Where sources are compiled in batches, one call makes one batch.
function(parselens_sources target)
    list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
    list(TRANSFORM ARGN APPEND /*.h OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE headers CONFIGURE_DEPENDS ${patterns})

    # AUTOMOC reads all of Qt's headers again for each class, and compiles its output outside the batches.
    foreach(header IN LISTS headers)
        file(STRINGS ${header} needsMoc REGEX "^ *Q_OBJECT")
        if(needsMoc AND NOT PARSELENS_LINT)
            qt_wrap_cpp(sources ${header})
        elseif(header MATCHES "/ui/")
            set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${header})
        endif()
    endforeach()

    list(GET ARGN 0 batch)
    cmake_path(GET batch FILENAME batch)
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${batch})
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    target_sources(${target} PRIVATE ${sources} ${headers})
endfunction()

# For code that spends its time inside Qt or the engine, where full optimising would double the build for no gain.
function(parselens_optimise_lightly target)
    if(NOT MSVC)
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-Og>)
    endif()
endfunction()

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
