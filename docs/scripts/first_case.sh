#!/bin/bash
# Usage: first_case.sh [-picture]
# The steps of docs/first-case.md, in the current folder. The last one needs ParaView.
set -e

cp -r "$REALGAS_DIR/tutorials/chokedNozzle" nozzle
cd nozzle
./Allclean
cp -r 0.orig 0
edit() { foamDictionary "$@" >>log.edits; }
edit system/controlDict -entry libs -remove
edit system/controlDict -entry functions/properties -remove
edit 0/p -entry boundaryField/inlet -set '{ type totalPressure; p0 uniform 2e7;
    psi thermo:psi; gamma 1.4; value uniform 2e7; }'
edit 0/T -entry boundaryField/inlet -set '{ type totalTemperature; T0 uniform 300;
    gamma 1.4; value uniform 300; }'
edit constant/thermophysicalProperties -entry thermoType -set '{
    type hePsiThermo; mixture pureMixture; specie specie; equationOfState perfectGas;
    thermo hConst; transport sutherland; energy sensibleInternalEnergy; }'
edit constant/thermophysicalProperties -entry mixture -set '{
    specie { molWeight 28.965; } thermodynamics { Cp 1005; Hf 0; }
    transport { As 1.458e-6; Ts 110.4; } }'

blockMesh >log.blockMesh
setFields >log.setFields
rhoCentralFoam >log.ideal
flux() {
    tail -n 1 postProcessing/outflow/0/*.dat |
        awk '{ printf "%.0f kg/(m2 s)\n", 72 * $2 / (3.14159265 * 0.005^2) }'
}
flux

realGasProps -fluid air -p 200bar -T 300 -columns rho,Z,c
realGasProps -fluid air -eos perfectGas -p 200bar -T 300 -columns rho,Z,c

edit system/controlDict -entry libs -set '("librealGasThermo.so")'
edit constant/thermophysicalProperties -entry thermoType/properties -set realGas

edit constant/thermophysicalProperties -entry mixture -set '{ fluid air; }'
for key in specie equationOfState thermo transport; do
    edit constant/thermophysicalProperties -entry "thermoType/$key" -remove
done
realGasProps -case . -p 200bar -T 300 -columns rho,Z,c

edit system/controlDict -entry stopAt -set noWriteNow
rhoCentralFoam >log.trial
edit system/controlDict -entry stopAt -set endTime
grep -E '^realGasThermo|^Note|ideal gas' log.trial

edit 0/p -entry boundaryField/inlet -set '{ type realGasTotalPressure; p0 2e7; }'
edit 0/T -entry boundaryField/inlet -set '{ type realGasTotalTemperature; T0 300; }'
edit system/controlDict -entry functions/properties -set '{
    type realGasFields; executeControl writeTime; writeControl writeTime; }'
rm -r 2200 postProcessing
rhoCentralFoam >log.real
flux

realGasProps -case . -p 200bar -T 300 -chokedTo 1bar -columns massFlux

# shellcheck source=../../tutorials/common/steps.sh
(. "$REALGAS_DIR/tutorials/common/steps.sh" && check)

touch nozzle.foam
if [ "${1:-}" = -picture ]; then
    pvpython "$REALGAS_DIR/src/paraview/render.py" nozzle.foam --fields Ma Z --smooth
fi
