"""Compares the cooled tank with a lumped calculation, and closes its balances of air and water."""

import json
import re
from pathlib import Path

import numpy as np
from comparison import Panel, history, plot
from foamcheck import Array, Checks

lumped = json.loads(Path("lumped.json").read_text())
volume = float(re.findall(r"with volume (\S+)", Path("log.rhoReactingBuoyantFoam").read_text())[0])
t, p, temperature = history("mean")
_, air, water = history("content")
_, _, removed, _ = history("condensation")

# In g/m³. Nothing condenses in the first step, so its record is the initial content.
removed, held = 1e3 * removed / volume, 1e3 * water / volume
expected_p, expected_removed = lumped["finalPressure_Pa"], 1e3 * lumped["waterRemoved_kg_m3"]

checks = Checks()
name = f"final pressure {p[-1] / 1e5:.2f} bar against {expected_p / 1e5:.2f}"
checks.close(name, p[-1], expected_p, 0.02)
name = f"water removed {removed[-1]:.1f} g/m³ against {expected_removed:.1f}"
checks.close(name, removed[-1], expected_removed, 0.02)
checks.close("water held and removed against the initial water", held + removed, held[0], 1e-4)
checks.close("dry air against the initial dry air", air, air[0], 1e-4)
print(
    f"The air ends at {temperature[-1]:.1f} K with {1e6 * water[-1] / (air + water)[-1]:.0f} mg/kg "
    f"of water. The ideal gas and the ideal saturation rule predict "
    f"{lumped['idealFinalPressure_Pa'] / 1e5:.1f} bar and {1e6 * lumped['idealWaterLeft_kg_kg']:.0f} mg/kg."
)


def level(value: float) -> tuple[Array, Array]:
    return t[[0, -1]], np.full(2, value)


panels = [
    Panel(
        "t [s]",
        "p [bar]",
        (t, p / 1e5),
        level(expected_p / 1e5),
        level(lumped["idealFinalPressure_Pa"] / 1e5),
    ),
    Panel(
        "t [s]",
        "water in the air [mg/kg]",
        (t, 1e6 * water / (air + water)),
        level(1e6 * lumped["waterLeft_kg_kg"]),
        level(1e6 * lumped["idealWaterLeft_kg_kg"]),
    ),
]
plot("Moist air at 200 bar cools in a tank and dries", panels, "lumped end state")
checks.finish()
