#include "benchmark/contender.H"

#include "foam/dictionary/thermoDictionary.H"
#include "foam/update/realGasFluid.H"
#include "physics/core/Text.hpp"
#include "physics/state/SaturationCurve.hpp"

#include "StringStream.H"

#include <algorithm>
#include <ctime>
#include <malloc.h>
#include <numeric>
#include <random>

using namespace Foam;

namespace benchmark {
namespace {

double heapBytes() {
#if __GLIBC_PREREQ(2, 33)
    const auto heap = mallinfo2();
#else
    const auto heap = mallinfo();
#endif
    return double(heap.uordblks) + double(heap.hblkhd);
}

/// `values` has the cells and then the wall's faces.
void assign(volScalarField& field, const scalarField& values) {
    std::copy_n(values.begin(), field.size(), field.primitiveFieldRef().begin());
    std::copy(values.begin() + field.size(), values.end(), field.boundaryFieldRef()[0].begin());
}

scalarField flattened(const volScalarField& field) {
    scalarField values(field.primitiveField());
    values.append(field.boundaryField()[0]);
    return values;
}

/// A smooth function between -1 and 1 at each cell and face; or the same values in a fixed
/// disorder.
scalarField wave(const fvMesh& mesh, const vector& waveNumber, bool shuffled) {
    scalarField values(sin(mesh.cellCentres() & waveNumber));
    values.append(scalarField(values, mesh.boundary()[0].faceCells()));
    if (shuffled) {
        std::shuffle(values.begin(), values.end(), std::mt19937(1));
    }
    return values;
}

} // namespace

double threadNanoseconds() {
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return 1e9 * double(now.tv_sec) + double(now.tv_nsec);
}

double median(std::vector<double> values) {
    std::sort(values.begin(), values.end());
    return values[values.size() / 2];
}

Contender::Contender(const scratchCase& box, const Package& package, const std::string& energy,
                     Workload workload)
    : box_(box) {
    static int made = 0;
    phase_ = "n" + std::to_string(++made);
    const std::string text = package.text(energy);
    const dictionary dict{IStringStream(text)()};
    if (dict.subDict("thermoType").found("properties")) {
        // Here a mistake can be caught; in the thermo's constructor it would end the program.
        readModel(dict, box.path());
    }
    box.write("constant" / IOobject::groupName(basicThermo::dictName, phase_), text);
    box.writeUniform("p", "1 -1 -2 0 0", 1e7);
    box.writeUniform("T." + phase_, "0 0 0 1 0", 300);
    species_ = dict.getOrDefault<wordList>("species", {});
    for (const word& name : species_) {
        box.writeUniform(name + "." + phase_, "0 0 0 0 0", name == species_[0] ? 1 : 0);
    }

    const bool makesPressure = !box.mesh().foundObject<volScalarField>("p");
    const double before = heapBytes();
    thermo_ = fluidThermo::New(box.mesh(), phase_);
    thermo_->correct();
    bytes_ = (heapBytes() - before) / box.states() + (makesPressure ? 0 : sizeof(scalar));
    prepareStates(workload);
}

void Contender::prepareStates(Workload workload) {
    const fvMesh& mesh = box_.mesh();
    const auto along = [&](double x, double y, double z) {
        return wave(mesh, vector(x, y, z), workload.shuffled);
    };
    if (!species_.empty()) {
        const double mean = species_[1] == "H2O" ? 1e-3 : 0.5;
        const scalarField second(mean + mean * along(2, 5, 3));
        assign(mesh.lookupObjectRef<volScalarField>(species_[1] + "." + phase_), second);
        assign(mesh.lookupObjectRef<volScalarField>(species_[0] + "." + phase_),
               scalarField(1.0 - second));
    }
    const auto spread = [](const std::array<double, 2>& ends, const scalarField& wave) {
        return scalarField(0.5 * (ends[0] + ends[1]) + 0.5 * (ends[1] - ends[0]) * wave);
    };
    states_[0].p = spread(workload.p, along(7, 2, 1));
    states_[0].T = spread(workload.T, along(1, 6, 3));
    states_[1].p = states_[0].p * (1.0 + workload.change * sign(along(3, 1, 5)));
    states_[1].T = states_[0].T * (1.0 + workload.change * sign(along(4, 4, 2)));
    volScalarField T("target", 1.0 * thermo_->T());
    for (State& state : states_) {
        assign(thermo_->p(), state.p);
        assign(T, state.T);
        state.he = flattened(thermo_->he(thermo_->p(), T)());
        if (workload.wet) {
            const auto& curve = *realGasFluid::find(mesh, phase_)->model().saturationCurve();
            const scalarField quality(spread({0.05, 0.95}, along(1, 6, 3)));
            forAll(quality, i) {
                const realGas::TwoPhase wet{curve.atPressure(state.p[i]).value(), quality[i]};
                state.he[i] = thermo_->he().member() == "h" ? wet.h() : wet.e();
                state.T[i] = wet.tie.T;
            }
        }
    }
}

void Contender::moveTo(const State& state) {
    assign(thermo_->p(), state.p);
    assign(thermo_->he(), state.he);
}

void Contender::sample() {
    // The first call refills the caches that the other contenders have used.
    moveTo(states_[0]);
    thermo_->correct();
    for (const int next : {1, 0, 1}) {
        moveTo(states_[next]);
        const double start = threadNanoseconds();
        thermo_->correct();
        samples_.push_back((threadNanoseconds() - start) / box_.states());
    }
    const double error = max(mag(flattened(thermo_->T()) / states_[1].T - 1.0));
    if (error > 1e-4) {
        throw realGas::Error(realGas::concat("A thermo misses its temperature by ", error,
                                             ", so its time means nothing."));
    }
}

} // namespace benchmark
