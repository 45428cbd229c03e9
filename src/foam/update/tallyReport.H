#pragma once

#include "foam/compat/foamVersionCompat.H"
#include "physics/model/Model.hpp"

#include <functional>

namespace Foam {

/// Counts the states that were held or left to the direct model, and reports once a write.
class tallyReport : public compat::writeListener {
public:
    using compat::writeListener::writeListener;

    void add(const realGas::Tally& tally, std::size_t states) {
        tally_ += tally;
        states_ += states;
    }

    void onWrite() const override {
        // As scalars, because a long run overflows a 32-bit label.
        const auto total = [](std::size_t count) {
            return std::size_t(returnReduce(scalar(count), sumOp<scalar>()));
        };
        const std::size_t states = total(states_);
        const auto report = [&](std::size_t count, const std::string& fate) {
            if (count > 0) {
                Info << "realGasThermo: " << std::to_string(count).c_str() << " of "
                     << std::to_string(states).c_str() << " cell and face states of " << db().name()
                     << (group().empty() ? "" : " in phase ") << group()
                     << " since the last write were " << fate.c_str() << endl;
            }
        };
        report(total(tally_.clamped), "out of range and " + heldFate);
        if (reportsUntabulated) {
            report(total(tally_.untabulated), "not in the table and went to the direct model");
        }
        tally_ = {};
        states_ = 0;
        if (andThen) {
            andThen();
        }
    }

    std::string heldFate = "clamped";
    bool reportsUntabulated = true;
    /// The rest of the report.
    std::function<void()> andThen;

private:
    mutable realGas::Tally tally_;
    mutable std::size_t states_ = 0;
};

} // namespace Foam
