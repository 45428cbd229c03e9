"""Compares the shock tube with the exact Riemann solution."""

from pathlib import Path

import numpy as np
from comparison import Panel, known_answers, plot
from foamcheck import Array, Checks, read_field, times

real, ideal = known_answers()
# The last rows of the solution are the tail of the fan, and both sides of the contact and shock.
tail, contact, shock = real["x"][[-6, -4, -2]]


def profile(case: str, name: str) -> tuple[Array, Array]:
    values = read_field(times(Path(case))[-1] / name)
    values = values[:, 0] if name == "U" else values
    return (np.arange(values.size) + 0.5) / values.size - 0.5, values


def density_error(case: str) -> float:
    x, rho = profile(case, "rho")
    return float(np.mean(np.abs(rho - np.interp(x, real["x"], real["rho"]))) / np.mean(rho))


checks = Checks()
for place, start, end, row in (("fan", tail, contact, -5), ("shock", contact, shock, -3)):
    errors = []
    for name in ("p", "U", "rho", "T"):
        x, values = profile(".", name)
        middle_half = np.abs(x - (start + end) / 2) < (end - start) / 4
        errors.append(np.max(np.abs(values[middle_half] / real[name][row] - 1)))
    checks.below(f"p, U, rho and T on the plateau behind the {place}", max(errors), 0.003)

l1 = np.array([density_error(case) for case in ("variants/100", "variants/200", ".")])
orders = np.log2(l1[:-1] / l1[1:])
checks.that(
    "the density error falls with the mesh",
    # A second-order scheme smears a contact with order 2/3, and a shock with order 1.
    bool(np.all(orders > 0.6)),
    f"{', '.join(f'{error:.2g}' for error in l1)}; order {min(orders):.2f} (at least 0.6)",
)

labels = {"p": "p [Pa]", "U": "U [m/s]", "rho": "density [kg/m³]", "T": "T [K]"}
panels = [
    Panel("x [m]", label, profile(".", name), (real["x"], real[name]), (ideal["x"], ideal[name]))
    for name, label in labels.items()
]
plot("Nitrogen, 600 against 100 bar, after 0.6 ms", panels)
checks.finish()
