"""Closes the flame's balances, and compares its peak with Cantera's equilibrium."""

from pathlib import Path

import numpy as np
from comparison import Panel, known_answer, plot
from foamcheck import Array, Checks, read_field, times

ON_AXIS = slice(0, 80)
AT_OUTLET = slice(-80, None)
before, last = times(Path())[-2:]


def on_patch(name: str, patch: str) -> Array:
    return (
        read_field(last / name)[AT_OUTLET] if patch == "outlet" else read_field(last / name, patch)
    )


def flow(per_species: str, patch: str) -> float:
    """What the species take out through a patch."""
    carried = sum(each * on_patch(name, patch) for name, each in known_answer(per_species).items())
    return float(np.sum(read_field(last / "phi", patch) * carried))


patches = ("fuel", "oxygen", "outlet")
mass = np.array([np.sum(read_field(last / "phi", patch)) for patch in patches])
hydrogen = np.array([flow("hydrogenShare", patch) for patch in patches])
oxygen = mass - hydrogen
released = -sum(flow("formationEnthalpy", patch) for patch in patches)
gained = sum(np.sum(read_field(last / "phi", x) * on_patch("h", x)) for x in patches)

checks = Checks()
checks.close("the element hydrogen, out against in", hydrogen[2], -hydrogen[0], 0.01)
checks.close("the element oxygen", oxygen[2], -oxygen[1], 0.01)
checks.close("sensible enthalpy gained against heat released", gained, released, 0.01)
x, T, rho = (read_field(last / name)[ON_AXIS] for name in ("Cx", "T", "rho"))
peak = known_answer("peak")["T"][0]
checks.close(f"the peak of {T.max():.0f} K against equilibrium", T.max(), peak, 0.03)
checks.close("steady", T.max(), read_field(before / "T")[ON_AXIS].max(), 0.002)

mm = 1e3 * x
fractions = {name: (mm, read_field(last / name)[ON_AXIS]) for name in ("H2", "O2", "OH")}
panels = [
    Panel("x [mm]", "T [K]", (mm, T), (mm, np.full_like(mm, peak))),
    Panel("x [mm]", "density [kg/m³]", (mm, rho), scale="log"),
    Panel(
        "x [mm]", "mass fraction of H2O", (mm, read_field(last / "H2O")[ON_AXIS]), more=fractions
    ),
]
plot("Hydrogen burns against cold oxygen at 80 bar", panels, "equilibrium")
checks.finish()
