// Moves the caller's cells through blocks.
#include "physics/model/Model.hpp"

#include "physics/core/Constants.hpp"
#include "physics/core/LaneMath.hpp"
#include "physics/core/Recycled.hpp"
#include "physics/core/Text.hpp"
#include "physics/model/EquilibriumModel.hpp"
#include "physics/model/HeldCells.hpp"
#include "physics/state/Slopes.hpp"

namespace realGas {

namespace {

/// Transported fractions are normalised if their sum is this close to one.
constexpr double sumTolerance = 0.05;
constexpr double hugeFraction = 1e30;

/// The sign bit is set where a lane is infinite or not a number. Integer operations cannot trap.
REALGAS_INLINE packet::Bits notFinite(const Lanes& x) {
    constexpr std::uint64_t exponent = 0x7FF0000000000000ULL;
    constexpr std::uint64_t one = 0x0010000000000000ULL;
    return ((packet::Bits(x.low) & exponent) + one) | ((packet::Bits(x.high) & exponent) + one);
}

/// The part of the caller's arrays that one block holds.
class Window {
public:
    Window(Block& block, std::size_t start)
        : block_(block), start_(start), size_(block.size), padded_(block.padded),
          whole_(size_ / Lanes::size * Lanes::size) {}

    /// A null array reads as zeros. Throws CellError for a value that is not finite.
    REALGAS_INLINE void read(const double* array, Block::Column& column, const char* name) const {
        if (array == nullptr) {
            column.fill(0);
            return;
        }
        const double* const from = array + start_;
        packet::Bits flags{};
        for (std::size_t i = 0; i < whole_; i += Lanes::size) {
            const Lanes values = load(from + i);
            flags |= notFinite(values);
            store(&column[i], values);
        }
        std::uint64_t anyFlag = 0;
        for (std::size_t lane = 0; lane < packet::width; ++lane) {
            anyFlag |= flags[lane];
        }
        if (whole_ < padded_ || anyFlag >> 63U != 0) {
            readSlowly(from, column, name);
        }
    }

    template <class Value>
    REALGAS_INLINE void write(double* array, const Value& value) const {
        if (array == nullptr) {
            return;
        }
        double* const to = array + start_;
        for (std::size_t i = 0; i < whole_; i += Lanes::size) {
            store(to + i, value(i));
        }
        if (whole_ < size_) {
            std::array<double, Lanes::size> tail;
            store(tail.data(), value(whole_));
            std::memcpy(to + whole_, tail.data(), (size_ - whole_) * sizeof(double));
        }
    }

    REALGAS_INLINE void copy(double* array, const Block::Column& column) const {
        write(array, [&column](std::size_t i) { return load(&column[i]); });
    }

    Block& block() const { return block_; }

private:
    void readSlowly(const double* from, Block::Column& column, const char* name) const {
        for (std::size_t i = 0; i < padded_; ++i) {
            column[i] = from[i < size_ ? i : size_ - 1];
            if (!std::isfinite(column[i])) {
                throw CellError(concat(name, " is ", column[i], ", not a finite number."), i);
            }
        }
    }

