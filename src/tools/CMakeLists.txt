# Everything that the tools do. Their main programs, which link OpenFOAM, are built by wmake.
file(GLOB_RECURSE toolSources CONFIGURE_DEPENDS *.cpp)
add_library(realGasTools STATIC ${toolSources})
target_link_libraries(realGasTools PUBLIC realGasPhysics)
