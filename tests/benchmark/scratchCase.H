// A closed cubic box in a temporary case, which is removed with the object.
#pragma once

#include "Time.H"
#include "volFields.H"

#include <memory>

namespace Foam {

class scratchCase {
public:
    /// A box of cellsAlongEdge³ cells with one patch, `wall`.
    explicit scratchCase(label cellsAlongEdge);
    scratchCase(const scratchCase&) = delete;
    scratchCase& operator=(const scratchCase&) = delete;
    ~scratchCase();

    const fileName& path() const { return path_; }
    const fvMesh& mesh() const { return *mesh_; }

    /// Cells and wall faces: correct() solves one state for each.
    label states() const { return mesh_->nCells() + mesh_->nBoundaryFaces(); }

    void write(const fileName& file, const std::string& body,
               const word& kind = "dictionary") const;

    /// A field at time 0 with one value and a zero gradient at the wall.
    void writeUniform(const word& name, const std::string& dimensions, double value) const;

private:
    fileName path_;
    std::unique_ptr<Time> time_;
    std::unique_ptr<fvMesh> mesh_;
};

} // namespace Foam
