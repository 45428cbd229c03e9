"""Write the reference values of the equations of state, and check the copied IAPWS tables.

Needs CoolProp, iapws, numpy and scipy.
"""

import csv
import math
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import corresponding_states
import iapws
from CoolProp import CoolProp
from iapws import iapws97

HERE = Path(__file__).parent
FLUIDS = ["air", "argon", "CO2", "helium", "hydrogen", "methane", "nitrogen", "oxygen", "water"]
COOLPROP = f"CoolProp {CoolProp.get_global_param_string('version')}"
Row = tuple[Any, ...]


def write(name: str, source: str, header: str, rows: Iterable[Row]) -> None:
    lines = [f"# {source}; written by generate.py", header]
    lines += [",".join(x if isinstance(x, str) else f"{x:.12g}" for x in row) for row in rows]
    (HERE / name).write_text("\n".join(lines) + "\n")


def read(name: str) -> Iterator[dict[str, float]]:
    lines = (line for line in (HERE / name).read_text().splitlines() if not line.startswith("#"))
    for row in csv.DictReader(lines):
        yield {key: float(text) for key, text in row.items() if key != "given"}


def check(row: dict[str, float], **oracle: float) -> None:
    """Each copied value must be the oracle's, to one unit in the ninth digit."""
    for key, value in oracle.items():
        if abs(value - row[key]) > 10 ** (math.floor(math.log10(abs(value))) - 8):
            raise ValueError(f"{key} of {row} should be {value}")


def check_copied_tables() -> None:
    water = CoolProp.AbstractState("HEOS", "Water")
    for row in read("iapws95-single-phase.csv"):
        water.update(CoolProp.DmassT_INPUTS, row["rho"], row["T"])
        check(row, p=water.p(), cv=water.cvmass(), c=water.speed_sound(), s=water.smass())
    for row in read("iapws95-saturation.csv"):
        for quality, phase in enumerate(["Liquid", "Vapour"]):
            water.update(CoolProp.QT_INPUTS, quality, row["T"])
            values = {"rho": water.rhomass(), "h": water.hmass(), "s": water.smass()}
            check(row, p=water.p(), **{key + phase: x for key, x in values.items()})
    for row in read("if97-single-phase.csv"):
        region = getattr(iapws97, f"_Region{row['region']:.0f}")
        by_density = row["region"] == 3
        x = region(1 / row["v"], row["T"]) if by_density else region(row["T"], row["p"] / 1e6)
        check(row, p=1e6 * x["P"], v=x["v"], h=1e3 * x["h"], s=1e3 * x["s"], cp=1e3 * x["cp"])
        check(row, e=1e3 * x["h"] - 1e6 * x["P"] * x["v"], c=x["w"])
    for row in read("if97-saturation.csv"):
        check(row, T=iapws97._TSat_P(row["p"] / 1e6))


def helmholtz_states() -> Iterator[Row]:
    """Gas, liquid and supercritical states over each equation's range, on our datum."""
    for fluid in FLUIDS:
        state = CoolProp.AbstractState("HEOS", fluid)
        state.update(CoolProp.DmolarT_INPUTS, 1e-9, 298.15)
        h0 = state.hmass()
        s0 = state.smass() + state.gas_constant() / state.molar_mass() * math.log(state.p() / 1e5)
        tc, pc = state.T_critical(), state.p_critical()
        cold = state.Tmin() * 1.1
        for t in (cold, (cold + tc) / 2, 0.98 * tc, 1.002 * tc, 1.1 * tc, 300, state.Tmax()):
            for p in (100, 0.2 * pc, 0.99 * pc, 1.03 * pc, 2 * pc, 3e7, 0.95 * state.pmax()):
                try:
                    state.update(CoolProp.PT_INPUTS, p, t)
                except ValueError:
                    continue  # solid
                # CoolProp's values belong to its last iterate until the density is given again.
                state.update(CoolProp.DmassT_INPUTS, state.rhomass(), t)
                caloric = state.cpmass(), state.speed_sound(), state.hmass() - h0
                yield fluid, p, t, state.rhomass(), *caloric, state.smass() - s0


def helmholtz_saturation() -> Iterator[Row]:
    for fluid in FLUIDS[1:]:
        state = CoolProp.AbstractState("HEOS", fluid)
        span = state.T_critical() - state.Tmin()
        for below in (0.999, 0.7, 0.4, 0.1, 0.01, 1e-3, 1e-4):
            state.update(CoolProp.QT_INPUTS, 0, state.T_critical() - below * span)
            vapour = state.saturated_vapor_keyed_output(CoolProp.iDmass)
            yield fluid, state.T(), state.p(), state.rhomass(), vapour


def if97_states() -> Iterator[Row]:
    for t in (273.15, 350, 450, 550, 623.15, 625, 640, 648, 670, 720, 800, 1073.15, 1080, 2273.15):
        for p in (1e3, 1e5, 5e6, 17e6, 21e6, 23e6, 50e6, 100e6):
            if t <= 1073.15 or p <= 50e6:
                x = iapws.IAPWS97(P=p / 1e6, T=t)
                yield p, t, x.rho, 1e3 * x.cp, 1e3 * x.cv, x.w


if __name__ == "__main__":
    check_copied_tables()
    write("helmholtz-states.csv", COOLPROP, "fluid,p,T,rho,cp,c,h,s", helmholtz_states())
    write(
        "helmholtz-saturation.csv",
        COOLPROP,
        "fluid,T,p,rhoLiquid,rhoVapour",
        helmholtz_saturation(),
    )
    write("if97-states.csv", f"iapws {iapws.__version__}", "p,T,rho,cp,cv,c", if97_states())
    write(
        "corresponding-states.csv",
        "corresponding_states.py, which works from Z alone",
        "model,omega,Tr,pr,Z,hResidual,logFugacity",
        corresponding_states.rows(),
    )
