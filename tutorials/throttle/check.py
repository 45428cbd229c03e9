"""Compares the temperature change through the plug with the isenthalp."""

from pathlib import Path

import numpy as np
from comparison import Panel, known_answers, plot
from foamcheck import Checks, read_field, times

checks = Checks()
panels = []
for fluid, case in (("air", "."), ("hydrogen", "variants/hydrogen")):
    real, ideal = known_answers(f"{fluid}-")
    p, T = np.broadcast_arrays(*(read_field(times(Path(case))[-1] / name) for name in "pT"))
    change = T[-1] - 300
    exact = np.interp(-p[-1], -real["p"], real["T"]) - 300
    checks.close(f"{fluid} changes by {change:+.2f} K against {exact:+.2f}", change, exact, 0.02)
    curves = [(p / 1e5, T), *((gas["p"] / 1e5, gas["T"]) for gas in (real, ideal))]
    panels.append(Panel("p [bar]", f"T of {fluid} [K]", curves[0], curves[1], curves[2]))

plot("Throttling from 300 bar and 300 K", panels, "isenthalp")
checks.finish()
