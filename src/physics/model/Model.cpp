// Moves the caller's cells through blocks.
#include "physics/model/Model.hpp"

#include "physics/core/LaneMath.hpp"
#include "physics/core/Text.hpp"

namespace realGas {

namespace {

/// Transported fractions are normalised if their sum is this close to one.
constexpr double sumTolerance = 0.05;
/// A fraction may undershoot zero by this much, as unbounded schemes make it.
constexpr double undershootTolerance = 1e-3;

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
    std::array<double, maxTransportedSpecies> molesPerMass;
    for (std::size_t k = 0; k < species.size(); ++k) {
        window.read(cells.massFractions[k], block.massFraction[k], "A mass fraction");
        molesPerMass[k] = 1 / species[k].molarMass;
    }
    for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
        Lanes mass = 0.0;
        Lanes moles = 0.0;
        Lanes least = 0.0;
        for (std::size_t k = 0; k < species.size(); ++k) {
            const Lanes fraction = load(&block.massFraction[k][i]);
            least = min(least, fraction);
            mass += clip(fraction, 0.0, 2.0);
            moles += clip(fraction, 0.0, 2.0) * molesPerMass[k];
        }
        const unsigned bad = bits(abs(mass - 1.0) > sumTolerance || least < -undershootTolerance);
        if (bad != 0) {
            refuseFractions(species, block, i + static_cast<std::size_t>(__builtin_ctz(bad)));
        }
        store(&block.molarMass[i], mass / moles);
        for (std::size_t k = 0; k < species.size(); ++k) {
            const Lanes fraction = max(load(&block.massFraction[k][i]), 0.0);
            store(&block.massFraction[k][i], fraction / mass);
            store(&block.moleFraction[k][i], fraction * molesPerMass[k] / moles);
        }
    }
}

void readState(Given given, const Cells& cells, const Window& window) {
    Block& block = window.block();
    const bool givenP = given != Given::rhoe && given != Given::rhoT;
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
    if (given == Given::ph) {
        window.read(cells.h, block.h, "h");
    } else if (given == Given::pe || given == Given::rhoe) {
        window.read(cells.e, block.e, "e");
    }
}

/// The expansivity β comes from cp - cv = T β² (∂p/∂ρ)_T. That loses its sign in water below 4 °C,
/// where it makes up to 3 % of drhodpAtH and a few parts in a million of dedT for each bar.
REALGAS_KERNEL void writeSlopes(const Cells& cells, const Window& window) {
    const Block& block = window.block();
    const auto expansivity = [&](std::size_t i) {
        const Lanes excess = max(load(&block.cp[i]) - load(&block.cv[i]), 1e-30);
        return excess * inverseSqrt(excess * load(&block.T[i]) * load(&block.dpdrho[i]));
    };
    window.write(cells.drhodpAtH, [&](std::size_t i) {
        const Lanes dpdrho = load(&block.dpdrho[i]);
        return (load(&block.cv[i]) + expansivity(i) * dpdrho) *
               roughReciprocal(load(&block.cp[i]) * dpdrho);
    });
    if (cells.dedT == nullptr && cells.drhodpAtE == nullptr) {
        return;
    }
    alignas(64) Block::Column dedT;
    for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
        store(&dedT[i], load(&block.cp[i]) - expansivity(i) * load(&block.p[i]) *
                                                 roughReciprocal(load(&block.rho[i])));
    }
    window.copy(cells.dedT, dedT);
    window.write(cells.drhodpAtE, [&](std::size_t i) {
        return load(&block.cv[i]) * roughReciprocal(load(&block.dpdrho[i]) * load(&dedT[i]));
    });
}

void lookAhead(const Cells& cells, std::size_t next, Block& block) {
    block.arraysAhead = 0;
    if (next + Block::capacity > cells.size) {
        return;
    }
    for (const double* array : {cells.p, cells.T, cells.rho, cells.h, cells.e, cells.cp, cells.cv,
                                cells.c, cells.drhodp, cells.drhodpAtH, cells.drhodpAtE, cells.dedT,
                                cells.rhoByP, cells.mu, cells.kappa, cells.kappaByCp}) {
        if (array != nullptr) {
            block.ahead[block.arraysAhead++] = array + next;
        }
    }
}

REALGAS_KERNEL void writeResults(Given given, const Cells& cells, const Window& window) {
    const Block& block = window.block();
    const auto quotient = [](const Block::Column& a, const Block::Column& b) {
        return [&a, &b](std::size_t i) { return load(&a[i]) / load(&b[i]); };
    };
    const bool givenRho = given == Given::rhoe || given == Given::rhoT;
    window.copy(givenRho ? cells.p : cells.rho, givenRho ? block.p : block.rho);
    window.copy(given == Given::pT || given == Given::rhoT ? nullptr : cells.T, block.T);
    window.copy(given == Given::ph ? nullptr : cells.h, block.h);
    window.copy(given == Given::pe || given == Given::rhoe ? nullptr : cells.e, block.e);
    window.copy(cells.cp, block.cp);
    window.copy(cells.cv, block.cv);
    window.copy(cells.mu, block.mu);
    window.copy(cells.kappa, block.kappa);
    window.write(cells.rhoByP, quotient(block.rho, block.p));
    window.write(cells.kappaByCp, quotient(block.kappa, block.cp));
    window.write(cells.drhodp, [&](std::size_t i) { return reciprocal(load(&block.dpdrho[i])); });
    window.write(cells.c, [&](std::size_t i) {
        return sqrt(load(&block.dpdrho[i]) * load(&block.cp[i]) / load(&block.cv[i]));
    });
}

} // namespace

const MixtureEquation& Model::mixtureEquation() const {
    throw Error("This model has a fixed composition; it is not a transported mixture.");
}

std::shared_ptr<const Model> Model::at(const std::vector<double>& /*massFractions*/) const {
    return shared_from_this();
}

Tally Model::solve(Given given, const Cells& cells, OutOfRange outOfRange) const {
    const ModelSpec& definition = spec();
    if (definition.transported && cells.size > 0 && cells.massFractions == nullptr) {
        throw Error("A transported mixture needs the mass fractions of each cell.");
    }
    const bool withTransport =
        cells.mu != nullptr || cells.kappa != nullptr || cells.kappaByCp != nullptr;
    Tally tally;
    Block block;
    for (std::size_t start = 0; start < cells.size; start += Block::capacity) {
        block.resize(std::min(Block::capacity, cells.size - start));
        const Window window(block, start);
        lookAhead(cells, start + Block::capacity, block);
        try {
            readState(given, cells, window);
            if (definition.transported) {
                readComposition(definition.composition.fluids, cells, window);
            }
            tally += solveBlock(given, block, outOfRange, withTransport);
        } catch (CellError& error) {
            error.cell += start;
            throw;
        }
        writeResults(given, cells, window);
        writeSlopes(cells, window);
    }
    return tally;
}

} // namespace realGas
