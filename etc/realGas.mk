# For the Make/options of your own OpenFOAM program or library, in a checkout or an installation:
#
#     include $(REALGAS_DIR)/etc/realGas.mk
#     EXE_INC = $(REALGAS_INC)
#     EXE_LIBS = $(REALGAS_LIBS)

ifneq (,$(wildcard $(REALGAS_DIR)/src/foam))
realGasHeaders := $(REALGAS_DIR)/src
realGasLibraries := $(FOAM_USER_LIBBIN)
else
realGasHeaders := $(REALGAS_DIR)/../../include/realGas
realGasLibraries := $(REALGAS_DIR)/../../lib
endif

REALGAS_INC = -std=c++17 -I$(realGasHeaders) $(patsubst %,-I$(LIB_SRC)/%/lnInclude, \
    finiteVolume meshTools transportModels/compressible thermophysicalModels/basic)

REALGAS_LIBS = -L$(realGasLibraries) -lrealGasThermo -lfluidThermophysicalModels -lfiniteVolume \
    -lmeshTools

# Else the linker and the loader may take the libPstream.so of a system's OpenFOAM.
ifneq (,$(wildcard $(WM_PROJECT_DIR)/conda-meta))
REALGAS_LIBS += -Wl,-rpath,$(FOAM_LIBBIN)/sys-mpich -Wl,-rpath,$(FOAM_LIBBIN)/dummy
endif
