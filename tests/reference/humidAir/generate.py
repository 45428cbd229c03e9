"""Writes the reference values of humid air, and the lumped answer of the tank tutorial.

Needs CoolProp, iapws and scipy.
"""

import json
from collections.abc import Iterable, Sequence
from itertools import product
from pathlib import Path

import g8_10
import numpy as np
from CoolProp.CoolProp import HAPropsSI, PropsSI
from iapws._iapws import _Ice, _Sublimation_Pressure
from scipy.optimize import brentq

HERE = Path(__file__).resolve().parent
RP_1485 = "ASHRAE RP-1485, by CoolProp's HAPropsSI"


def write(name: str, source: str, header: str, rows: Iterable[Sequence[float]]) -> None:
    lines = [",".join(f"{value:.11g}" for value in row) for row in rows]
    (HERE / name).write_text("\n".join([f"# {source}; generate.py", header, *lines]) + "\n")


def saturation() -> Iterable[Sequence[float]]:
    """Mostly between the points that kij is fitted to, and with the corners of its range."""
    temperatures = [250, 257, 265, 273.15, 273.5, 283, 293.15, 305, 318, 335, 355, 365, 370]
    pressures = [1e4, 101325, 3e5, 1.5e6, 3.5e6, 5.5e6, 8.5e6, 1e7]
    for t, p in product([*temperatures, 400, 440, 473], pressures):
        if t < 300 or PropsSI("P", "T", t, "Q", 0, "Water") < 0.9 * p:
            yield p, t, HAPropsSI("W", "T", t, "P", p, "R", 1)


def wet_bulb(p: float, t: float, w: float, h: float) -> float:
    """HAPropsSI's own search fails at high pressure, so solve the saturator's balance with it."""

    def balance(bulb: float) -> float:
        w_sat, h_sat = (HAPropsSI(name, "T", bulb, "P", p, "R", 1) for name in ("W", "Hda"))
        ice = bulb < 273.16
        water = 1e3 * _Ice(bulb, p / 1e6)["h"] if ice else PropsSI("H", "T", bulb, "P", p, "Water")
        return float(h + (w_sat - w) * water - h_sat)

    if p < 1e6:
        return float(HAPropsSI("Twb", "T", t, "P", p, "W", w))
    return float(brentq(balance, t - 15, t))


def psychrometrics() -> Iterable[Sequence[float]]:
    outputs = ("W", "Tdp", "Hda", "Sda", "Vda")
    for p, t, rh in product([7e4, 101325, 8e5, 3e6], [253.15, 268, 293.15, 313, 340], [0.1, 0.7]):
        w, dew, h, s, v = (HAPropsSI(name, "T", t, "P", p, "R", rh) for name in outputs)
        yield p, t, rh, w, dew, wet_bulb(p, t, w, h), h, s, v


def dense() -> Iterable[Sequence[float]]:
    for p, t in product([5e6, 2e7, 5e7], [230, 260, 300, 370, 450]):
        y = g8_10.saturated(p, t)
        state = g8_10.at_pressure(p, t, 1 - y)
        yield p, t, y, *(state[name] for name in ("rho", "h", "s", "cp", "c"))


def condensate() -> Iterable[Sequence[float]]:
    for t, p in product([150, 230, 273.15], [1e5, 4e7]):
        yield p, t, 1e6 * _Sublimation_Pressure(t), 1e3 * _Ice(t, p / 1e6)["h"]
    for t, p in product([273.17, 300, 400, 473, 550], [7e6, 9e7]):
        yield p, t, PropsSI("P", "T", t, "Q", 0, "Water"), PropsSI("H", "T", t, "P", p, "Water")


def lumped_tank() -> dict[str, float]:
    """A rigid tank keeps its dry air, and ends saturated at the temperature of its wall."""
    p0, t0, y0, wall = 2e7, 340.0, 0.001, 290.0
    rho0 = g8_10.at_pressure(p0, t0, 1 - y0)["rho"]
    y = 0.0
    for _ in range(4):
        rho = rho0 * (1 - y0) / (1 - y)
        p = g8_10.state(wall, rho, 1 - max(y, 1e-9))["p"]
        y = g8_10.saturated(p, wall)
    ideal_y = 0.621957 * PropsSI("P", "T", wall, "Q", 0, "Water") / (p0 * wall / t0)
    return {
        "initialRH": y0 / g8_10.saturated(p0, t0),
        "wallTemperature_K": wall,
        "finalPressure_Pa": p,
        "waterRemoved_kg_m3": rho0 - rho,
        "waterLeft_kg_kg": y,
        "idealFinalPressure_Pa": p0 * wall / t0,
        "idealWaterLeft_kg_kg": ideal_y,
    }


def main() -> None:
    write("saturation.csv", RP_1485, "p,T,w", saturation())
    write("psychrometrics.csv", RP_1485, "p,T,RH,w,Tdew,Twb,h,s,v", psychrometrics())
    write("dense.csv", "Saturated air of IAPWS G8-10, by iapws", "p,T,Y,rho,h,s,cp,c", dense())
    source = "IAPWS-95 by CoolProp; IAPWS R10-06 and R14-08 (sublimation) by iapws"
    write("condensate.csv", source, "p,T,vapourPressure,h", condensate())
    tank = {name: float(np.format_float_scientific(x, 6)) for name, x in lumped_tank().items()}
    source = "IAPWS G8-10 by the iapws package; tests/reference/humidAir/generate.py"
    text = json.dumps({"source": source, **tank}, indent=2)
    (HERE.parents[2] / "tutorials/humidAirTank/lumped.json").write_text(text + "\n")


if __name__ == "__main__":
    main()
