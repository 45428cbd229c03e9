"""Small reacting cases, and the tables that Cantera has made for them."""

import csv
import os
from pathlib import Path

from foamcase import Case, fixed, thermo

ROOT = Path(os.environ["REALGAS_DIR"])
MECHANISMS = {
    "hydrogen": ROOT / "tutorials/highPressureFlame/constant/mechanism",
    "gri": ROOT / "tests/reference/chemistry/gri",
}
SOLUTION = """
solvers
{
    ".*" { solver smoothSolver; smoother symGaussSeidel; tolerance 1e-14; relTol 0; maxIter 100; }
    "(p|p_rgh)(Final)?" { solver PCG; preconditioner DIC; tolerance 1e-13; relTol 0; maxIter 200; }
    "rho.*" { solver diagonal; }
}
PIMPLE { nOuterCorrectors %d; nCorrectors 2; momentumPredictor no; }
"""


def cantera(name):
    lines = (ROOT / f"tests/reference/chemistry/{name}.csv").read_text().splitlines()[1:]
    return list(csv.DictReader(lines))


def fractions(text):
    return {name: float(y) for name, y in (pair.split(":") for pair in text.split())}


def properties(mechanism, equation, *package, extra="", **keys):
    files = MECHANISMS[mechanism]
    body = (
        f'CHEMKINFile "{files}/reactions.inp"; CHEMKINThermoFile "{files}/species.dat";\n'
        f'CHEMKINTransportFile "<constant>/transport"; inertSpecie N2;\n{extra}'
    )
    models = {"transport": "sutherland", "thermo": "janaf", "specie": "specie", **keys}
    return thermo(body, *package, mixture="reactingMixture", equationOfState=equation, **models)


def vessel(name, solver, gas, p, T, Y, model="laminar", outer=1, is_open=False, cells=2):
    """A premixed gas at rest, which keeps its volume, or if `is_open` its pressure."""
    case = Case(name, solver, gas, cells=(cells, 1, 1), size=(1e-5 if is_open else 1, 1, 1))
    outlet = {"right": fixed(p)} if is_open else {}
    case.field("p", p, **outlet)
    case.field("p_rgh", p, **outlet)
    case.field("T", T)
    case.field("U", (0, 0, 0), "type slip;", **({"right": "type zeroGradient;"} if is_open else {}))
    for species, y in {"Ydefault": 0, **Y}.items():
        case.field(species, y)
    case.write("system/fvSolution", SOLUTION % outer)
    case.write("constant/transport", '".*" { transport { As 1.5e-6; Ts 120; } }')
    case.write(
        "constant/combustionProperties",
        f"combustionModel {model}; PaSRCoeffs {{ Cmix 1; }} EDCCoeffs {{ version v2005; }}",
    )
    case.write(
        "constant/chemistryProperties",
        "chemistryType { solver ode; } chemistry on; initialChemicalTimeStep 1e-9;\n"
        "odeCoeffs { solver seulex; absTol 1e-12; relTol 0.01; }",
    )
    return case
