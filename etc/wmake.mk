# Compiler and linker options for everything that wmake builds. Allwmake includes this file from the
# Make/options that it writes for each target, after setting KIND (library, chemistry, tool, solver
# or test) and OPTIMISATION.

ifneq (,$(wildcard $(WM_PROJECT_DIR)/conda-meta))
LIB_SRC := $(firstword $(wildcard $(WM_PROJECT_DIR)/include/OpenFOAM-*/src) $(LIB_SRC))
# conda's libraries are on no path, and a system's OpenFOAM must not stand in for them. Unlike a
# RUNPATH, an RPATH also serves the libraries that ours need. It leads through a link beside our
# library, which an installation points at its own OpenFOAM.
condaLibraries := $(FOAM_LIBBIN) $(wildcard $(FOAM_LIBBIN)/sys-mpich) $(FOAM_LIBBIN)/dummy
linkFolders := -L$(FOAM_LIBBIN) -Wl,--disable-new-dtags -Wl,--allow-shlib-undefined \
    $(foreach folder,$(condaLibraries),-Wl,-rpath-link,$(folder)) \
    $(foreach folder,. sys-mpich dummy,-Wl,-rpath,'$$ORIGIN/../lib/realGasOpenFOAM/$(folder)')
endif

foamHeaders := $(wildcard $(patsubst %,$(LIB_SRC)/%/lnInclude, \
    OpenFOAM OSspecific/POSIX finiteVolume meshTools fileFormats surfMesh sampling fvOptions \
    transportModels/compressible thermophysicalModels/basic thermophysicalModels/specie \
    thermophysicalModels/reactionThermo thermophysicalModels/thermophysicalProperties \
    TurbulenceModels/turbulenceModels TurbulenceModels/compressible functionObjects/field \
    thermophysicalModels/chemistryModel ODE combustionModels))

# wmake's dependency scan sees only our own headers: OpenFOAM's do not change under a build.
EXE_INC := $(addprefix -I,$(shell find src/ tests/ -name '*.H' -printf '%h\n' -o \
    -name '*.hpp' -printf '%h\n' | sort -u)) -Isrc -Itests
PROJECT_INC :=

# The instruction set has to be that of the physics library, whose headers depend on it.
c++FLAGS = $(c++ARCH) $(GFLAGS) $(ptFLAGS) -std=c++17 -fPIC $(OPTIMISATION) -ftemplate-depth=900 \
    -ffp-contract=fast -fno-math-errno -ftrapping-math -fno-semantic-interposition \
    -Wall -Wextra -Wold-style-cast -Wnon-virtual-dtor -Wno-unused-parameter -Wno-psabi \
    -Isrc -Itests $(addprefix -isystem ,$(foamHeaders)) $(FOAM_EXTRA_CXXFLAGS)

foamLibraries := -lfiniteVolume -lmeshTools -lfvOptions -lspecie -lfluidThermophysicalModels \
    -lreactionThermophysicalModels -lcompressibleTransportModels -lturbulenceModels \
    -lcompressibleTurbulenceModels
physicsArchive := $(REALGAS_BUILD)/cmake/librealGasPhysics.a
toolsArchive := $(wildcard $(REALGAS_BUILD)/cmake/librealGasTools.a)

# All of the physics goes into the library, so that programs need nothing else.
LIB_LIBS = -Wl,--whole-archive $(physicsArchive) -Wl,--no-whole-archive \
    $(linkFolders) -Wl,--as-needed $(foamLibraries) -lOpenFOAM -Wl,-z,defs $(LDFLAGS)
ifeq ($(KIND),chemistry)
LIB_LIBS = -L$(FOAM_USER_LIBBIN) -lrealGasThermo -Wl,-rpath,'$$ORIGIN' $(linkFolders) \
    -Wl,--as-needed -lchemistryModel -lODE $(foamLibraries) -lOpenFOAM -Wl,-z,defs $(LDFLAGS)
endif
ifeq ($(KIND),solver)
foamLibraries += -lcombustionModels
endif

# Tests and solvers select stock models at run time and so keep every library; tools start faster without them.
EXE_LIBS = $(toolsArchive) -L$(FOAM_USER_LIBBIN) -lrealGasThermo -Wl,-rpath,'$$ORIGIN/../lib' \
    $(linkFolders) $(if $(filter tool,$(KIND)),-Xlinker --as-needed) $(foamLibraries) $(LDFLAGS)

# Link again when an archive has changed. wmake's own first target has to stay the default.
all:
$(FOAM_USER_LIBBIN)/librealGasThermo.so: $(physicsArchive)
ifdef PROGRAM
$(PROGRAM): $(toolsArchive)
endif