    Block& block_;
    std::size_t start_;
    std::size_t size_;
    std::size_t padded_;
    std::size_t whole_;
};

[[noreturn]] void refuseFractions(const std::vector<Fluid>& species, const Block& block,
                                  std::size_t cell) {
    std::vector<std::string> parts;
    double sum = 0;
    for (std::size_t k = 0; k < species.size(); ++k) {
        parts.push_back(concat(species[k].name, " ", block.massFraction[k][cell]));
        sum += block.massFraction[k][cell];
    }
    throw CellError(concat("The mass fractions (", join(parts), ") sum to ", sum,
                           ". They must lie between 0 and 1, and sum to 1."),
                    cell);
}

void readComposition(const std::vector<Fluid>& species, const Cells& cells, const Window& window) {
    Block& block = window.block();
    block.massFraction.resize(species.size());
    block.moleFraction.resize(species.size());
    RecycledVector<double> molesPerMass(species.size());
    for (std::size_t k = 0; k < species.size(); ++k) {
        window.read(cells.massFractions[k], block.massFraction[k], "A mass fraction");
        molesPerMass[k] = 1 / species[k].molarMass;
    }
    const std::size_t count = species.size();
    double* const byMass = block.massFraction[0].data();
    double* const byMole = block.moleFraction[0].data();
    for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
        Lanes mass = 0.0;
        Lanes moles = 0.0;
        Lanes least = 0.0;
        for (std::size_t k = 0; k < count; ++k) {
            const Lanes fraction = load(byMass + k * Block::capacity + i);
            least = min(least, fraction);
            mass += clip(fraction, 0.0, hugeFraction);
            moles += clip(fraction, 0.0, hugeFraction) * molesPerMass[k];
        }
        const unsigned bad = bits(abs(mass - 1.0) > sumTolerance || least < -undershootTolerance);
        if (bad != 0) {
            if (!cells.anyFractions) {
                refuseFractions(species, block, i + static_cast<std::size_t>(__builtin_ctz(bad)));
            }
            const Lanes ofFirst = select(mass < 1e-15, 1.0, 0.0);
            store(byMass + i, max(load(byMass + i), 0.0) + ofFirst);
            mass += ofFirst;
            moles += ofFirst * molesPerMass[0];
        }
        const Lanes perMass = reciprocal(mass);
        const Lanes perMole = reciprocal(moles);
        store(&block.molarMass[i], mass * perMole);
        for (std::size_t k = 0; k < count; ++k) {
            const Lanes fraction = clip(load(byMass + k * Block::capacity + i), 0.0, hugeFraction);
            store(byMass + k * Block::capacity + i, fraction * perMass);
            store(byMole + k * Block::capacity + i, fraction * molesPerMass[k] * perMole);
        }
    }
}

void readState(CellPair given, const Cells& cells, const Window& window) {
    Block& block = window.block();
    const bool givenP = !givesDensity(given);
    window.read(cells.T, block.T, "T");
    if (givenP) {
        window.read(cells.p, block.p, "p");
    }
    if (givenP && cells.rho == nullptr) {
        window.read(cells.rhoByP, block.rho, "psi");
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            store(&block.rho[i], load(&block.rho[i]) * load(&block.p[i]));
        }
    } else {
        window.read(cells.rho, block.rho, "rho");
    }
    if (given == CellPair::ph) {
        window.read(cells.h, block.h, "h");
    } else if (given == CellPair::pe || given == CellPair::rhoe) {
        window.read(cells.e, block.e, "e");
    }
    block.hasLastEnergy = given == CellPair::pT && cells.lastEnergy != nullptr;
    if (block.hasLastEnergy) {
        window.read(cells.lastEnergy, block.e, "The last energy");
    }
}

/// Gives each cell of p and T that has no last state one on the branch of the spec's phase.
void seedPhase(const ModelSpec& spec, Block& block) {
    constexpr double denserThanAnyLiquid = 1e5;
    const double fixedMolarMass = spec.transported ? 0 : molarMass(spec.composition);
    for (std::size_t i = 0; i < block.padded; ++i) {
        if (block.rho[i] <= 0 && block.T[i] > 1e-3 && block.p[i] < 1e30) {
            const double M = spec.transported ? block.molarMass[i] : fixedMolarMass;
            block.rho[i] = spec.phase == Phase::liquid
                               ? denserThanAnyLiquid
                               : block.p[i] * M / (molarGasConstant * block.T[i]);
        }
    }
}

void lookAhead(const Cells& cells, std::size_t next, Block& block) {
    block.arraysAhead = 0;
    if (next + Block::capacity > cells.size) {
        return;
    }
    for (const CellArray& each : cellArrays) {
        if (const double* array = cells.*each.array) {
            block.ahead[block.arraysAhead++] = array + next;
        }
    }
}

Block::Wanted wantedBy(const Cells& cells) {
    return {cells.c != nullptr,
            cells.drhodp != nullptr,
            cells.drhodpAtH != nullptr,
            cells.drhodpAtE != nullptr || cells.dedT != nullptr,
            cells.vapourFraction != nullptr,
            cells.held != nullptr && !cells.held->empty()};
}

