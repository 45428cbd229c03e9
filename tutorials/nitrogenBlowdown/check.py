"""Compares the blowdown with a lumped model and, if a file is given, with measurements."""

import argparse
from pathlib import Path

import numpy as np
from comparison import Curve, Panel, history, known_answers, measurements, plot
from foamcheck import Checks, read_field, times

VOLUME = np.pi * 0.1365**2 * 1.524
SERIES = {"p": "bar", "T_gas_low": "K", "T_gas_high": "K", "T_wall_inner": "K"}


def read_measurements(path: Path) -> dict[str, Curve]:
    """Rows of series,time_s,value,unit under that header, for each of SERIES."""
    measured = {}
    for series, unit in SERIES.items():
        t, value = measurements(path, "time_s", "value", series=series, unit=unit)
        measured[series] = (np.sort(t), value[np.argsort(t)])
    return measured


parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("-measured", type=Path, metavar="FILE", help=read_measurements.__doc__)
path = parser.parse_args().measured
measured = read_measurements(path) if path else {}

real, ideal = known_answers()
t, p, T = history("gas")
mass = history("density")[1] * VOLUME
outflow = 72 * history("outflow")[1]

checks = Checks()
start = (t > 0.02) & (t < 0.2)
exact_flow = np.exp(np.interp(t[start], real["t"], np.log(real["massFlow"])))
checks.close("choked mass flow at the start", outflow[start], exact_flow, 0.005)
checks.close("mass lost against mass let out", mass[0] - mass[-1], outflow[1:] @ np.diff(t), 1e-3)
above = real["p"] > 1e6
lumped = real["p"][above]
checks.close(
    "pressure down to 10 bar, lumped model", np.interp(real["t"][above], t, p), lumped, 0.1
)
# The lumped gas is well mixed and this one is stratified, so compare heat, not temperatures.
wall = history("steel")[1]
cooling = 288 - np.interp(real["t"][above][-1], t, wall)
checks.close(
    "heat from the wall by then, lumped model", cooling, 288 - real["Twall"][above][-1], 0.1
)

written = times(Path())
write_times = np.array([float(folder.name) for folder in written])
coldest = np.array([np.min(read_field(folder / "T")) for folder in written])
pressure = Panel(
    "t [s]",
    "p [bar]",
    (t, p / 1e5),
    (real["t"], real["p"] / 1e5),
    (ideal["t"], ideal["p"] / 1e5),
    scale="log",
)
temperature = Panel(
    "t [s]", "mass-averaged T [K]", (t, T), (real["t"], real["T"]), (ideal["t"], ideal["T"])
)
temperature.more["OpenFOAM, coldest cell"] = (write_times, coldest)
steel = Panel(
    "t [s]", "wall T [K]", (t, wall), (real["t"], real["Twall"]), (ideal["t"], ideal["Twall"])
)

if measured:
    when, bar = measured["p"]
    above = bar >= 9.95
    checks.close(
        "pressure down to 10 bar, measured", np.interp(when[above], t, p) / 1e5, bar[above], 0.1
    )
    low, high = np.min(measured["T_gas_low"][1]), np.min(measured["T_gas_high"][1])
    for name, value in (("mean T", np.min(T)), ("T of any cell", np.min(coldest))):
        checks.that(
            f"lowest {name} inside the measured band",
            bool(low <= value <= high),
            f"{value:.1f} K ({low:.1f} to {high:.1f})",
        )
    pressure.more["measured"] = measured.pop("p")
    steel.more["measured, inner face"] = measured.pop("T_wall_inner")
    temperature.more.update({f"measured {name}": curve for name, curve in measured.items()})

plot("Blowdown of nitrogen from 150 bar", [pressure, temperature, steel], "lumped")
checks.finish()
