"""Prints CoolProp's time for the benchmark's states from p and h, as a Markdown table."""

import importlib.util
import time

if importlib.util.find_spec("CoolProp") is None:
    raise SystemExit("There is no table for CoolProp, which Python does not have.")

import CoolProp
import numpy as np

GAS = {"Methane": 0.9, "Ethane": 0.05, "Propane": 0.02, "Nitrogen": 0.02, "CO2": 0.01}
ROWS = [
    ("air", {"Air": 1}, (1e6, 3e7), (250, 500)),
    ("hydrogen", {"Hydrogen": 1}, (1e6, 9e7), (230, 400)),
    ("supercritical CO2", {"CO2": 1}, (8e6, 2e7), (290, 400)),
    ("supercritical water", {"Water": 1}, (2.3e7, 3e7), (600, 800)),
    ("natural gas", GAS, (1e6, 3e7), (250, 500)),
]
# Every 37th cell of the benchmark's cube.
CENTRES = (np.indices((30, 30, 30)).reshape(3, -1).T[::37] + 0.5) / 30


def spread(ends, wave_number):
    return np.mean(ends) + 0.5 * np.ptp(ends) * np.sin(CENTRES @ wave_number)


def made(backend, fractions):
    state = CoolProp.AbstractState(backend, "&".join(fractions))
    if len(fractions) > 1:
        state.set_mole_fractions(list(fractions.values()))
        state.specify_phase(CoolProp.iphase_supercritical)
    return state


def nanoseconds(state, pairs):
    outputs = (
        state.T,
        state.rhomass,
        state.cpmass,
        state.cvmass,
        state.viscosity,
        state.conductivity,
    )
    best = np.inf
    for _ in range(3):
        start = time.thread_time_ns()
        for h, p in pairs:
            state.update(CoolProp.HmassP_INPUTS, h, p)
            for output in outputs:
                output()
        best = min(best, (time.thread_time_ns() - start) / len(pairs))
    return f"{best:.0f}"


print(
    f"| CoolProp {CoolProp.__version__}, from Python | direct, ns a state | bicubic, ns a state |"
)
print("| --- | --- | --- |")
for name, fractions, pressures, temperatures in ROWS:
    direct = made("HEOS", fractions)
    pairs = []
    for p, T in zip(spread(pressures, (7, 2, 1)), spread(temperatures, (1, 6, 3)), strict=True):
        direct.update(CoolProp.PT_INPUTS, p, T)
        pairs.append((direct.hmass(), float(p)))
    pure = len(fractions) == 1
    bicubic = nanoseconds(made("BICUBIC&HEOS", fractions), pairs) if pure else "not timed"
    print(f"| {name} | {nanoseconds(direct, pairs if pure else pairs[::30])} | {bicubic} |")
