"""Compares the place of the Mach disc with the correlation of Ashkenas and Sherman (1966)."""

from pathlib import Path

import numpy as np
from comparison import Panel, plot
from foamcheck import Checks, read_field, times

DIAMETER, AMBIENT = 1e-3, 101325
ON_AXIS = slice(0, 70)


def disc(time: Path) -> float:
    """Where the axis, past its highest Mach number, has lost half of that."""
    x, mach = (read_field(time / name)[ON_AXIS] for name in ("Cx", "Ma"))
    peak = int(np.argmax(mach))
    past = peak + int(np.argmax(mach[peak:] < mach[peak] / 2))
    return float(np.interp(mach[peak] / 2, mach[[past, past - 1]], x[[past, past - 1]]))


checks = Checks()
panels = []
for bar, case in ((350, Path()), (700, Path("variants/700bar"))):
    places = [disc(time) for time in times(case)[-4:]]
    known = 0.67 * DIAMETER * np.sqrt(bar * 1e5 / AMBIENT)
    checks.close(f"{bar} bar: the Mach disc at {1e3 * places[-1]:.1f} mm", places[-1], known, 0.1)
    x, mach = (read_field(times(case)[-1] / name)[ON_AXIS] for name in ("Cx", "Ma"))
    cell = np.interp(places[-1], x, np.gradient(x))
    moved = np.max(np.abs(np.array(places) - np.mean(places))) / cell
    checks.below(f"{bar} bar: its motion in the last quarter, in cells", moved, 1)
    line = (np.array([1e3 * known] * 2), np.array([0, mach.max()]))
    panels.append(Panel("x [mm]", f"Mach number on the axis, {bar} bar", (1e3 * x, mach), line))

plot("Hydrogen leaks through a hole of 1 mm", panels, "correlation")
checks.finish()
