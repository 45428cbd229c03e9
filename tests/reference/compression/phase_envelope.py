#!/usr/bin/env python3
"""Writes envelope.csv: dew and bubble pressures of mixtures, by CoolProp's Peng-Robinson."""

from pathlib import Path

import CoolProp

MIXTURES: list[tuple[dict[str, float], list[float]]] = [
    ({"methane": 0.9, "propane": 0.1}, [160, 190]),
    ({"methane": 0.5, "decane": 0.5}, [350, 450]),
    ({"propane": 0.5, "butane": 0.5}, [250, 350]),
    ({"nitrogen": 0.7812, "argon": 0.0092, "oxygen": 0.2096}, [80, 110]),
]

lines = [f"# CoolProp {CoolProp.__version__}, PR without kij", "fluid,T,pDew,pBubble"]
for mixture, temperatures in MIXTURES:
    names = [
        f"n-{n.title()}" if n in ("decane", "butane", "propane") else n.title() for n in mixture
    ]
    state = CoolProp.AbstractState("PR", "&".join(names))
    state.set_mole_fractions(list(mixture.values()))
    fluid = "air" if "argon" in mixture else ",".join(f"{n}:{x}" for n, x in mixture.items())
    for t in temperatures:
        pressures = []
        for quality in (1, 0):
            state.update(CoolProp.QT_INPUTS, quality, t)
            pressures.append(f"{state.p():.6g}")
        lines.append(f'"{fluid}",{t},{",".join(pressures)}')
(Path(__file__).parent / "envelope.csv").write_text("\n".join(lines) + "\n")
