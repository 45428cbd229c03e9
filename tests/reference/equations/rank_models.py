"""Compare the general models with CoolProp's reference equations, over all its pure fluids.

The default equation of state rests on this table. Needs CoolProp, and realGasProps on the path.
"""

import csv
import itertools
import math
import statistics
import subprocess
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from CoolProp import CoolProp

MODELS = ["PengRobinson", "SoaveRedlichKwong", "SchreiberPitzer", "LeeKesler"]
# Reduced temperatures and pressures.
REGIONS: dict[str, list[tuple[float, float]]] = {
    "vapour": [(0.7, 0.002), (0.8, 0.04), (0.9, 0.2), (0.95, 0.45)],
    "liquid": [(tr, pr) for tr in (0.6, 0.75, 0.9) for pr in (1, 5)],
    "critical": [(tr, pr) for tr in (1.01, 1.05) for pr in (0.9, 1.1, 1.3, 2)],
    "gas": [(tr, pr) for tr in (1.1, 1.3, 2, 3) for pr in (0.5, 2, 5, 15)],
    "gas, pr 50": [(tr, 49) for tr in (1.1, 1.3, 2, 3)],
}
MIXTURES = [
    {"N2": 0.78, "O2": 0.21, "Ar": 0.01},
    {"methane": 0.9, "ethane": 0.1},
    {"methane": 0.7, "H2": 0.3},
    {"N2": 0.85, "CO2": 0.15},
]
PROPERTIES = ["rho", "cp", "c"]
Case = tuple[str, float, float, list[float]]


def cases(state: Any) -> Iterator[Case]:
    for region, points in REGIONS.items():
        for tr, pr in points:
            p, t = round(pr * state.p_critical()), round(tr * state.T_critical(), 3)
            if state.Tmin() < t < state.Tmax() and p < state.pmax():
                try:
                    state.update(CoolProp.PT_INPUTS, p, t)
                except ValueError:
                    continue  # solid
                yield region, p, t, [state.rhomass(), state.cpmass(), state.speed_sound()]


def answers(fluid: str, model: str, asked: list[Case]) -> dict[tuple[float, float], list[float]]:
    """The states that the model serves."""
    with tempfile.NamedTemporaryFile("w", suffix=".csv") as states:
        states.write("p,T\n" + "".join(f"{p},{t}\n" for _, p, t, _ in asked))
        states.flush()
        options = ["-fluid", fluid, "-eos", model, "-states", states.name, "-csv"]
        run = subprocess.run(
            ["realGasProps", *options], capture_output=True, text=True, check=False
        )
    rows = (row for row in csv.DictReader(run.stdout.splitlines()) if row["rho"])
    return {(float(r["p"]), float(r["T"])): [float(r[key]) for key in PROPERTIES] for r in rows}


def mixture_errors() -> Iterator[str]:
    """The worst errors from 250 to 500 K and from 1 to 30 MPa."""
    for mixture in MIXTURES:
        state = CoolProp.AbstractState("HEOS", "&".join(mixture))
        state.set_mole_fractions(list(mixture.values()))
        state.specify_phase(CoolProp.iphase_supercritical)
        asked: list[Case] = []
        for p, t in itertools.product((1e6, 1e7, 2e7, 3e7), (250, 300, 400, 500)):
            state.update(CoolProp.PT_INPUTS, p, t)
            asked.append(("gas", p, t, [state.rhomass(), state.cpmass(), state.speed_sound()]))
        fluid = ",".join(f"{name}:{x}" for name, x in mixture.items())
        for model in MODELS:
            served = answers(fluid, model, asked)
            worst = (
                max(abs(served[p, t][i] / expected[i] - 1) for _, p, t, expected in asked)
                for i in range(len(PROPERTIES))
            )
            yield f"| `{fluid}` | `{model}` | " + " | ".join(f"{100 * x:.1f}" for x in worst) + " |"


def main() -> None:
    print("\n".join(mixture_errors()))
    errors: dict[tuple[str, str], list[list[float]]] = defaultdict(list)
    totals: dict[str, int] = defaultdict(int)
    fluids = 0
    for name in CoolProp.get_global_param_string("FluidsList").split(","):
        if CoolProp.get_fluid_param_string(name, "pure") != "true":
            continue
        asked = list(cases(CoolProp.AbstractState("HEOS", name)))
        served = {
            m: answers(CoolProp.get_fluid_param_string(name, "CAS"), m, asked) for m in MODELS
        }
        if not any(served.values()):
            continue  # not in the database under this number
        fluids += 1
        for region, p, t, expected in asked:
            totals[region] += 1
            for model in MODELS:
                if (p, t) in served[model]:
                    pairs = zip(served[model][p, t], expected, strict=True)
                    errors[region, model].append([100 * abs(a / b - 1) for a, b in pairs])
    print(f"{fluids} fluids; median and 95th percentile of the error in %")
    print("| region | model | served, % |", " | ".join(PROPERTIES), "|")
    for region in REGIONS:
        for model in MODELS:
            rows = errors[region, model]
            cells = [
                f"{statistics.median(x):.1f} / {statistics.quantiles(x, n=20)[-1]:.1f}"
                for x in zip(*rows, strict=True)
                if len(x) > 1
            ]
            share = math.floor(100 * len(rows) / totals[region])
            print(f"| {region} | `{model}` | {share} |", " | ".join(cells), "|")


if __name__ == "__main__":
    main()
