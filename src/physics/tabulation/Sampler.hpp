// The direct model's answers for a table: stable states only, and no exception where there is none.
#pragma once

#include "physics/tabulation/Dome.hpp"
#include "physics/tabulation/Patch.hpp"

namespace realGas::tabulation {

/// The given pair, with a guess of T and rho or zeros; afterwards the whole state, if `valid`.
struct Sample {
    double p = 0;
    double T = 0;
    double rho = 0;
    double energy = 0; ///< h for a table by p,h and otherwise e
    bool valid = false;
    Values values{};

    double x(CellPair pair) const { return pair == CellPair::rhoe ? rho : p; }
};

class Sampler {
public:
    /// `pair` is the table's.
    Sampler(const Model& direct, CellPair pair) : direct_(direct), pair_(pair) {}

    CellPair pair() const { return pair_; }

    /// A point of the table's plane, ready for solve().
    Sample pointAt(double x, double y, double guessT, double guessPv) const;

    /// `given` is the table's pair, or pT without a guess of rho.
    void solve(CellPair given, std::vector<Sample>& samples);

    /// The states of a regular grid over the range, with `count` values of T for each of p.
    std::vector<Sample> grid(const Interval& p, const Interval& T, std::size_t count);

private:
    void fill(Block& block, const std::vector<Sample*>& samples) const;
    void read(const Block& block, std::size_t cell, Sample& sample) const;
    void findStates(CellPair given, const std::vector<Sample*>& samples);
    void findProperties(CellPair given, std::vector<Sample*> samples) const;
    bool isStable(const Sample& sample);
    std::optional<State> search(CellPair given, const Sample& sample);
    const Dome& dome();

    const Model& direct_;
    CellPair pair_;
    std::optional<Dome> dome_; ///< made when it is first needed
};

/// The tabulated quantities of a solved cell.
Values valuesOf(const Block& block, std::size_t cell);

} // namespace realGas::tabulation
