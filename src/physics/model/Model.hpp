// The library's front door.
//
//     ModelSpec spec;
//     spec.composition = findComposition("air");
//     const auto model = makeModel(spec);
//     const double rho = model->properties(Pair::pT, 3e7, 300).rho;
#pragma once

#include "physics/core/Error.hpp"
#include "physics/fluids/Database.hpp"
#include "physics/model/ModelSpec.hpp"
#include "physics/state/Flash.hpp"

#include <memory>

namespace realGas {

struct Properties : State {
    double mu;
    double kappa;

    double Pr() const { return cp() * mu / kappa; }
};

/// What happens to a cell past the model's range or its spinodal.
enum class OutOfRange { error, clamp };

/// The caller's arrays, each of `size` values. The given pair is only read, and every other array
/// that is not null is written. On entry T and rho (or else rhoByP) are each cell's last state,
/// which chooses its branch; with zero or null there, the cell takes the stable phase.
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
};

/// Counts of the cells that were not answered in the usual way.
struct Tally {
    std::size_t clamped = 0;
    std::size_t untabulated = 0; ///< a table left them to the direct model
    std::size_t scalar = 0;      ///< the lanes left them to the bracketed solver

    Tally& operator+=(const Tally& other) {
        clamped += other.clamped;
        untabulated += other.untabulated;
        scalar += other.scalar;
        return *this;
    }
};

/// An equation of state with a transport model. Immutable, and safe to share between threads.
class Model : public std::enable_shared_from_this<Model> {
public:
    virtual ~Model() = default;

    /// With every name in its canonical form and every default filled in.
    virtual const ModelSpec& spec() const = 0;

    /// What a user should be told once.
    virtual std::vector<std::string> notes() const = 0;

    /// Throws Error for a transported mixture: take at() first.
    virtual const EquationOfState& equationOfState() const = 0;

    /// Throws Error unless the model is a transported mixture.
    virtual const MixtureEquation& mixtureEquation() const;

    /// Where both the equation of state and the transport model hold.
    virtual Range range() const = 0;

    /// The stable state, as flash() finds it, with transport. Not for a transported mixture.
    virtual Properties properties(Pair pair, double first, double second) const = 0;

    /// A transported mixture at one composition; any other model gives itself.
    virtual std::shared_ptr<const Model> at(const std::vector<double>& massFractions) const;

    /// Solves any number of cells. Throws CellError for the first that cannot be served.
    /// Transport is skipped if none of its arrays is asked for.
    virtual Tally solve(Given given, const Cells& cells,
                        OutOfRange outOfRange = OutOfRange::error) const;

    /// Fills every column of one block, the padding too. A CellError counts from the block's start.
    virtual Tally solveBlock(Given given, Block& block, OutOfRange outOfRange,
                             bool withTransport) const = 0;
};

/// Throws Error for an unknown name, a missing constant or a model that does not fit the fluid.
std::shared_ptr<const Model> makeModel(ModelSpec spec);

std::vector<std::string> equationOfStateNames();
std::vector<std::string> transportNames();

} // namespace realGas
