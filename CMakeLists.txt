# Builds everything that needs no OpenFOAM. Allwmake calls it, and then wmake for the rest.
cmake_minimum_required(VERSION 3.16)
project(realGasThermo VERSION 0.1.0 LANGUAGES CXX)

option(REALGAS_PORTABLE "Use only the instructions that every processor of this kind has" OFF)
option(REALGAS_TESTS "Build the GoogleTest suites" ON)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Fused multiply-add halves the kernels' work. Nothing here may reorder or invent operations that
# could trap, so there is no -ffast-math.
add_compile_options(-O2 -Wall -Wextra -Wshadow -Wno-psabi -ffp-contract=fast -fno-math-errno
                    -ftrapping-math -fno-semantic-interposition)
if(NOT REALGAS_PORTABLE)
    add_compile_options(-march=native)
    # For some processors g++ copies a struct of lanes in halves, and the next whole load stalls.
    include(CheckCXXCompilerFlag)
    check_cxx_compiler_flag("-mmove-max=512 -mstore-max=512" REALGAS_HAS_WIDE_COPIES)
    if(REALGAS_HAS_WIDE_COPIES)
        add_compile_options(-mmove-max=512 -mstore-max=512)
    endif()
endif()

# Asking find_package for 3.3 would turn away later major versions too.
find_package(Eigen3 REQUIRED NO_MODULE)
if(Eigen3_VERSION VERSION_LESS 3.3)
    message(FATAL_ERROR "Eigen ${Eigen3_VERSION} in ${Eigen3_DIR} is too old: install 3.3 or later.")
endif()
find_package(Threads REQUIRED)

file(GLOB_RECURSE tableFiles CONFIGURE_DEPENDS tables/*.dat)
add_custom_command(
    OUTPUT embeddedTables.cpp
    COMMAND "${CMAKE_COMMAND}" "-DTABLES=${PROJECT_SOURCE_DIR}/tables" -DOUTPUT=embeddedTables.cpp
            -P "${PROJECT_SOURCE_DIR}/cmake/embedTables.cmake"
    DEPENDS ${tableFiles} cmake/embedTables.cmake
    VERBATIM)

file(GLOB_RECURSE physicsSources CONFIGURE_DEPENDS src/physics/*.cpp)
add_library(realGasPhysics STATIC ${physicsSources} embeddedTables.cpp)
target_include_directories(realGasPhysics PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>
                                                 $<INSTALL_INTERFACE:include/realGas>)
target_link_libraries(realGasPhysics PRIVATE $<BUILD_INTERFACE:Eigen3::Eigen> PUBLIC Threads::Threads)

add_custom_target(archives DEPENDS realGasPhysics)

# The parts of the tools that need no OpenFOAM; their main functions are .C files, left to wmake.
file(GLOB_RECURSE toolSources CONFIGURE_DEPENDS src/tools/*.cpp)
if(toolSources)
    add_library(realGasTools STATIC ${toolSources})
    target_link_libraries(realGasTools PUBLIC realGasPhysics)
    add_dependencies(archives realGasTools)
endif()

include(cmake/install.cmake)

if(REALGAS_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
