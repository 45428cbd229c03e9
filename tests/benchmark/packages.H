// The thermophysicalProperties that the benchmark compares.
#pragma once

#include <string>

namespace benchmark {

struct Package {
    std::string thermoType; ///< all but `energy`
    std::string body;

    std::string text(const std::string& energy) const {
        return "thermoType { " + thermoType + " energy " + energy + "; }\n" + body;
    }
};

// Fits of the usual NASA form. Only their form matters to the timing.
inline const std::string stockAir = R"({
    specie { molWeight 28.96; }
    equationOfState { Tc 132.5; Vc 0.0845; Pc 3.786e6; omega 0.0335; }
    thermodynamics {
        Tlow 200; Thigh 5000; Tcommon 1000;
        lowCpCoeffs (3.5684 -6.787e-4 1.5537e-6 -3.2994e-12 -4.664e-13 -1062.3 3.7158);
        highCpCoeffs (3.0879 1.246e-3 -4.2372e-7 6.7477e-11 -3.9708e-15 -995.26 5.9596);
    }
    transport { As 1.458e-6; Ts 110.4; }
})";

inline const std::string stockWater = R"({
    specie { molWeight 18.015; }
    thermodynamics {
        Tlow 200; Thigh 3500; Tcommon 1000;
        lowCpCoeffs (4.1986 -2.0364e-3 6.5204e-6 -5.488e-9 1.772e-12 -30294 -0.849);
        highCpCoeffs (3.034 2.1769e-3 -1.6407e-7 -9.7042e-11 1.682e-14 -30004 4.9668);
    }
    transport { As 2.4e-6; Ts 1064; }
})";

inline const std::string stockModels = "thermo janaf; transport sutherland; specie specie;";
inline const std::string pure = "type heRhoThermo; mixture pureMixture; ";
inline const std::string transported = "type heRhoThermo; mixture multiComponentMixture; ";
inline const std::string purePsi = "type hePsiThermo; mixture pureMixture; ";
inline const std::string humidSpecies = "species (air H2O); inertSpecie air;\n";

inline const std::string air = "mixture { fluid air; }\n";
inline const std::string hydrogen = "mixture { fluid hydrogen; }\n";
inline const std::string co2 = "mixture { fluid CO2; }\n";
inline const std::string water = "mixture { fluid water; }\n";
inline const std::string gasPair = "species (N2 H2); inertSpecie N2;\n";
inline const std::string airPair = "species (air H2); inertSpecie air;\n";
inline const std::string naturalGas =
    "mixture { moleFractions { methane 0.9; ethane 0.05; propane 0.02; N2 0.02; CO2 0.01; } }";

inline const Package stockIdeal{pure + "equationOfState perfectGas; " + stockModels,
                                "mixture " + stockAir};
/// OpenFOAM has this combination for hePsiThermo only, which is its cheaper type.
inline const Package stockCubic{purePsi + "equationOfState PengRobinsonGas; " + stockModels,
                                "mixture " + stockAir};
inline const Package stockHumid{transported + "equationOfState perfectGas; " + stockModels,
                                humidSpecies + "air " + stockAir + " H2O " + stockWater};

inline Package real(const std::string& equation, const std::string& transport,
                    const std::string& body = "mixture { fluid air; }",
                    const std::string& kind = pure) {
    return {kind + "properties realGas; equationOfState " + equation + "; transport " + transport +
                ";",
            body};
}

/// As a user gets it who names no model.
inline Package named(const std::string& mixture) {
    return {pure + "properties realGas;", mixture};
}

} // namespace benchmark
