"""Compares the filling tank with a lumped balance of mass and energy."""

import numpy as np
from comparison import Panel, history, known_answers, plot
from foamcheck import Checks

real, ideal = known_answers()
t, p, T = history("gas")
rho = history("density")[1]

checks = Checks()
checks.below(
    f"final T {T[-1]:.2f} K against {real['T'][-1]:.2f} (ideal gas {ideal['T'][-1]:.2f})",
    T[-1] - real["T"][-1],
    1,
)
checks.close("final pressure against the supply's", p[-1], real["p"][-1], 1e-4)
checks.close("mass through the fill", rho, np.interp(t, real["t"], real["rho"]), 0.005)

panels = [
    Panel("t [s]", label, (t, values), (real["t"], real[name]), (ideal["t"], ideal[name]))
    for name, label, values in (
        ("p", "p [Pa]", p),
        ("T", "mass-averaged T [K]", T),
        ("rho", "mean density [kg/m³]", rho),
    )
]
plot("An insulated hydrogen tank filled from 50 to 700 bar", panels, "lumped")
checks.finish()
