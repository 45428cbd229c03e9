"""Closes the tank's balances of mass and energy, and plots it beside any measurements given."""

import argparse
import re
import subprocess
from pathlib import Path

import numpy as np
from comparison import Panel, history, measurements, plot
from foamcheck import Array, Checks

WEDGES = 72


def setting(key: str) -> float:
    command = ["foamDictionary", "tank", "-value", "-entry", key]
    return float(subprocess.run(command, capture_output=True, text=True, check=True).stdout)


def header(function_object: str, key: str) -> float:
    """A volume or an area, of the wedge."""
    text = next((Path("postProcessing") / function_object).glob("*/*")).read_text()
    return float(re.findall(rf"{key}\s*:\s*(\S+)", text)[0])


def integral(rate: Array) -> Array:
    """From the end of the first step, as Euler's scheme sums it."""
    return np.concatenate([[0], np.cumsum(rate[1:] * np.diff(t))])


parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("-measured", type=Path, help="a CSV file with the columns t_s,p_Pa,Tgas_K")
file = parser.parse_args().measured

t, T, h, K = history("gas/gas")
_, mass, p_volume = history("gas/content")
inflow = -history("gas/inflow")[1]
p = p_volume / header("gas/content", "Volume")
layers = {name: history(f"{name}/{name}")[1] for name in ("liner", "wrap")}
in_wall = sum(setting(f"{x}.rho") * setting(f"{x}.Cp") * (layers[x] - layers[x][0]) for x in layers)
in_gas = mass * (h + K) - p_volume
ambient = setting("ambientTemperature") * header("wrap/outside", "Area")
lost = integral(setting("ambientHeatTransfer") * (history("wrap/outside")[1] - ambient))
supplied = integral(inflow * history("gas/supply")[1:].sum(axis=0))

print(f"\nThe gas ends with {WEDGES * mass[-1]:.4g} kg at {p[-1] / 1e5:.1f} bar and {T[-1]:.1f} K.")
print(f"The wall has taken up {WEDGES * np.asarray(in_wall)[-1] / 1e3:.4g} kJ.\n")
checks = Checks()
passed = integral(np.abs(inflow))[-1]
checks.below(
    "mass, of what has passed", np.max(np.abs(mass - mass[0] - integral(inflow))) / passed, 1e-3
)
missing = supplied - lost - in_wall - (in_gas - in_gas[0])
checks.below("energy, of the wall's heat", np.max(np.abs(missing)) / np.max(np.abs(in_wall)), 0.01)

pressure = Panel("t [s]", "p [bar]", (t, p / 1e5))
temperature = Panel("t [s]", "mass-averaged T of the gas [K]", (t, T))
for name, weighted in layers.items():
    temperature.more[f"mean of the {name}"] = (
        t[::40],
        weighted[::40] / header(f"{name}/{name}", "Volume"),
    )
if file:
    when, pascal = measurements(file, "t_s", "p_Pa", Tgas_K="")
    pressure.more["measured"] = when, pascal / 1e5
    off = 100 * (np.interp(when, t, p) / pascal - 1)
    print(f"p is {off.min():+.1f} to {off.max():+.1f} % off, and {off[-1]:+.1f} % at the end.")
    when, kelvin = measurements(file, "t_s", "Tgas_K", p_Pa="")
    temperature.more["measured gas"] = when, kelvin
    errors = np.interp(when, t, T) - kelvin
    checks.below(
        f"measured T, {errors.min():+.1f} to {errors.max():+.1f} K off", np.max(np.abs(errors)), 4
    )
plot("A tank with a liner and a wrap", [pressure, temperature])
checks.finish()
