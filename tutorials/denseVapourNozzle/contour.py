"""Writes system/contour: our own smooth wall, or the one in a file with x_m,halfHeight_m."""

import sys
from pathlib import Path

import numpy as np
from comparison import measurements

THROAT_X, THROAT_Y = 0.0864, 0.0084

if len(sys.argv) > 1:
    x, y = measurements(Path(sys.argv[1]), "x_m", "halfHeight_m")
else:
    x = np.linspace(-0.018, 0.123, 142)
    narrowing = np.sin(np.pi / 2 * np.clip(1 - x / THROAT_X, 0, 1)) ** 2
    widening = np.sin(np.pi / 2 * np.clip((x - THROAT_X) / 0.06, 0, 1)) ** 2
    y = THROAT_Y + 0.0276 * narrowing + 0.0043 * widening

lines = [f"inletX {x[0]}; inletY {y[0]}; outletX {x[-1]}; outletY {y[-1]};"]
for name, z in (("back", 0), ("front", 0.001)):
    points = " ".join(f"({a} {b} {z})" for a, b in zip(x[1:-1], y[1:-1], strict=True))
    lines.append(f"{name} ({points});")
Path("system/contour").write_text("\n".join(lines) + "\n")
