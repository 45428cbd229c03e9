#include "foam/boundaryConditions/realGasWaveTransmissive.H"

#include "addToRunTimeSelectionTable.H"
#include "surfaceFields.H"
#include "volFields.H"

namespace Foam {

using realGasWaveTransmissiveScalar = realGasWaveTransmissive<scalar>;
using realGasWaveTransmissiveVector = realGasWaveTransmissive<vector>;

defineNamedTemplateTypeNameAndDebug(realGasWaveTransmissiveScalar, 0);
defineNamedTemplateTypeNameAndDebug(realGasWaveTransmissiveVector, 0);
addToPatchFieldRunTimeSelection(fvPatchScalarField, realGasWaveTransmissiveScalar);
addToPatchFieldRunTimeSelection(fvPatchVectorField, realGasWaveTransmissiveVector);

} // namespace Foam
