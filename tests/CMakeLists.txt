find_package(GTest REQUIRED)

# The code under test is optimised; the tests themselves only need to compile quickly.
add_compile_options(-O0)

file(GLOB supportSources CONFIGURE_DEPENDS physics/support/*.cpp)
add_library(testSupport STATIC ${supportSources})
target_include_directories(testSupport PUBLIC physics)
target_compile_definitions(testSupport PRIVATE "REFERENCE_DIR=\"${CMAKE_CURRENT_SOURCE_DIR}/reference\"")
target_link_libraries(testSupport PUBLIC realGasPhysics GTest::GTest)

# The target "sanitized" links each suite a second time, as sanitized_<folder>, with the physics and
# the tools compiled under AddressSanitizer and UBSan. These objects come first, so that the linker
# takes their copy of an inline function.
set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
add_library(sanitizedCode OBJECT EXCLUDE_FROM_ALL ${physicsSources} ${toolSources})
target_compile_options(sanitizedCode PRIVATE ${sanitizers} -Og -g1 -D_GLIBCXX_ASSERTIONS
                                             --param=asan-instrumentation-with-call-threshold=0)
target_link_libraries(sanitizedCode PRIVATE realGasPhysics Eigen3::Eigen)
add_custom_target(sanitized)

# One program, test_<folder>, for each folder of tests.
set(suites "")
function(add_suite folder)
    get_filename_component(name "${folder}" NAME)
    file(GLOB sources CONFIGURE_DEPENDS "${folder}/*.cpp")
    if(NOT sources)
        return()
    endif()
    add_executable(test_${name} ${sources})
    target_link_libraries(test_${name} PRIVATE ${ARGN} testSupport)
    add_test(NAME ${name} COMMAND test_${name} --gtest_brief=1)
    set(suites "${suites}${name}\n" PARENT_SCOPE)

    add_executable(sanitized_${name} EXCLUDE_FROM_ALL $<TARGET_OBJECTS:sanitizedCode>
                                                      $<TARGET_OBJECTS:test_${name}>)
    target_link_libraries(sanitized_${name} PRIVATE testSupport ${sanitizers})
    add_dependencies(sanitized sanitized_${name})
endfunction()

file(GLOB folders CONFIGURE_DEPENDS LIST_DIRECTORIES true physics/*)
list(FILTER folders EXCLUDE REGEX "/support$")
foreach(folder IN LISTS folders)
    add_suite("${folder}")
endforeach()

if(TARGET realGasTools)
    add_suite("${CMAKE_CURRENT_SOURCE_DIR}/tools" realGasTools)
endif()

file(WRITE "${CMAKE_CURRENT_BINARY_DIR}/suites.txt" "${suites}")
