# The physics library for programs without OpenFOAM: find_package(realGas), then realGas::physics.
include(CMakePackageConfigHelpers)

set_target_properties(realGasPhysics PROPERTIES EXPORT_NAME physics)
# The lane types in the headers follow the instruction set, so users have to compile for the same.
target_compile_features(realGasPhysics INTERFACE cxx_std_17)
target_compile_options(realGasPhysics INTERFACE $<INSTALL_INTERFACE:-Wno-psabi>)
if(NOT REALGAS_PORTABLE)
    target_compile_options(realGasPhysics INTERFACE $<INSTALL_INTERFACE:-march=native>)
endif()

write_basic_package_version_file(realGasConfigVersion.cmake COMPATIBILITY SameMinorVersion)
install(TARGETS realGasPhysics EXPORT realGasTargets ARCHIVE DESTINATION lib)
install(DIRECTORY src/physics DESTINATION include/realGas FILES_MATCHING PATTERN "*.hpp")
install(EXPORT realGasTargets NAMESPACE realGas:: DESTINATION lib/cmake/realGas)
install(FILES cmake/realGasConfig.cmake "${PROJECT_BINARY_DIR}/realGasConfigVersion.cmake"
        DESTINATION lib/cmake/realGas)
