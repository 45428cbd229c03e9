"""The isenthalps of air and hydrogen from 300 bar and 300 K down to 20 bar."""

import numpy as np
from gases import RealGas, write_answers


def isenthalp(gas: RealGas) -> list[list[float]]:
    h = gas.pT(3e7, 300).h
    return [[p, gas.ph(p, h).T] for p in np.linspace(3e7, 2e6, 29)]


for fluid in ("Air", "Hydrogen"):
    write_answers("throttle", fluid, "p,T", isenthalp, prefix=f"{fluid.lower()}-")
