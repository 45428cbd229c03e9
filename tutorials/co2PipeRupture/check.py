"""Compares the speed of each pressure level with the isentrope's and, given a file, with tests."""

import argparse
from pathlib import Path

import numpy as np
from comparison import Panel, known_answer, measurements, plot
from foamcheck import Array, Checks, read_field, times


def wave_speed(case: Path, levels: Array) -> Array:
    """Between the last two times, which leaves out how the opening began."""
    places = []
    for time in times(case)[-2:]:
        p = np.maximum.accumulate(read_field(time / "p"))
        places.append(np.interp(levels, p, read_field(time / "Cx")))
    return np.asarray((places[1] - places[0]) / 0.05)


parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("-measured", type=Path, metavar="FILE", help="columns test,p_Pa,waveSpeed_m_s")
measured = parser.parse_args().measured

checks = Checks()
panels = []
for name, case, test in (
    ("cold", Path(), "Munkejord_8"),
    ("warm", Path("variants/warm"), "Munkejord_6"),
):
    exact = known_answer(name)
    p, speed = exact["p"], exact["waveSpeed"]
    step = np.argmin(np.diff(speed))
    plateau = p[step]
    # A level next to a corner of the curve, or one that hardly moves, has no clear speed.
    clear = (np.abs(p / plateau - 1) > 0.03) & (p < 0.97 * p[0]) & (speed > 10)
    checks.close(f"{name}: wave speed", wave_speed(case, p[clear]), speed[clear], 0.02)
    last = times(case)[-1]
    on_plateau = 0.1 * np.linspace(speed[step + 1], speed[step], 12)[2:-2]
    found = np.interp(on_plateau, read_field(last / "Cx"), read_field(last / "p"))
    checks.close(f"{name}: plateau", found, plateau, 0.01)

    levels = np.linspace(p[-1], 0.995 * p[0], 400)
    curve = (wave_speed(case, levels), levels / 1e5)
    panels.append(Panel("wave speed [m/s]", "p [bar]", curve, (speed, p / 1e5)))
    if measured:
        pressure, seen = measurements(measured, "p_Pa", "waveSpeed_m_s", test=test)
        panels[-1].more[test] = (seen, pressure / 1e5)
        above = pressure > 1.05 * plateau
        error = np.median(wave_speed(case, pressure[above]) / seen[above] - 1)
        by_speed = np.argsort(seen)
        level = np.interp(speed[step : step + 2].mean(), seen[by_speed], pressure[by_speed])
        print(f"{test}: speed {error:+.1%} above the plateau, plateau {plateau / level - 1:+.1%}")

plot("A pipe of dense CO2 is opened to the air", panels, "isentrope")
checks.finish()
