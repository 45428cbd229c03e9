"""Checks each run against its own equation's isentrope, and compares all with the reference."""

import importlib.util
import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from foamcheck import Array, Checks, read_table

CASE = Path(__file__).resolve().parent
P0, T0, P_END = 3e7, 300.0, 1e7
GAMMA, GAS_CONSTANT = 1.4, 287.05
FIRST_COLUMN = {"PengRobinson": 0, "Helmholtz": 3, "SchreiberPitzer": 6}
COLOURS = {"PengRobinson": "tab:orange", "Helmholtz": "tab:green", "SchreiberPitzer": "tab:blue"}


@dataclass
class Emptying:
    """A tank's mean state, as the mass delivered grows."""

    name: str
    delivered: Array
    p: Array
    T: Array

    def at(self, p: Array | float) -> tuple[Array, Array]:
        """The mass delivered and T at that pressure; NaN if the tank does not get there."""
        mass, T = (np.interp(p, self.p[::-1], y[::-1], np.nan) for y in (self.delivered, self.T))
        return np.asarray(mass), np.asarray(T)

    def errors(self, reference: "Emptying", p: Array | float) -> tuple[Array, Array]:
        """Of the mass delivered in per cent, and of T in K."""
        (mass, T), (true_mass, true_T) = self.at(p), reference.at(p)
        return 100 * (mass / true_mass - 1), T - true_T


def entry(file: Path, key: str) -> str:
    found = re.search(rf"\b{key}[\s:]+([^\s;]+)", file.read_text())
    if found is None:
        raise SystemExit(f"FAIL  there is no '{key}' in {file}")
    return found[1]


def history(case: Path) -> Path:
    file = case / "postProcessing/tank/0/volFieldValue.dat"
    if not file.is_file():
        raise SystemExit(f"FAIL  there is no {file}: run ./Allrun")
    return file


def isentrope(equation: str, volume: float) -> Emptying:
    """The known answer, which takes nothing from the run but the tank's volume."""
    if equation not in FIRST_COLUMN:
        raise SystemExit(f"FAIL  the known answer is for {list(FIRST_COLUMN)}, not {equation}")
    first = FIRST_COLUMN[equation]
    rho, p, T = np.loadtxt(CASE / "isentrope.csv", delimiter=",")[::-1, first : first + 3].T
    return Emptying(equation, volume * (rho[0] - rho), p, T)


def ideal_gas(volume: float) -> Emptying:
    p = np.linspace(P0, 0.95 * P_END, 200)
    delivered = P0 * volume / (GAS_CONSTANT * T0) * (1 - (p / P0) ** (1 / GAMMA))
    return Emptying("ideal gas", delivered, p, T0 * (p / P0) ** (1 - 1 / GAMMA))


def read_run(case: Path) -> tuple[Emptying, Array]:
    """The run, and the mean density at each of its steps."""
    t, p, T, rho = read_table(history(case)).T
    equation = entry(case / "constant/thermophysicalProperties", "equationOfState")
    return Emptying(equation, float(entry(case / "0/U", "massFlowRate")) * t, p, T), rho


def check_run(checks: Checks, run: Emptying, rho: Array, volume: float) -> None:
    known, name = isentrope(run.name, volume), run.name
    for label, values, expected in (("p", run.p, known.p), ("T", run.T, known.T)):
        along = np.interp(run.delivered, known.delivered, expected)
        checks.close(f"{name}: mean {label} follows its isentrope", values, along, 5e-3)
    checks.close(f"{name}: mass delivered at 100 bar", run.at(P_END)[0], known.at(P_END)[0], 5e-3)
    lost = volume * (rho[0] - rho) - (run.delivered - run.delivered[0])
    checks.below(f"{name}: mass balance", np.max(np.abs(lost)) / run.delivered[-1], 1e-4)


def print_table(reference: Emptying, others: list[Emptying]) -> None:
    print(f"  {'':24}{'delivered':>10}{'error':>10}{'final T':>11}{'error':>9}")
    for tank in (reference, *others):
        (mass, T), (mass_error, T_error) = tank.at(P_END), tank.errors(reference, P_END)
        errors = ("", "") if tank is reference else (f"{mass_error:+.1f} %", f"{T_error:+.1f} K")
        print(f"  {tank.name:24}{mass:7.3f} kg{errors[0]:>10}{T:9.1f} K{errors[1]:>9}".rstrip())
    print()


def plot(reference: Emptying, others: list[Emptying]) -> None:
    if importlib.util.find_spec("matplotlib") is None:
        print("No plot: Python has no matplotlib.")
        return
    from matplotlib.figure import Figure

    figure = Figure(figsize=(11, 7.6), layout="constrained")
    figure.suptitle("Emptying a tank of air: three runs and the ideal gas, against the reference")
    panels = [figure.add_subplot(2, 2, index + 1) for index in range(4)]
    # At the start nothing is delivered, and a relative error has no meaning.
    p = np.linspace(0.95 * P0, P_END, 100)
    for tank in (*others, reference):
        is_run = tank.name in COLOURS
        label = f"OpenFOAM, {tank.name}" if is_run else tank.name
        colour = COLOURS.get(tank.name, "black" if tank is reference else "gray")
        line = "-" if is_run or tank is reference else "--"
        width = 2.5 if is_run else 1.2
        for axes, y in zip(panels, (*tank.at(p), *tank.errors(reference, p)), strict=True):
            axes.plot(p / 1e5, y, line, color=colour, linewidth=width, label=label)
    labels = "air delivered [kg]", "mean T [K]", "error in air delivered [%]", "error in T [K]"
    for axes, label in zip(panels, labels, strict=True):
        axes.set(xlabel="mean pressure [bar]", ylabel=label, xlim=(P0 / 1e5, P_END / 1e5))
        axes.grid(alpha=0.3)
    panels[0].legend()
    figure.savefig(CASE / "result.png", dpi=100)
    print(f"The plot is {CASE / 'result.png'}")


def main() -> None:
    cases = [CASE, CASE / "variants/SchreiberPitzer", CASE / "variants/Helmholtz"]
    runs = [read_run(case) for case in cases]
    volume = float(entry(history(CASE), "Volume"))
    reference = isentrope("Helmholtz", volume)
    reference.name = "reference (CoolProp)"
    others = [*(run for run, _ in runs), ideal_gas(volume)]

    print(f"\n{1e3 * volume:.1f} litres of air, from {P0 / 1e5:.0f} to {P_END / 1e5:.0f} bar")
    print_table(reference, others)
    plot(reference, others)

    checks = Checks()
    for run, rho in runs:
        check_run(checks, run, rho, volume)
    checks.finish()


if __name__ == "__main__":
    main()
