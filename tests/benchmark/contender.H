// One thermo, and the timing of its correct().
#pragma once

#include "benchmark/packages.H"
#include "benchmark/scratchCase.H"

#include "fluidThermo.H"

#include <array>
#include <vector>

namespace benchmark {

struct Workload {
    bool shuffled = false;
    /// How far p and T move, up or down, from one call to the next.
    double change = 1e-3;
    /// The lowest and highest values.
    std::array<double, 2> p{1e6, 3e7};
    std::array<double, 2> T{250, 500};
    /// In place of T, the states have qualities from 0.05 to 0.95.
    bool wet = false;
};

constexpr Foam::label standardEdge = 30;

inline const std::array<std::string, 2> energies{"sensibleEnthalpy", "sensibleInternalEnergy"};

double threadNanoseconds();

double median(std::vector<double> values);

/// Contenders share a mesh and its pressure as phases do, and must be destroyed together.
class Contender {
public:
    /// Throws realGas::Error if the model cannot be built.
    Contender(const Foam::scratchCase& box, const Package& package, const std::string& energy,
              Workload workload);

    /// Times a few calls, each after a change of state. Throws if T comes out wrong.
    void sample();

    /// Thread CPU time for each cell or face: the median of all calls.
    double nanoseconds() const { return median(samples_); }

    /// The heap that the thermo holds after a correct(), for each cell or face.
    double bytes() const { return bytes_; }

private:
    struct State {
        Foam::scalarField p, T, he;
    };

    void prepareStates(Workload workload);
    void moveTo(const State& state);

    const Foam::scratchCase& box_;
    Foam::word phase_;       // v1912 keeps a reference to it
    Foam::wordList species_; ///< none, or two
    Foam::autoPtr<Foam::fluidThermo> thermo_;
    std::array<State, 2> states_;
    std::vector<double> samples_;
    double bytes_ = 0;
};

} // namespace benchmark
