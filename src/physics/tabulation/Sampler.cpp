#include "physics/tabulation/Sampler.hpp"

#include "physics/state/Search.hpp"

#include <algorithm>

namespace realGas::tabulation {

Values valuesOf(const Block& block, std::size_t cell) {
    return {block.T[cell],      block.p[cell] / block.rho[cell],
            block.cp[cell],     block.cv[cell],
            block.dpdrho[cell], block.cvIdeal[cell],
            block.mu[cell],     block.kappa[cell]};
}

Sample Sampler::pointAt(double x, double y, double guessT, double guessPv) const {
    const bool guessed = guessT > 0 && guessPv > 0;
    Sample sample;
    sample.energy = y;
    sample.T = guessed ? guessT : 0;
    if (pair_ == CellPair::rhoe) {
        sample.rho = x;
    } else {
        sample.p = x;
        sample.rho = guessed ? x / guessPv : 0;
    }
    return sample;
}

void Sampler::solve(CellPair given, std::vector<Sample>& samples) {
    std::vector<Sample*> batch;
    for (std::size_t start = 0; start < samples.size(); start += Block::capacity) {
        batch.clear();
        for (std::size_t i = start; i < std::min(start + Block::capacity, samples.size()); ++i) {
            batch.push_back(&samples[i]);
        }
        findStates(given, batch);
        findProperties(given, batch);
    }
}

std::vector<Sample> Sampler::grid(const Interval& p, const Interval& T, std::size_t count) {
    const auto steps = static_cast<double>(count - 1);
    std::vector<Sample> samples(count * count);
    for (std::size_t i = 0; i < count; ++i) {
        for (std::size_t j = 0; j < count; ++j) {
            samples[i * count + j].p = std::min(p.at(static_cast<double>(i) / steps), p.high);
            samples[i * count + j].T = std::min(T.at(static_cast<double>(j) / steps), T.high);
        }
    }
    solve(CellPair::pT, samples);
    return samples;
}

void Sampler::fill(Block& block, const std::vector<Sample*>& samples) const {
    block.resize(samples.size());
    for (std::size_t cell = 0; cell < block.padded; ++cell) {
        const Sample& sample = *samples[std::min(cell, block.size - 1)];
        block.p[cell] = sample.p;
        block.T[cell] = sample.T;
        block.rho[cell] = sample.rho;
        (pair_ == CellPair::ph ? block.h : block.e)[cell] = sample.energy;
    }
}

void Sampler::read(const Block& block, std::size_t cell, Sample& sample) const {
    sample.p = block.p[cell];
    sample.T = block.T[cell];
    sample.rho = block.rho[cell];
    sample.energy = (pair_ == CellPair::ph ? block.h : block.e)[cell];
}

void Sampler::findStates(CellPair given, const std::vector<Sample*>& samples) {
    const EquationOfState& eos = direct_.equationOfState();
    Block block;
    fill(block, samples);
    Unsolved unsolved;
    eos.solve(given, block, unsolved);
    std::array<bool, Block::capacity> left{};
    for (std::size_t i = 0; i < unsolved.count; ++i) {
        left[unsolved.cells[i]] = true;
    }
    const Range range = direct_.range();
    for (std::size_t cell = 0; cell < block.size; ++cell) {
        Sample& sample = *samples[cell];
        if (!left[cell]) {
            read(block, cell, sample);
            sample.valid = given == CellPair::pT || isStable(sample);
        } else if (const std::optional<State> state = search(given, sample)) {
            sample.T = given == CellPair::pT ? sample.T : state->T;
            (given == CellPair::rhoe ? sample.p : sample.rho) =
                given == CellPair::rhoe ? state->p : state->rho;
            sample.valid = true;
        }
        sample.valid = sample.valid && sample.T >= range.Tmin && sample.T <= range.Tmax &&
                       sample.p > nearVacuum && sample.p <= range.pMax;
    }
}

/// Solving again from the answer makes the derivatives belong to this very state.
void Sampler::findProperties(CellPair given, std::vector<Sample*> samples) const {
    Block block;
    for (;;) {
        samples.erase(std::remove_if(samples.begin(), samples.end(),
                                     [](const Sample* sample) { return !sample->valid; }),
                      samples.end());
        if (samples.empty()) {
            return;
        }
        fill(block, samples);
        try {
            direct_.solveBlock(given, block, OutOfRange::error, true);
            break;
        } catch (const CellError& refusal) {
            samples[refusal.cell]->valid = false;
        }
    }
    for (std::size_t cell = 0; cell < block.size; ++cell) {
        Sample& sample = *samples[cell];
        read(block, cell, sample);
        sample.values = valuesOf(block, cell);
        sample.valid = std::all_of(sample.values.begin(), sample.values.end(),
                                   [](double value) { return value > 1e-20 && value < 1e20; });
    }
}

/// The lanes follow their guess into metastable states, which a table leaves out.
bool Sampler::isStable(const Sample& sample) {
    const EquationOfState& eos = direct_.equationOfState();
    if (sample.T >= eos.criticalPoint().T || dome().isClearOf(sample.T, sample.rho)) {
        return true;
    }
    const std::optional<State> stable = stateAt(eos, sample.p, sample.T);
    return stable && std::abs(stable->rho - sample.rho) < 1e-6 * sample.rho;
}

/// For a sample that the lanes leave.
std::optional<State> Sampler::search(CellPair given, const Sample& sample) {
    const EquationOfState& eos = direct_.equationOfState();
    if (given == CellPair::pT) {
        return stateAt(eos, sample.p, sample.T);
    }
    if (dome().encloses(sample.x(pair_), sample.energy)) {
        return std::nullopt;
    }
    const Found found =
        given == CellPair::rhoe
            ? searchIsochore(eos, sample.rho, sample.energy)
            : searchIsobar(eos, sample.p, given == CellPair::ph ? Along::h : Along::e,
                           sample.energy);
    return found.outcome == Outcome::found ? std::optional(found.state) : std::nullopt;
}

const Dome& Sampler::dome() {
    return dome_ ? *dome_ : dome_.emplace(direct_.equationOfState(), pair_);
}

} // namespace realGas::tabulation
