// The rule of `outOfRange recover`: cells may be held for a while, but not for long and not many.
#pragma once

#include "foam/update/realGasQueries.H"

#include <map>
#include <set>

namespace Foam {

class excursions {
public:
    using Where = realGasFluid::Where;

    /// The run ends when one cell or face has been held in this many time steps running,
    static constexpr label mostSteps = 100;
    /// or when more than this share of the cells has been, in this many.
    static constexpr scalar mostShare = 0.25;
    static constexpr label mostSpreadSteps = 5;
    /// It ends at once when a state lies past the nearest one by this many times itself.
    static constexpr scalar mostExcess = 1e6;
    /// It is warned when keeping p and rho positive has added this share of the mass.
    static constexpr scalar mostAddedMass = 0.01;

    explicit excursions(const realGasQueries& gas) : gas_(gas) {}

    /// Takes the held items of one part, which were solved from the pair `given`.
    void add(const Where& where, const std::vector<realGas::HeldCells::Cell>& held,
             realGas::CellPair given);

    /// Ends the run, naming the first of these items that matters: for states that a user has set.
    void refuse(const Where& where, const realGas::HeldCells& held) const;

    /// What a corrector has added. Each one of a time step replaces the one before it.
    void setAddedMass(scalar mass) { pendingMass_ = mass; }
    /// At each correct(), with what that has added itself.
    void keepAddedMass(scalar mass);

    /// Applies the rule, after each correct(). Every rank has to call it.
    void judge();

    /// Names the worst place since the last report. Every rank has to call it.
    void report();

private:
    struct Item {
        Where where;
        label index;
        realGas::HeldCells::Cell held;
        realGas::CellPair given;
    };

    /// The time steps in which something has been so, without a break.
    struct Run {
        /// Returns its length.
        label extend(label now) {
            first = now > last + 1 ? now : first;
            last = now;
            return now - first + 1;
        }
        label first = 0;
        label last = -2;
    };

    void noteWorst();
    void judgeAddedMass(scalar added);
    bool isUsersOwn(const Item& item) const;
    [[noreturn]] void refuse(const Item& item) const;
    /// Why the item has no state.
    std::string cause(const Item& item, bool typed) const;
    [[noreturn]] void stop(const Item& item, const std::string& rule) const;

    const realGasQueries& gas_;
    std::map<std::pair<label, label>, Run> runs_; ///< by patch and index
    Run spread_;
    scalar pendingMass_ = 0;
    label massStep_ = -1;
    scalar addedInAll_ = 0; ///< as a share of the whole mass

    // Of this correct()
    std::set<label> heldCells_;
    scalar addedMass_ = 0;
    std::optional<Item> worstNow_;
    std::optional<Item> overdue_;

    // Since the last report
    scalar count_ = 0;
    scalar addedShare_ = 0;
    scalar worstExcess_ = -1;
    std::string worst_;
};

} // namespace Foam
