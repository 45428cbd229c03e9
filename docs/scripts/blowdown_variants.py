"""Runs nitrogenBlowdown with one assumption changed at a time, for the table in verification.md.

    python3 blowdown_variants.py FOLDER [VARIANT...]

It needs etc/bashrc and OpenFOAM v2412, and takes about ten minutes.
"""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

import numpy as np

TUTORIALS = Path(os.environ["REALGAS_DIR"], "tutorials")
sys.path.insert(0, str(TUTORIALS / "common"))
from foamcheck import read_field, read_table, times  # noqa: E402

BLOWDOWN = TUTORIALS / "nitrogenBlowdown"
END = 45  # s, when the gas is coldest


def edit(file: Path, changes: dict[str, str]) -> None:
    """Each key is a regular expression that has to be found."""
    text = file.read_text()
    for pattern, new in changes.items():
        text, count = re.subn(pattern, new, text, flags=re.DOTALL)
        if count == 0:
            raise SystemExit(f"{file} no longer has {pattern}")
    file.write_text(text)


def lumped_wall(case: Path) -> None:
    shutil.copytree(BLOWDOWN, case)
    edit(case / "system/controlDict", {r"\nendTime +\d+": f"\nendTime {END}"})


def add_buoyancy(constant: Path) -> None:
    (constant / "fvOptions").write_text(
        "FoamFile { version 2.0; format ascii; class dictionary; object fvOptions; }\n"
        "buoyancy { type buoyancyTurbSource; selectionMode all; }\n"
    )


def buoyancy(case: Path) -> None:
    lumped_wall(case)
    add_buoyancy(case / "constant")


def quarter(case: Path) -> None:
    """Eight cells around a quarter of the vessel, with noise in T to start the plumes."""
    lumped_wall(case)
    corners, arcs = "", ""
    for first, x in ((0, 0), (5, 1.524)):
        corners += f"({x} 0 0) "
        for i, r in ((first + 1, 0.06), (first + 3, 0.1365)):
            corners += f"({x} {r} 0) ({x} 0 {r}) "
            arcs += f"arc {i} {i + 1} ({x} {r / 2**0.5} {r / 2**0.5}) "
    mesh = {
        r"vertices.*?\n\);": f"vertices ({corners}); edges ({arcs});",
        r"1\) simple": "8) simple",
    }
    edit(case / "system/blockMeshDict", mesh)
    for file in (case / "system/blockMeshDict", *case.glob("0.orig/*")):
        edit(file, {"type wedge": "type symmetryPlane"})
    T = 288 + np.random.default_rng(0).uniform(-0.1, 0.1, 8 * 1176) * (np.arange(8 * 1176) < 1008)
    cells = f"nonuniform List<scalar> {T.size} ({' '.join(map(str, T))})"
    noisy = {"4.308": "77.544", "uniform 288": cells, r"\$internalField": "uniform 288"}
    edit(case / "0.orig/T", noisy)
    edit(case / "0.orig/U", {"4.39850e-7": "7.9173e-6"})
    edit(case / "system/fvSolution", {"1e-8; relTol 0.001": "1e-12; relTol 1e-6"})


def conducting_wall(case: Path, kappa: float) -> None:
    """compositeTank, with the blowdown's gas, numerics and cells at the wall. x points down."""
    shutil.copytree(TUTORIALS / "compositeTank", case)
    steel = f"rho 7800; Cp 500; kappa {kappa};"
    (case / "tank").write_text(
        "gas nitrogen; radius 0.1365; length 1.524; boreRadius 0.06;\n"
        f"liner {{ thickness 0.005; {steel} }} wrap {{ thickness 0.02; {steel} }}\n"
        "startPressure 1.5e7; startTemperature 288; ambientTemperature 288;\n"
        f"ambientHeatTransfer 5; duration {END};\n"
    )
    gas = case / "0.orig/gas"
    for name in ("U", "k", "omega", "nut", "alphat"):
        shutil.copy(BLOWDOWN / "0.orig" / name, gas)
        edit(gas / name, {"valve": "inlet", "walls": '"gas_to_.*"'})
    edit(gas / "T", {r"realGasTotalTemperature; T0 \S+": "realGasOrificeTemperature;"})
    edit(case / "constant/g", {r"\(0 0 0\)": "(9.81 0 0)"})
    edit(case / "constant/gas/turbulenceProperties", {"kEpsilon": "kOmegaSST"})
    shutil.copy(BLOWDOWN / "system/fvSchemes", case / "system")
    loop = "PIMPLE { momentumPredictor no; nOuterCorrectors 2; nCorrectors 2; }"
    edit(case / "system/fvSolution", {"epsilon": "omega", "1e-3": "1e-5", "PIMPLE.*": loop})
    along = "(0.4572 10 3.3) (0.9144 16 0.5) (0.1524 16 0.00333) ($tl 2 1) ($tw 5 3)"
    mesh = {
        r"\naxial [^;]*": f"\naxial ({along})",
        r"\nradial [^;]*": "\nradial ((0.0765 25 0.001) ($tl 2 1) ($tw 5 3))",
        r"\(\$tw 5 0.3\) \(\$tl 1 1\)": "($tw 5 0.3) ($tl 2 1)",
        r"\(40 2 1\)": "(49 3 1)",
        r"\(40 30 1\)": "(49 32 1)",
        r"\(6 30 1\)": "(7 32 1)",
    }
    edit(case / "system/blockMeshDict", mesh)
    steps = {r"maxCo +5000": "maxCo 5", r"maxDeltaT[^;]*": "maxDeltaT 0.04", "1e-4": "1e-3"}
    edit(case / "system/controlDict", steps)


def wall_and_buoyancy(case: Path) -> None:
    conducting_wall(case, 16)
    add_buoyancy(case / "constant/gas")


VARIANTS: dict[str, Callable[[Path], None]] = {
    "tutorial": lumped_wall,
    "buoyancy": buoyancy,
    "quarter": quarter,
    "carbonSteel": lambda case: conducting_wall(case, 45),
    "stainless": lambda case: conducting_wall(case, 16),
    "stainlessAndBuoyancy": wall_and_buoyancy,
}


def report(case: Path) -> str:
    region, wall = ("gas", "gas_to_liner") if (case / "tank").exists() else ("", "walls")
    means = read_table(next((case / "postProcessing" / region / "gas").glob("*/*")))
    T = times(case)[-1] / region / "T"
    inner = read_field(T, wall)
    figures = (means[-1, 1 if region else 2], read_field(T).min(), inner.min(), np.median(inner))
    return " | ".join(f"{kelvin:.1f}" for kelvin in figures)


if __name__ == "__main__":
    if len(sys.argv) < 2 or not set(sys.argv[2:]) <= set(VARIANTS):
        raise SystemExit(f"{__doc__}The variants are {', '.join(VARIANTS)}.")
    print(f"| at {END} s, in K | mean gas | coldest cell | coldest wall face | median wall face |")
    for variant in sys.argv[2:] or VARIANTS:
        folder = Path(sys.argv[1], variant)
        VARIANTS[variant](folder)
        edit(folder / "Allrun", {r"\ncheck[^\n]*": ""})
        subprocess.run([folder / "Allrun"], check=True, stdout=subprocess.DEVNULL)
        print(f"| {variant} | {report(folder)} |", flush=True)
