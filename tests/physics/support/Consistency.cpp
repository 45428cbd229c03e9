#include "Consistency.hpp"

#include "physics/core/Constants.hpp"
#include "physics/core/Text.hpp"
#include "physics/equationOfState/Registry.hpp"
#include "physics/state/CellSolver.hpp"

#include <algorithm>
#include <numeric>
#include <random>

namespace realGas::test {

namespace {

ModelSpec specOfSubject(const Subject& subject) {
    ModelSpec spec = specOf(subject.fluid, subject.equationOfState);
    spec.mixingRule = subject.mixingRule;
    return spec;
}

std::string where(const State& state) {
    return concat("at p = ", state.p, " Pa, T = ", state.T, " K, rho = ", state.rho);
}

/// How much a small change of state is magnified in cp and ∂p/∂ρ; large near the critical point.
double sensitivity(const State& state) {
    return std::max(1.0, state.cp() / state.cv);
}

/// One block of the states from `first` on, each with its last state `offset` away.
void fill(Block& block, CellPair given, const std::vector<State>& states, std::size_t first,
          double offset) {
    block.resize(std::min(Block::capacity, states.size() - first));
    const bool givenT = given == CellPair::pT || given == CellPair::rhoT;
    const bool givenRho = given == CellPair::rhoe || given == CellPair::rhoT;
    for (std::size_t i = 0; i < block.padded; ++i) {
        const State& state = states[first + std::min(i, block.size - 1)];
        writeCell(state, block, i);
        block.T[i] *= givenT ? 1 : 1 + offset / sensitivity(state);
        block.rho[i] *= givenRho ? 1 : 1 + offset / sensitivity(state);
        block.p[i] *= givenRho ? 2 : 1;
        block.h[i] *= given == CellPair::ph ? 1 : 2;
        block.e[i] *= given == CellPair::pe || given == CellPair::rhoe ? 1 : 2;
        block.cp[i] = block.cv[i] = block.cvIdeal[i] = block.dpdrho[i] = block.dpdT[i] = 0;
    }
}

void expectCell(const Block& block, std::size_t i, const State& state) {
    const double RT = state.R * state.T;
    const double derivatives = 3e-5 * sensitivity(state);
    EXPECT_TRUE(near(block.T[i], state.T, 1e-9)) << where(state);
    EXPECT_TRUE(near(block.rho[i], state.rho, 1e-9 * sensitivity(state))) << where(state);
    EXPECT_TRUE(near(block.p[i], state.p, 1e-9, state.rho * state.dpdrho)) << where(state);
    EXPECT_TRUE(near(block.h[i], state.h(), 1e-9 * sensitivity(state), RT)) << where(state);
    EXPECT_TRUE(near(block.e[i], state.e, 1e-9 * sensitivity(state), RT)) << where(state);
    EXPECT_TRUE(near(block.cp[i], state.cp(), derivatives)) << where(state);
    EXPECT_TRUE(near(block.cv[i], state.cv, derivatives)) << where(state);
    EXPECT_TRUE(near(block.cvIdeal[i], state.cvIdeal, derivatives)) << where(state);
    EXPECT_TRUE(near(block.dpdrho[i], state.dpdrho, derivatives)) << where(state);
    EXPECT_TRUE(near(block.dpdT[i], state.dpdT, derivatives, state.rho * state.R)) << where(state);
}

/// The lanes must give the scalar answer or leave the cell untouched, and leave few when warm.
void expectLanesMatch(const BlockSolver& solver, const std::vector<State>& states, Block& block) {
    for (const CellPair given :
         {CellPair::pT, CellPair::ph, CellPair::pe, CellPair::rhoe, CellPair::rhoT}) {
        for (const double offset : {1e-3, -1.0}) {
            SCOPED_TRACE(concat("given ", static_cast<int>(given), offset < 0 ? ", cold" : ""));
            std::size_t left = 0;
            for (std::size_t first = 0; first < states.size(); first += Block::capacity) {
                fill(block, given, states, first, std::max(offset, 0.0));
                if (offset < 0 && given != CellPair::rhoe && given != CellPair::rhoT) {
                    block.rho.fill(0);
                }
                if (offset < 0 && given != CellPair::pT && given != CellPair::rhoT) {
                    block.T.fill(0);
                }
                const Block::Column lastT = block.T;
                const Block::Column lastRho = block.rho;
                Unsolved unsolved;
                solver.solve(given, block, unsolved);
                left += unsolved.count;
                std::size_t* const end = unsolved.cells.data() + unsolved.count;
                for (std::size_t i = 0; i < block.size && !testing::Test::HasFailure(); ++i) {
                    if (std::find(unsolved.cells.data(), end, i) == end) {
                        expectCell(block, i, states[first + i]);
                    } else {
                        EXPECT_EQ(block.T[i], lastT[i]);
                        EXPECT_EQ(block.rho[i], lastRho[i]);
                    }
                }
            }
            EXPECT_LE(left, offset < 0 ? states.size() * 3 / 4 : states.size() / 10);
        }
    }
}

void setComposition(Block& block, const Composition& composition) {
    const std::vector<double> byMass = massFractions(composition);
    block.molarMass.fill(molarMass(composition));
    for (std::size_t k = 0; k < byMass.size(); ++k) {
        block.moleFraction[k].fill(composition.moleFractions[k]);
        block.massFraction[k].fill(byMass[k]);
    }
}

/// The fast paths of the subject: the fixed composition and, if it has one, the transported.
std::vector<std::shared_ptr<const BlockSolver>>
solversOf(const Subject& subject, const std::shared_ptr<const EquationOfState>& eos, Block& block) {
    if (!subject.transported) {
        return {eos};
    }
    ModelSpec spec = specOfSubject(subject);
    spec.transported = true;
    setComposition(block, spec.composition);
    return {eos, subject.makeTransported(spec)};
}

} // namespace

std::string subjectName(const testing::TestParamInfo<Subject>& info) {
    std::string name = concat(info.param.equationOfState, "_", info.param.fluid, "_", info.index);
    std::replace_if(
        name.begin(), name.end(), [](char letter) { return std::isalnum(letter) == 0; }, '_');
    return name;
}

void PrintTo(const Subject& subject, std::ostream* stream) {
    *stream << subject.equationOfState << " for " << subject.fluid;
}

void Consistency::SetUp() {
    const Subject& subject = GetParam();
    eos = subject.makeFixed(specOfSubject(subject));
    std::mt19937_64 random(20260101);
    const auto between = [&random](double low, double high) {
        return low * std::pow(high / low, static_cast<double>(random() >> 11U) * 0x1p-53);
    };
    const auto add = [&](double p, double T) {
        try {
            if (!subject.onSeam || !subject.onSeam(p, T)) {
                states.push_back(flash(*eos, Pair::pT, p, T));
            }
        } catch (const StateError&) {
            // A solid, or a liquid of a gas model. The count below catches a model that serves few.
        }
    };
    const Range range = eos->range();
    const double pMax = std::min(1e8, range.pMax) * 0.999;
    coldest = std::max(range.Tmin, eos->domain().Tfreeze);
    for (const ValidatedRange& part : eos->facts().validated) {
        coldest = std::max(coldest, part.Tmin);
    }
    for (std::size_t i = 0; i < subject.samples; ++i) {
        const double p = between(i % 3 == 0 ? 1 : 1e-3 * pMax, pMax);
        add(p, between(coldest * 1.01, std::min(range.Tmax, hottestGas) * 0.99));
    }
    const CriticalPoint critical = eos->criticalPoint();
    for (std::size_t i = 0; critical.T > coldest && i < subject.samples / 5; ++i) {
        const double spread = between(1e-3, 0.1);
        const double p = critical.p * between(1 - 5 * spread, 1 + 5 * spread);
        add(p, critical.T * between(1 - spread, 1 + spread));
    }
    ASSERT_GT(states.size(), subject.samples / 2);

    // The gas below all that, from far inside its spinodal to some way towards it.
    for (std::size_t i = 0; coldest > 1.1 * range.Tmin && i < subject.samples / 10; ++i) {
        const double T = between(range.Tmin * 1.01, coldest);
        double p = 1e5;
        for (; p > 1e-12 && !eos->onBranch(p, T, Branch::gas); p /= 2) {
        }
        p *= between(1e-3, 0.2);
        states.push_back(flash(*eos, Pair::pT, p, T, Phase::gas));
    }
}

GTEST_ALLOW_UNINSTANTIATED_PARAMETERIZED_TEST(Consistency);

TEST_P(Consistency, DerivativesMatchDifferences) {
    for (const State& state : states) {
        const double step = 2e-6 / sensitivity(state);
        const auto at = [&](double rhoFactor, double TFactor) {
            return eos->atDensity(state.rho * rhoFactor, state.T * TFactor).value();
        };
        const State denser = at(1 + step, 1);
        const State thinner = at(1 - step, 1);
        const State hotter = at(1, 1 + step);
        const State colder = at(1, 1 - step);
        const double dRho = 2 * step * state.rho;
        const double dT = 2 * step * state.T;
        const double tolerance = 1e-6 * sensitivity(state);
        const double RT = state.R * state.T;
        const double rho2 = state.rho * state.rho;
        SCOPED_TRACE(where(state));
        ASSERT_TRUE(near((denser.p - thinner.p) / dRho, state.dpdrho, tolerance, RT));
        ASSERT_TRUE(near((hotter.p - colder.p) / dT, state.dpdT, tolerance, state.rho * state.R));
        ASSERT_TRUE(near((hotter.e - colder.e) / dT, state.cv, tolerance));
        ASSERT_TRUE(near(state.T * (hotter.s - colder.s) / dT, state.cv, tolerance));
        ASSERT_TRUE(near(-(hotter.a() - colder.a()) / dT, state.s, tolerance, state.R));
        // Over a wider step: in Bender's form, large terms of a thin gas's energy cancel.
        const double rise = at(1 + 10 * step, 1).a() - at(1 - 10 * step, 1).a();
        ASSERT_TRUE(near(rho2 * rise / (10 * dRho), state.p, tolerance, state.rho * RT));
        // Maxwell's relation
        ASSERT_TRUE(near(-rho2 * (denser.s - thinner.s) / dRho, state.dpdT, tolerance,
                         state.rho * state.R));
    }
}

TEST_P(Consistency, DerivedPropertiesMatchTheirDefinitions) {
    for (const State& state : states) {
        const double step = 2e-6 / sensitivity(state);
        const Branch branch = state.rho > eos->criticalPoint().rho ? Branch::liquid : Branch::gas;
        const State hotter = eos->onBranch(state.p, state.T * (1 + step), branch).value();
        const State colder = eos->onBranch(state.p, state.T * (1 - step), branch).value();
        const State denser = eos->atDensity(state.rho * (1 + step), state.T).value();
        const State thinner = eos->atDensity(state.rho * (1 - step), state.T).value();
        const double dT = 2 * step * state.T;
        const double dp = denser.p - thinner.p;
        const double tolerance = 3e-6 * sensitivity(state);
        SCOPED_TRACE(where(state));
        ASSERT_TRUE(near((hotter.h() - colder.h()) / dT, state.cp(), tolerance));
        ASSERT_TRUE(near((colder.rho - hotter.rho) / dT / state.rho, state.expansivity(), tolerance,
                         1 / state.T));
        ASSERT_TRUE(near(2 * step / dp, state.compressibility(), tolerance));
        ASSERT_TRUE(near((thinner.h() - denser.h()) / dp, state.jouleThomson() * state.cp(),
                         tolerance, 1 / state.rho));
        // Along an isentrope dT/dρ = T (∂p/∂T)/(ρ² cv).
        const double warming = step * state.dpdT / (state.rho * state.cv);
        const State above = eos->atDensity(denser.rho, state.T * (1 + warming)).value();
        const State below = eos->atDensity(thinner.rho, state.T * (1 - warming)).value();
        ASSERT_TRUE(near(above.s - below.s, 0, tolerance, step * state.R * 10));
        ASSERT_TRUE(
            near((above.p - below.p) / (2 * step * state.rho), state.c() * state.c(), tolerance));
    }
}

TEST_P(Consistency, TendsToTheIdealGasOnTheCommonDatum) {
    const Range range = eos->range();
    for (const double share : {0.2, 0.5, 0.9}) {
        const double T = range.Tmin + share * (std::min(range.Tmax, 2000.0) - range.Tmin);
        const State state = flash(*eos, Pair::pT, 1e-3, T);
        EXPECT_TRUE(near(state.Z(), 1, 1e-8));
        EXPECT_TRUE(near(state.cv, state.cvIdeal, 1e-7));
        EXPECT_TRUE(near(state.cp() - state.cv, state.R, 1e-7));
        // Reference equations keep the gas constant of their day.
        EXPECT_TRUE(near(state.R * eos->facts().molarMass, molarGasConstant, 1e-4));
        for (const double logCoefficient : eos->logFugacityCoefficients(state)) {
            EXPECT_TRUE(near(logCoefficient, 0, 1e-8, 1));
        }
    }
    if (range.Tmin < standardTemperature) {
        const State datum = flash(*eos, Pair::pT, 1e-9, standardTemperature, Phase::gas);
        EXPECT_TRUE(near(datum.h(), 0, 1e-8, datum.R * datum.T));
        if (eos->facts().pure) {
            EXPECT_TRUE(near(datum.s, datum.R * std::log(standardPressure / 1e-9), 1e-8));
        }
    }
}

// ln φ = ∫ (Z - 1) dp/p needs nothing but densities. Every state has its slope checked, and a
// gas that is not too dense for a short quadrature its value too.
TEST_P(Consistency, FugacityIsTheIntegralOfTheVolume) {
    const std::vector<double> x = specOfSubject(GetParam()).composition.moleFractions;
    const auto logCoefficient = [&](const State& state) {
        const std::vector<double> each = eos->logFugacityCoefficients(state);
        return each.size() == 1 ? each[0]
                                : std::inner_product(x.begin(), x.end(), each.begin(), 0.0);
    };
    for (std::size_t i = 0; i < states.size(); i += 3) {
        const State& state = states[i];
        const bool liquid = eos->criticalPoint().isLiquid(state.T, state.rho);
        const Branch branch = liquid ? Branch::liquid : Branch::gas;
        const auto at = [&](double p) { return eos->onBranch(p, state.T, branch).value(); };
        const double step = 1e-4 / sensitivity(state);
        const double rise =
            logCoefficient(at(state.p * (1 + step))) - logCoefficient(at(state.p * (1 - step)));
        ASSERT_TRUE(near(rise / (2 * step), state.Z() - 1, 2e-6 * sensitivity(state), 1))
            << where(state);
        if (!liquid && state.rho < 0.3 * eos->criticalPoint().rho + 1 && state.p < 1e7) {
            // Two-point Gauss-Legendre in each of the parts.
            constexpr int parts = 150;
            double integral = 0;
            for (int part = 0; part < parts; ++part) {
                for (const double node : {0.5 - std::sqrt(1.0 / 12), 0.5 + std::sqrt(1.0 / 12)}) {
                    integral += (at(state.p * (part + node) / parts).Z() - 1) / (2 * (part + node));
                }
            }
            ASSERT_TRUE(near(logCoefficient(state), integral, 1e-6, 1)) << where(state);
        }
    }
}

TEST_P(Consistency, EveryInputPairLeadsBack) {
    for (std::size_t i = 0; i < states.size(); ++i) {
        const State& state = states[i];
        std::vector<std::tuple<Pair, double, double>> inputs{{Pair::ph, state.p, state.h()},
                                                             {Pair::pe, state.p, state.e},
                                                             {Pair::ps, state.p, state.s}};
        // A cold liquid's pressure is lost in the round-off of its density, and water's density
        // has a maximum.
        if (state.p > 1e-7 * state.rho * state.dpdrho && state.expansivity() * state.T > 0.03) {
            inputs.emplace_back(Pair::pRho, state.p, state.rho);
            inputs.emplace_back(Pair::rhoT, state.rho, state.T);
            inputs.emplace_back(Pair::rhoe, state.rho, state.e);
            if (i % 4 == 0) {
                inputs.emplace_back(Pair::hs, state.h(), state.s);
            }
        }
        for (const auto& [pair, first, second] : inputs) {
            SCOPED_TRACE(concat("pair ", static_cast<int>(pair), " ", where(state)));
            const bool cold = state.T < coldest;
            if (cold && pair == Pair::hs) {
                continue; // a supersaturated gas shares these with a mixture of two phases
            }
            const State back = flash(*eos, pair, first, second, cold ? Phase::gas : Phase::stable);
            ASSERT_TRUE(near(back.T, state.T, 1e-9));
            ASSERT_TRUE(near(back.rho, state.rho, 1e-8));
        }
    }
}

TEST_P(Consistency, LanesMatchTheScalarPath) {
    Block block;
    for (const auto& solver : solversOf(GetParam(), eos, block)) {
        expectLanesMatch(*solver, states, block);
    }
}

TEST_P(Consistency, WildInputsRaiseNoExceptionAndGiveNoWrongState) {
    const std::vector<double> wild{-1e300, -1e5, -1,  0,   1e-300, 1e-5,
                                   1,      300,  1e5, 1e7, 1e12,   1e300};
    std::mt19937_64 random(7);
    Block block;
    block.resize(Block::capacity);
    for (const auto& solver : solversOf(GetParam(), eos, block)) {
        for (const CellPair given :
             {CellPair::pT, CellPair::ph, CellPair::pe, CellPair::rhoe, CellPair::rhoT}) {
            for (Block::Column* column : {&block.p, &block.T, &block.rho, &block.h, &block.e}) {
                std::generate(column->begin(), column->end(),
                              [&] { return wild[random() % wild.size()]; });
            }
            Unsolved unsolved;
            solver->solve(given, block, unsolved);
            std::size_t* const end = unsolved.cells.data() + unsolved.count;
            for (std::size_t i = 0; i < block.size; ++i) {
                if (std::find(unsolved.cells.data(), end, i) == end) {
                    expectCell(block, i, eos->atDensity(block.rho[i], block.T[i]).value());
                }
            }
        }
    }
}

} // namespace realGas::test
