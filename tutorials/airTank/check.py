"""Compares the tank with the isentrope and the mass balance, and plots it."""

import re
from pathlib import Path

import numpy as np
from comparison import Panel, plot
from foamcheck import Array, Checks, read_table

CASE = Path(__file__).resolve().parent
P0, T0 = 3e7, 300.0
GAMMA, GAS_CONSTANT = 1.4, 287.05
FIRST_COLUMN = {"PengRobinson": 0, "Helmholtz": 3}


def entry(file: Path, key: str) -> str:
    found = re.search(rf"\b{key}[\s:]+([^\s;]+)", file.read_text())
    if found is None:
        raise SystemExit(f"FAIL  there is no '{key}' in {file}")
    return found[1]


def isentrope(equation: str) -> Array:
    """Rows of rho, p and T, in rising order."""
    if equation not in FIRST_COLUMN:
        raise SystemExit(f"FAIL  the known answer is for {list(FIRST_COLUMN)}, not {equation}")
    first = FIRST_COLUMN[equation]
    return np.loadtxt(CASE / "isentrope.csv", delimiter=",")[:, first : first + 3].T


def main() -> None:
    history = CASE / "postProcessing/tank/0/volFieldValue.dat"
    t, p, T, rho = read_table(history).T
    volume = float(entry(history, "Volume"))
    delivered = float(entry(CASE / "0/U", "massFlowRate")) * t
    equation = entry(CASE / "constant/thermophysicalProperties", "equationOfState")

    # The known answer takes nothing from the run but the tank's volume.
    known_rho, known_p, known_T = isentrope(equation)
    expected_rho = known_rho[-1] - delivered / volume
    expected_p = np.interp(expected_rho, known_rho, known_p)
    expected_T = np.interp(expected_rho, known_rho, known_T)

    ideal_mass = P0 * volume / (GAS_CONSTANT * T0)
    ideal_delivered = ideal_mass * (1 - (p / P0) ** (1 / GAMMA))
    ideal_T = T0 * (p / P0) ** (1 - 1 / GAMMA)
    real_rho, real_p, real_T = isentrope("Helmholtz")
    real_delivered = volume * (real_rho[-1] - np.interp(p[-1], real_p, real_rho))

    print(f"\n{1e3 * volume:.1f} litres of air, from {P0 / 1e5:.0f} to {p[-1] / 1e5:.1f} bar")
    print(f"{'':34}{'delivered':>10}{'final T':>11}")
    for name, mass, temperature in (
        (f"this run, {equation}", volume * (known_rho[-1] - rho[-1]), T[-1]),
        ("reference equation's isentrope", real_delivered, np.interp(p[-1], real_p, real_T)),
        ("ideal gas", ideal_delivered[-1], ideal_T[-1]),
    ):
        print(f"  {name:32}{mass:7.3f} kg{temperature:9.1f} K")
    print()
    panels = [
        Panel(
            "air delivered [kg]",
            label,
            (delivered, run),
            (delivered, known),
            (ideal_delivered, ideal),
        )
        for label, run, known, ideal in (
            ("mean pressure [bar]", p / 1e5, expected_p / 1e5, p / 1e5),
            ("mean temperature [K]", T, expected_T, ideal_T),
        )
    ]
    plot(f"Emptying a tank of air, {equation}", panels, "isentrope")

    checks = Checks()
    checks.close("mean pressure follows the isentrope", p, expected_p, 5e-3)
    checks.close("mean temperature follows the isentrope", T, expected_T, 5e-3)
    lost = volume * (rho[0] - rho) - (delivered - delivered[0])
    checks.below("mass balance, of the mass delivered", np.max(np.abs(lost)) / delivered[-1], 1e-4)
    checks.close("the tank ends near 100 bar", p[-1], 1e7, 0.05)
    checks.finish()


if __name__ == "__main__":
    main()
