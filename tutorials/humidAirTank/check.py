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
ideal_p, ideal_content = lumped["idealFinalPressure_Pa"], 1e6 * lumped["idealWaterLeft_kg_kg"]
content = 1e6 * water / (air + water)

checks = Checks()
name = f"final pressure {p[-1] / 1e5:.2f} bar against {expected_p / 1e5:.2f}"
checks.close(name, p[-1], expected_p, 0.02)
name = f"water removed {removed[-1]:.1f} g/m³ against {expected_removed:.1f}"
checks.close(name, removed[-1], expected_removed, 0.02)
checks.close("water held and removed against the initial water", held + removed, held[0], 1e-4)
checks.close("dry air against the initial dry air", air, air[0], 1e-4)
print(
    f"The air ends at {temperature[-1]:.1f} K with {content[-1]:.0f} mg/kg of water. The ideal gas "
    f"and the ideal saturation rule predict {ideal_p / 1e5:.1f} bar and {ideal_content:.0f} mg/kg."
)


def level(value: float) -> tuple[Array, Array]:
    return t[[0, -1]], np.full(2, value)


panels = [
    Panel(
        "t [s]",
        "p [bar]",
        (t, p / 1e5),
        level(expected_p / 1e5),
        level(ideal_p / 1e5),
    ),
    Panel(
        "t [s]",
        "water in the air [mg/kg]",
        (t, content),
        level(1e6 * lumped["waterLeft_kg_kg"]),
        level(ideal_content),
    ),
]
plot("Moist air at 200 bar cools in a tank and dries", panels, "lumped end state")
checks.finish()
