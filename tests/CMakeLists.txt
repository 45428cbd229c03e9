find_package(GTest REQUIRED)

# The code under test is optimised; the tests themselves only need to compile quickly.
add_compile_options(-O0)

file(GLOB supportSources CONFIGURE_DEPENDS physics/support/*.cpp)
add_library(testSupport STATIC ${supportSources})
target_include_directories(testSupport PUBLIC physics)
target_compile_definitions(testSupport PRIVATE "REFERENCE_DIR=\"${CMAKE_CURRENT_SOURCE_DIR}/reference\"")
target_link_libraries(testSupport PUBLIC realGasPhysics GTest::GTest)

# One program, test_<folder>, for each folder of tests.
function(add_suite folder)
    get_filename_component(name "${folder}" NAME)
    file(GLOB sources CONFIGURE_DEPENDS "${folder}/*.cpp")
    if(sources)
        add_executable(test_${name} ${sources})
        target_link_libraries(test_${name} PRIVATE ${ARGN} testSupport)
        add_test(NAME ${name} COMMAND test_${name} --gtest_brief=1)
    endif()
endfunction()

file(GLOB folders CONFIGURE_DEPENDS LIST_DIRECTORIES true physics/*)
list(FILTER folders EXCLUDE REGEX "/support$")
foreach(folder IN LISTS folders)
    add_suite("${folder}")
endforeach()

if(TARGET realGasTools)
    add_suite("${CMAKE_CURRENT_SOURCE_DIR}/tools" realGasTools)
endif()
