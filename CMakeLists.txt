cmake_minimum_required(VERSION 3.25)
project(ParseLens VERSION 0.1.0 DESCRIPTION "A workbench for learning and teaching parsing" LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

option(BUILD_TESTING "Build the tests" ON)

find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg Concurrent PrintSupport)
find_package(CLI11 REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Graphviz REQUIRED IMPORTED_TARGET libgvc libcgraph)

# A newer Qt is not to warn of what 6.4 offers no replacement for, or still recommends.
add_compile_definitions(QT_NO_CAST_FROM_ASCII QT_NO_KEYWORDS QT_WARN_DEPRECATED_UP_TO=0x060400)
if(MSVC)
    add_compile_options(/W4 /utf-8)
else()
    add_compile_options(-Wall -Wextra -Wpedantic -Wnon-virtual-dtor -Woverloaded-virtual)
endif()

# Lists a folder's sources and lets the target include the given layers and no others,
# so that an include against the order app → ui → core does not compile.
function(parselens_layer target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SEES")
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    target_sources(${target} PRIVATE ${sources})
    set(view ${CMAKE_CURRENT_BINARY_DIR}/layers)
    file(MAKE_DIRECTORY ${view})
    foreach(layer IN LISTS arg_SEES)
        file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${layer} ${view}/${layer} SYMBOLIC RESULT failure)
        if(failure) # Windows allows links only in developer mode.
            set(view ${PROJECT_SOURCE_DIR})
        endif()
    endforeach()
    target_include_directories(${target} PRIVATE ${view})
endfunction()

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
