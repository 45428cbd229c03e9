# What ./Allrun -conda builds and runs with. The compiler is held to one major version, for which
# the code is free of warnings.
channels:
  - conda-forge
dependencies:
  - openfoam=2412
  - gxx=15
  - make
  - cmake
  - ninja
  - eigen
  - gtest
  - gmock
  - python
  - numpy
  - matplotlib-base
