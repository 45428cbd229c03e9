// Everything that differs between the supported releases of OpenFOAM, v1912 and later.
#pragma once

#include "Function1.H"
#include "volFields.H"

#include <memory>
#include <type_traits>

namespace Foam::compat {

static_assert(std::is_same_v<scalar, double>, "realGasThermo needs WM_PRECISION_OPTION=DP");

/// A registered object that writes no file, but is called each time the solver writes.
class writeListener : public regIOobject {
public:
    writeListener(const word& name, const objectRegistry& mesh)
        : regIOobject(IOobject(name, mesh.time().timeName(), mesh, IOobject::NO_READ,
                               IOobject::AUTO_WRITE)) {}

    virtual void onWrite() const = 0;

    bool writeData(Ostream&) const override { return true; }

#if OPENFOAM >= 2006
    bool writeObject(IOstreamOption, const bool) const override {
        return notify();
    }
#else
    bool writeObject(IOstream::streamFormat, IOstream::versionNumber, IOstream::compressionType,
                     const bool) const override {
        return notify();
    }
#endif

private:
    bool notify() const {
        onWrite();
        return true;
    }
};

/// From v2112 on, functions such as `sample`, `functionObjectValue` and `coded` need the registry.
inline std::shared_ptr<const Function1<scalar>>
readFunction(const word& key, const dictionary& dict, const objectRegistry* registry) {
#if OPENFOAM >= 2112
    auto function = Function1<scalar>::New(key, dict, registry);
#else
    auto function = Function1<scalar>::New(key, dict);
#endif
    return std::shared_ptr<const Function1<scalar>>(function.ptr());
}

/// A boundary that is coupled implicitly in temperature has to be so in energy.
inline void copyImplicitCoupling(const fvPatchScalarField& from, fvPatchScalarField& to) {
#if OPENFOAM >= 2112
    to.useImplicit(from.useImplicit());
#endif
}

/// v1912 leaves the T of a destroyed thermo in the mesh. Under -postProcess, which makes a thermo
/// for each time, every later one would then take the first time's temperature.
inline void releaseTemperature(volScalarField& T) {
#if OPENFOAM < 2006
    if (T.ownedByRegistry()) {
        T.db().checkOut(T);
    }
#endif
}

/// Whether hConst and eConst read Tref. Before, they start from 0 K, and hRefConst reads it.
inline constexpr bool constantCpHasReference = OPENFOAM >= 2006;

} // namespace Foam::compat
