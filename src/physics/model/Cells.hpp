// What Model::solve takes and gives.
#pragma once

#include "physics/state/Columns.hpp"

namespace realGas {

/// What happens to a cell past the model's range or its spinodal. `clamp` and `recover` both hold
/// it: the first at saturation and at the limits that a user has given a heat capacity, the second
/// only where the model's states end. It is for the caller to end an excursion that does not pass.
enum class OutOfRange { error, clamp, recover };

class HeldCells;

/// A mass fraction may undershoot zero by this much, as unbounded schemes make it.
inline constexpr double undershootTolerance = 1e-3;

/// The caller's arrays, each of `size` values. The given pair is only read, and every other array
/// that is not null is written. On entry T and rho (or else rhoByP) are each cell's last state,
/// which chooses its branch; with zero or null there, the cell takes the spec's phase.
struct Cells {
    std::size_t size = 0;
    double* p = nullptr;
    double* T = nullptr;
    double* rho = nullptr;
    double* h = nullptr;
    double* e = nullptr;
    double* cp = nullptr;
    double* cv = nullptr;
    double* c = nullptr;      ///< speed of sound
    double* drhodp = nullptr; ///< at constant T
    double* drhodpAtH = nullptr;
    double* drhodpAtE = nullptr;
    double* dedT = nullptr; ///< at constant p
    double* rhoByP = nullptr;
    double* mu = nullptr;
    double* kappa = nullptr;
    double* kappaByCp = nullptr;
    /// For a transported mixture, one array for each species.
    const double* const* massFractions = nullptr;

    double* vapourFraction = nullptr; ///< 0 in a liquid, and 1 in a gas or above the critical T
    /// One array for each fluid of the composition, fixed or transported: ln(f/(x p)), and the
    /// partial molar enthalpy for a kilogram of that fluid.
    double* const* logFugacityCoefficients = nullptr;
    double* const* partialEnthalpies = nullptr;

    /// Optional. Gets the cells that are held, and makes those of the last call cheap to hold
    /// again.
    HeldCells* held = nullptr;
    /// As in OpenFOAM's mixtures: any sum is normalised, and all zeros are the first species.
    /// Otherwise a sum that is 5 % from one, or a negative fraction, is an error.
    bool anyFractions = false;
    /// Optional, with p and T given: each cell's last h or e, whichever the solver holds. It
    /// changes no answer, but a table finds it sooner.
    const double* lastEnergy = nullptr;
};

/// An array of Cells, and the column that it takes, over another if `divisor` is set.
struct CellArray {
    double* Cells::*array;
    ColumnName column;
    ColumnName divisor = nullptr;

    bool isGiven(CellPair given) const {
        return divisor == nullptr &&
               (column == firstColumn(given) || column == secondColumn(given));
    }
};

inline constexpr std::array cellArrays{CellArray{&Cells::p, &Block::p},
                                       CellArray{&Cells::T, &Block::T},
                                       CellArray{&Cells::rho, &Block::rho},
                                       CellArray{&Cells::h, &Block::h},
                                       CellArray{&Cells::e, &Block::e},
                                       CellArray{&Cells::cp, &Block::cp},
                                       CellArray{&Cells::cv, &Block::cv},
                                       CellArray{&Cells::c, &Block::c},
                                       CellArray{&Cells::drhodp, &Block::drhodp},
                                       CellArray{&Cells::drhodpAtH, &Block::drhodpAtH},
                                       CellArray{&Cells::drhodpAtE, &Block::drhodpAtE},
                                       CellArray{&Cells::dedT, &Block::dedT},
                                       CellArray{&Cells::rhoByP, &Block::rho, &Block::p},
                                       CellArray{&Cells::mu, &Block::mu},
                                       CellArray{&Cells::kappa, &Block::kappa},
                                       CellArray{&Cells::kappaByCp, &Block::kappa, &Block::cp},
                                       CellArray{&Cells::vapourFraction, &Block::vapourFraction}};

/// Counts of the cells that were not answered in the usual way.
struct Tally {
    std::size_t clamped = 0;     ///< held at the nearest state
    std::size_t untabulated = 0; ///< a table left them to the direct model
    std::size_t scalar = 0;      ///< the lanes left them to the bracketed solver

    Tally& operator+=(const Tally& other) {
        clamped += other.clamped;
        untabulated += other.untabulated;
        scalar += other.scalar;
        return *this;
    }
};

} // namespace realGas
