#include "benchmark/scratchCase.H"

#include "physics/core/Error.hpp"

#include "OSspecific.H"
#include "wallPolyPatch.H"

#include <array>
#include <cstdlib>
#include <filesystem>
#include <fstream>

namespace Foam {
namespace {

using Index = std::array<label, 3>;

fileName makeFolder() {
    std::string name = (std::filesystem::temp_directory_path() / "realGasBenchmarkXXXXXX").string();
    if (mkdtemp(name.data()) == nullptr) {
        throw realGas::Error("Cannot make the folder " + name + ". Set TMPDIR to a writable one.");
    }
    return name;
}

label flat(const Index& at, label edge) {
    return at[0] + edge * (at[1] + edge * at[2]);
}

Index unflat(label i, label edge) {
    return {i % edge, i / edge % edge, i / edge / edge};
}

Index stepped(Index at, int direction) {
    ++at[direction % 3];
    return at;
}

/// The face at a corner of the lattice whose normal points along `direction`.
face faceAt(const Index& corner, int direction, label n) {
    const Index second = stepped(corner, direction + 1);
    return face({flat(corner, n + 1), flat(second, n + 1),
                 flat(stepped(second, direction + 2), n + 1),
                 flat(stepped(corner, direction + 2), n + 1)});
}

std::unique_ptr<fvMesh> makeBox(const Time& time, label n) {
    pointField points((n + 1) * (n + 1) * (n + 1));
    forAll(points, i) {
        const Index at = unflat(i, n + 1);
        points[i] = point(at[0], at[1], at[2]) / n;
    }
    const label inner = 3 * n * n * (n - 1);
    const label outer = 6 * n * n;
    faceList faces(inner + outer);
    labelList owner(faces.size());
    labelList neighbour(inner);
    label nextInner = 0;
    label nextOuter = inner;
    for (label celli = 0; celli < n * n * n; ++celli) {
        const Index at = unflat(celli, n);
        for (int direction = 0; direction < 3; ++direction) {
            const Index next = stepped(at, direction);
            const label facei = next[direction] < n ? nextInner++ : nextOuter++;
            faces[facei] = faceAt(next, direction, n);
            owner[facei] = celli;
            if (facei < inner) {
                neighbour[facei] = flat(next, n);
            }
            if (at[direction] == 0) {
                faces[nextOuter] = faceAt(at, direction, n).reverseFace();
                owner[nextOuter++] = celli;
            }
        }
    }
    auto mesh = std::make_unique<fvMesh>(IOobject(fvMesh::defaultRegion, time.constant(), time,
                                                  IOobject::READ_IF_PRESENT, IOobject::AUTO_WRITE),
                                         std::move(points), std::move(faces), std::move(owner),
                                         std::move(neighbour));
    mesh->addFvPatches(List<polyPatch*>(
        1, new wallPolyPatch("wall", outer, inner, 0, mesh->boundaryMesh(), "wall")));
    // Made now, so that the geometry does not count as a thermo's memory.
    mesh->boundary()[0].deltaCoeffs();
    return mesh;
}

} // namespace

scratchCase::scratchCase(label cellsAlongEdge) : path_(makeFolder()) {
    write("system/controlDict", "deltaT 1; writeControl timeStep; writeInterval 1;");
    write("system/fvSchemes",
          "ddtSchemes { default Euler; } gradSchemes { default Gauss linear; }\n"
          "divSchemes { default Gauss linear; } interpolationSchemes { default linear; }\n"
          "laplacianSchemes { default Gauss linear corrected; }\n"
          "snGradSchemes { default corrected; }");
    write("system/fvSolution", "");
    time_ = std::make_unique<Time>(Time::controlDictName, path_.path(), fileName(path_.name()));
    mesh_ = makeBox(*time_, cellsAlongEdge);
}

scratchCase::~scratchCase() {
    rmDir(path_);
}

void scratchCase::write(const fileName& file, const std::string& body, const word& kind) const {
    const fileName path = path_ / file;
    mkDir(path.path());
    std::ofstream(path) << "FoamFile { version 2.0; format ascii; class " << kind.c_str()
                        << "; object " << file.name().c_str() << "; }\n"
                        << body << '\n';
}

void scratchCase::writeUniform(const word& name, const std::string& dimensions,
                               double value) const {
    write("0" / name,
          "dimensions [" + dimensions + " 0 0]; internalField uniform " + std::to_string(value) +
              "; boundaryField { wall { type zeroGradient; } }",
          volScalarField::typeName);
}

} // namespace Foam
