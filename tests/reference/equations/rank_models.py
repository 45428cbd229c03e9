"""Compare the general models with CoolProp's reference equations, over all its pure fluids.

The default equation of state rests on this table. Needs CoolProp, and realGasProps on the path.
"""

import csv
import math
import statistics
import subprocess
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from CoolProp import CoolProp

MODELS = ["PengRobinson", "SchreiberPitzer", "LeeKesler"]
# Reduced temperatures and pressures.
REGIONS = {
    "vapour": [(0.7, 0.02), (0.8, 0.1), (0.9, 0.3), (0.95, 0.5)],
    "liquid": [(tr, pr) for tr in (0.6, 0.75, 0.9) for pr in (1, 5)],
    "critical": [(tr, pr) for tr in (1.01, 1.05) for pr in (0.9, 1.1, 1.3, 2)],
    "gas": [(tr, pr) for tr in (1.1, 1.3, 2, 3) for pr in (0.5, 2, 5, 15)],
    "gas, pr 50": [(tr, 49) for tr in (1.1, 1.3, 2, 3)],
}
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


def main() -> None:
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