REALGAS_KERNEL void writeResults(CellPair given, const Cells& cells, const Window& window) {
    const Block& block = window.block();
    for (const CellArray& each : cellArrays) {
        double* const array = cells.*each.array;
        if (array == nullptr || each.isGiven(given)) {
            continue;
        }
        const Block::Column& column = block.*each.column;
        if (each.divisor == nullptr) {
            window.copy(array, column);
        } else {
            const Block::Column& divisor = block.*each.divisor;
            window.write(array,
                         [&](std::size_t i) { return load(&column[i]) / load(&divisor[i]); });
        }
    }
}

void writeSpecies(double* const* arrays, const Block::SpeciesColumns& columns, std::size_t count,
                  const Window& window) {
    for (std::size_t k = 0; arrays != nullptr && k < count; ++k) {
        window.copy(arrays[k], columns[k]);
    }
}

} // namespace

const MixtureEquation& Model::mixtureEquation() const {
    throw Error("This model has a fixed composition; it is not a transported mixture.");
}

const SaturationCurve* Model::saturationCurve() const {
    std::call_once(curveFitted_, [this] { curve_ = curveWithTransport(*this); });
    return curve_.get();
}

std::shared_ptr<const Model> Model::at(const std::vector<double>& /*massFractions*/) const {
    return shared_from_this();
}

Properties Model::propertiesOf(const State& /*state*/, Pair pair, double first,
                               double second) const {
    return properties(pair, first, second);
}

void Model::evaluatePartials(Block& block) const {
    mixtureEquation().evaluatePartials(block);
}

Tally Model::solve(CellPair given, const Cells& cells, OutOfRange outOfRange) const {
    const ModelSpec& definition = spec();
    if (definition.transported && cells.size > 0 && cells.massFractions == nullptr) {
        throw Error("A transported mixture needs the mass fractions of each cell.");
    }
    const bool withTransport =
        cells.mu != nullptr || cells.kappa != nullptr || cells.kappaByCp != nullptr;
    Tally tally;
    const std::size_t species = definition.composition.fluids.size();
    Block block;
    block.wanted = wantedBy(cells);
    HeldCells* const held = outOfRange != OutOfRange::error ? cells.held : nullptr;
    const std::size_t transported = definition.transported ? species : 0;
    if (cells.held != nullptr) {
        cells.held->begin(given);
    }
    for (std::size_t start = 0; start < cells.size; start += Block::capacity) {
        block.resize(std::min(Block::capacity, cells.size - start));
        block.hasSlopes = false;
        block.held.reset();
        const Window window(block, start);
        lookAhead(cells, start + Block::capacity, block);
        try {
            readState(given, cells, window);
            if (definition.transported) {
                readComposition(definition.composition.fluids, cells, window);
            }
            if (branchOf(definition.phase) && given == CellPair::pT) {
                seedPhase(definition, block);
            }
            if (held != nullptr) {
                held->substitute(start, transported, block);
            }
            tally += solveBlock(given, block, outOfRange, withTransport);
        } catch (CellError& error) {
            error.cell += start;
            throw;
        }
        if (!block.hasSlopes) {
            estimateThermalPressure(block);
            deriveSlopes(block);
            if (block.wanted.vapourFraction) {
                markPhases(equationOfState().criticalPoint(), block);
            }
        }
        if (held != nullptr) {
            tally.clamped += held->record(cells, start, transported, block);
        }
        writeResults(given, cells, window);
        if (cells.logFugacityCoefficients != nullptr || cells.partialEnthalpies != nullptr) {
            block.logFugacityCoefficient.resize(species);
            block.partialEnthalpy.resize(species);
            evaluatePartials(block);
            writeSpecies(cells.logFugacityCoefficients, block.logFugacityCoefficient, species,
                         window);
            writeSpecies(cells.partialEnthalpies, block.partialEnthalpy, species, window);
        }
    }
    return tally;
}

} // namespace realGas
