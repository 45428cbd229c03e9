#pragma once

#include "physics/core/Constants.hpp"
#include "physics/fluids/Fluid.hpp"

namespace realGas {

inline bool hasCriticalPoint(const Fluid& fluid) {
    return fluid.Tc > 0 && fluid.pc > 0;
}

/// In m³/mol: the fluid's own, or else from Pitzer's estimate of Zc.
inline double criticalVolume(const Fluid& fluid) {
    return fluid.Vc > 0 ? fluid.Vc
                        : (0.2905 - 0.0787 * fluid.omega) * molarGasConstant * fluid.Tc / fluid.pc;
}

inline double criticalCompressibility(const Fluid& fluid) {
    return fluid.pc * criticalVolume(fluid) / (molarGasConstant * fluid.Tc);
}

} // namespace realGas
