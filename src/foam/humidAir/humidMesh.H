// The humid air in the cells and on the faces of a mesh.
#pragma once

#include "foam/update/realGasFluid.H"
#include "physics/humidAir/Psychrometrics.hpp"

namespace Foam {

class humidMesh {
public:
    struct Point {
        double p;
        double T;
        double x; ///< mole fraction of water
    };

    /// A fatal error tells the user that `user` needs a real-gas thermo with water in it.
    humidMesh(const objectRegistry& mesh, const std::string& user, const word& phase = word::null);

    /// Makes `kept` anew if it is empty, or if the case's model has changed since it was made.
    static humidMesh& current(std::optional<humidMesh>& kept, const objectRegistry& mesh,
                              const std::string& user, const word& phase = word::null);

    const realGasFluid& thermo() const { return *thermo_; }

    /// A fatal error for a fixed composition.
    const volScalarField& water() const;

    /// The state of cell i, or of face i of a patch. air() then has that place's dry gas.
    /// Throws StateError outside the range of humid air.
    Point visit(label i, label patchi = -1);
    const realGas::HumidGas& air() const { return air_; }

    /// Prints the note of any rank, unless one was printed before. Every rank must call it.
    static void tellOnce(const std::optional<std::string>& note);
    /// The first message that is not empty. Every rank must call it.
    static string firstOfAllRanks(const string& message);

private:
    std::string user_;
    const realGasFluid* thermo_;
    std::shared_ptr<const realGas::Model> model_;
    realGas::HumidGas air_;
};

} // namespace Foam
