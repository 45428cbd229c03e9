#include "tools/props/Listing.hpp"

#include "physics/core/Text.hpp"
#include "tools/input/Csv.hpp"
#include "tools/props/Output.hpp"

#include <ostream>

namespace realGas::tools {

void writeListing(std::ostream& out, bool asCsv) {
    const auto writeNames = [&](const char* kind, const char* title,
                                const std::vector<std::string>& names) {
        if (!asCsv) {
            out << padded(title, 30) << join(names, " ") << '\n';
            return;
        }
        for (const std::string& name : names) {
            out << kind << ',' << csvText(name) << ",,\n";
        }
    };
    std::vector<std::string> mixtures{"airMixture"};
    for (const Extension& extension : extensions()) {
        mixtures.push_back(extension.fluid);
        mixtures.insert(mixtures.end(), extension.variants.begin(), extension.variants.end());
    }
    out << (asCsv ? "kind,name,formula,CAS\n" : "");
    writeNames("equationOfState", "Equations of state (-eos):", equationOfStateNames());
    writeNames("transport", "Transport (-transport):", transportNames());
    writeNames("mixingRule", "Mixing rules (-mixingRule):", {"vanDerWaals", "HarstadMillerBellan"});
    writeNames("mixture", "Named mixtures (-fluid):", mixtures);
    out << (asCsv ? "" : "\nFluids (-fluid), by name, formula or CAS number:\n");
    for (const std::string& name : fluidNames()) {
        const Fluid fluid = findFluid(name);
        if (asCsv) {
            out << "fluid," << csvText(name) << ',' << csvText(fluid.formula) << ','
                << csvText(fluid.cas) << '\n';
        } else {
            out << "  " << trimmed(padded(name, 44) + padded(fluid.formula, 14) + fluid.cas)
                << '\n';
        }
    }
}

} // namespace realGas::tools
