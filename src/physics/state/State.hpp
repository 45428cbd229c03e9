#pragma once

#include <cmath>

namespace realGas {

/// One single-phase state, in SI units per kilogram. Every other property follows from these.
template <class S>
struct BasicState {
    S p;
    S T;
    S rho;
    S e;
    S s;
    S cv;
    S dpdrho;  ///< at constant T
    S dpdT;    ///< at constant density
    S R;       ///< specific gas constant
    S cvIdeal; ///< of the ideal gas at T

    S h() const { return e + p / rho; }
    S a() const { return e - T * s; }
    S g() const { return h() - T * s; }
    S Z() const { return p / (rho * R * T); }
    S cp() const { return cv + T * (dpdT / rho) * (dpdT / rho) / dpdrho; }
    /// The speed of sound.
    S c() const {
        using std::sqrt;
        return sqrt(dpdrho + T * (dpdT / rho) * (dpdT / rho) / cv);
    }
    /// -(∂ρ/∂T)_p / ρ
    S expansivity() const { return dpdT / (rho * dpdrho); }
    /// (∂ρ/∂p)_T / ρ
    S compressibility() const { return 1.0 / (rho * dpdrho); }
    /// (∂T/∂p)_h
    S jouleThomson() const { return (T * expansivity() - 1.0) / (rho * cp()); }
};

using State = BasicState<double>;

/// The two phases in equilibrium; both hold the saturation pressure and temperature.
struct Saturation {
    State liquid;
    State vapour;
};

} // namespace realGas
