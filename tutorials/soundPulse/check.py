"""Times the pulse between two microphones, and looks for what the outlet sends back."""

from pathlib import Path

import numpy as np
from comparison import Panel, history, known_answers, plot
from foamcheck import Array, Checks, read_field, times

AMBIENT, HEIGHT, WIDTH = 3e7, 5e3, 0.07
NEAR, FAR = 0.30125, 0.70125

real, ideal = known_answers()
t, near, far = history("microphones")


def arrival(p: Array) -> float:
    """The pulse's centroid, which the mesh's dispersion does not shift. An echo comes later."""
    passing = np.abs(t - t[np.argmax(p)]) < 6e-4
    return float(np.average(t[passing], weights=p[passing] - AMBIENT))


speed = (FAR - NEAR) / (arrival(far) - arrival(near))
echo = (read_field(times(Path())[-1] / "p") - AMBIENT) / HEIGHT

checks = Checks()
checks.close(f"speed {speed:.2f} m/s against c = {real['c'][0]:.2f}", speed, real["c"], 0.003)
checks.close("height of the pulse at the far microphone", np.max(far) - AMBIENT, HEIGHT, 0.05)
checks.below("share of the pulse left in the tube", np.mean(echo) / (WIDTH * np.pi**0.5), 0.005)
checks.below("height of the echo, over the pulse's", np.max(np.abs(echo)), 0.02)


def bell(x: float, c: Array) -> tuple[Array, Array]:
    return 1e3 * t, HEIGHT * np.exp(-(((x - c * t) / WIDTH) ** 2))


panels = [
    Panel(
        "t [ms]",
        f"p - 300 bar at {x:.1f} m [Pa]",
        (1e3 * t, p - AMBIENT),
        bell(x, real["c"]),
        bell(x, ideal["c"]),
    )
    for x, p in ((NEAR, near), (FAR, far))
]
plot("A sound pulse in air at 300 bar and 300 K", panels)
checks.finish()
