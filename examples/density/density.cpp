#include "physics/model/Model.hpp"

#include <iostream>

int main() {
    realGas::ModelSpec spec;
    spec.composition = realGas::findComposition("argon");
    const auto gas = realGas::makeModel(spec)->properties(realGas::Pair::pT, 3e7, 300);
    std::cout << gas.rho << " kg/m3, " << gas.c() << " m/s, " << gas.mu << " Pa s\n";
}
