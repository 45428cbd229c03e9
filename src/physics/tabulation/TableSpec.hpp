// What a user asks of a table.
#pragma once

#include "physics/model/Model.hpp"

namespace realGas {

struct Interval {
    double low = 0;
    double high = 0;

    double width() const { return high - low; }
    double at(double fraction) const { return low + fraction * width(); }
    double fractionOf(double value) const { return (value - low) / width(); }
};

/// What a solver may hold. A table's file gives its pair by the place in this list.
inline constexpr std::array tablePairs{CellPair::ph, CellPair::pe, CellPair::rhoe};

struct TableSpec {
    /// Heat capacities and transport properties are stored in single precision.
    static constexpr double tightestTolerance = 1e-7;
    static constexpr double loosestTolerance = 1e-2;
    /// The table reaches this far, relatively, past its range, so that the ends are well inside.
    static constexpr double overhang = 1e-4;

    Interval p;
    Interval T;
    /// The relative error allowed in T and ρ (or p). The other properties get ten times as much.
    double tolerance = 1e-5;
    /// What the solver holds, and the table is indexed by.
    CellPair pair = CellPair::ph;
    double memoryLimit = 64e6; ///< bytes

    /// With the overhang.
    Interval servedP() const { return {p.low * (1 - overhang), p.high * (1 + overhang)}; }
    Interval servedT() const { return {T.low * (1 - overhang), T.high * (1 + overhang)}; }
};

/// Throws Error unless the request makes sense for the model.
void checkTableSpec(const TableSpec& spec, const Model& model);

/// "p,h"
std::string pairName(CellPair pair);

/// A ready choice of model and range, from tables/recipes.
struct Recipe {
    std::string purpose;
    std::string fluid;
    std::string equationOfState;
    std::string transport;
    TableSpec table;
};

std::vector<std::string> recipeNames();

/// Throws Error for an unknown name.
Recipe findRecipe(const std::string& name);

} // namespace realGas
