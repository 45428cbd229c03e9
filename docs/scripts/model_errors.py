"""Each model's error against the reference one, on a grid of states. Needs realGasProps."""

import io
import subprocess
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Values = NDArray[np.float64]
Mask = NDArray[np.bool_]

POINTS = 36
PRESSURES = np.geomspace(1e5, 1e8, POINTS)
SYMBOLS = {"rho": "ρ", "cp": "cp", "c": "c", "mu": "μ", "kappa": "k"}
COLUMNS = list(SYMBOLS)
EQUATIONS = ["perfectGas", "SoaveRedlichKwong", "PengRobinson", "LeeKesler", "SchreiberPitzer"]
DICTIONARY = """
FoamFile {{ version 2.0; format ascii; class dictionary; object thermophysicalProperties; }}
thermoType
{{
    type heRhoThermo; mixture pureMixture; properties realGas; energy sensibleEnthalpy;
    equationOfState {equation}; transport {transport};
}}
mixture {{ fluid {fluid}; {entries} }}
"""


@dataclass(frozen=True)
class Fluid:
    name: str
    title: str
    temperatures: tuple[float, float]
    # The critical point only divides the map into regions.
    Tc: float
    pc: float
    rhoc: float
    # A state that users meet: p and T.
    typical: tuple[float, float]

    def grid_temperatures(self) -> Values:
        return np.geomspace(*self.temperatures, POINTS, dtype=np.float64)

    def states(self) -> Values:
        """Rows of p and T: the grid, isobar by isobar, and last the typical state."""
        T, p = np.meshgrid(self.grid_temperatures(), PRESSURES)
        return np.vstack([np.column_stack([p.ravel(), T.ravel()]), self.typical])


FLUIDS = [
    Fluid("air", "Air", (80, 1000), 132.5, 3.786e6, 342.7, (3e7, 300)),
    Fluid("nitrogen", "Nitrogen", (80, 1000), 126.2, 3.396e6, 313.3, (2e7, 300)),
    Fluid("carbonDioxide", "Carbon dioxide", (220, 1000), 304.1, 7.377e6, 467.6, (1e7, 320)),
    Fluid("methane", "Methane", (100, 620), 190.6, 4.599e6, 162.7, (2.5e7, 300)),
    Fluid("hydrogen", "Hydrogen", (20, 1000), 33.14, 1.296e6, 31.25, (7e7, 300)),
]


@dataclass
class Errors:
    """One model at Fluid.states()."""

    model: str
    # Signed, in per cent; NaN where the state is refused, in the other phase, or has no reference.
    percent: dict[str, Values]
    refused: Mask
    other_phase: Mask


@dataclass
class Survey:
    fluid: Fluid
    # These leave out the typical state, and the states that have no reference.
    regions: dict[str, Mask]
    equations: list[Errors] = field(default_factory=list)
    transports: list[Errors] = field(default_factory=list)


def properties(fluid: Fluid, equation: str, transport: str, entries: str = "") -> dict[str, Values]:
    """COLUMNS at the fluid's states, with NaN where the model refuses one."""
    states = fluid.states()
    with tempfile.TemporaryDirectory() as case:
        Path(case, "constant").mkdir()
        Path(case, "constant/thermophysicalProperties").write_text(
            DICTIONARY.format(
                equation=equation, transport=transport, fluid=fluid.name, entries=entries
            )
        )
        done = subprocess.run(
            ["realGasProps", "-case", case, "-states", "-", "-csv"]
            + ["-columns", ",".join(["row", *COLUMNS])],
            input="p,T\n" + "".join(f"{p},{T}\n" for p, T in states.tolist()),
            capture_output=True,
            text=True,
        )
    # A crash also leaves rows out, and must not be counted as refusals.
    answered = done.stdout.count("\n") - 1
    if answered < 1 or answered + done.stderr.count("standard input, line") != len(states):
        raise SystemExit(f"{fluid.name}, {equation}, {transport}: {done.stderr[-2000:]}")
    rows = np.loadtxt(io.StringIO(done.stdout), delimiter=",", skiprows=1, ndmin=2)
    table = np.full((len(states), len(COLUMNS)), np.nan)
    table[rows[:, 0].astype(int) - 1] = rows[:, 1:]
    return dict(zip(COLUMNS, table.T, strict=True))


def sutherland_entries(fluid: Fluid, reference: dict[str, Values]) -> str:
    """As and Ts by least squares, from the reference viscosity at 1 bar and 250 K or more."""
    T = fluid.grid_temperatures()
    warm = T >= 250
    slope, intercept = np.polyfit(1 / T[warm], (np.sqrt(T) / reference["mu"][:POINTS])[warm], 1)
    return f"transport {{ As {1 / intercept}; Ts {slope / intercept}; }}"


def is_liquid(fluid: Fluid, values: dict[str, Values]) -> Mask:
    return (fluid.states()[:, 1] < fluid.Tc) & (values["rho"] > fluid.rhoc)


def regions(fluid: Fluid, reference: dict[str, Values]) -> dict[str, Mask]:
    reduced_p, reduced_T = (fluid.states() / [fluid.pc, fluid.Tc]).T
    mapped = ~np.isnan(reference["rho"])
    mapped[-1] = False
    critical = (reduced_T > 0.95) & (reduced_T < 1.3) & (reduced_p > 0.5)
    liquid = is_liquid(fluid, reference) & ~critical
    return {
        "gas": mapped & ~critical & ~liquid,
        "critical": mapped & critical,
        "liquid": mapped & liquid,
    }


def survey(fluid: Fluid) -> Survey:
    reference = properties(fluid, "Helmholtz", "reference")
    known = ~np.isnan(reference["rho"])
    result = Survey(fluid, regions(fluid, reference))

    def errors(model: str, values: dict[str, Values], names: list[str]) -> Errors:
        refused = known & np.isnan(values["rho"])
        other = known & ~refused & (is_liquid(fluid, values) != is_liquid(fluid, reference))
        # The perfect gas has no saturation line to misplace: its liquid is simply wrong.
        other &= model != "perfectGas"
        percent = {n: np.where(other, np.nan, 100 * (values[n] / reference[n] - 1)) for n in names}
        return Errors(model, percent, refused, other)

    for equation in EQUATIONS:
        # A constant viscosity refuses no state, so each refusal is the equation's own.
        values = properties(fluid, equation, "const", "transport { mu 1e-5; Pr 1; }")
        result.equations.append(errors(equation, values, COLUMNS[:3]))

    transports = [("sutherland", sutherland_entries(fluid, reference)), ("polynomial", "")]
    for model in ("Chung", "Lucas"):
        transports += [(model, ""), (f"{model} fitted", "fittedDiluteGas true;")]
    if fluid.name == "air":
        transports.append(("Kadoya", ""))
    for model, entries in transports:
        values = properties(fluid, "Helmholtz", model.split()[0], entries)
        result.transports.append(errors(model, values, COLUMNS[3:]))
    return result
