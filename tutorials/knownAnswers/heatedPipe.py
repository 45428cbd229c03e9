"""The enthalpy that CO2 at 80 bar has gained since 295 K, against its temperature."""

import numpy as np
from gases import RealGas, write_answers

PRESSURE, INLET_TEMPERATURE = 8e6, 295.0


def isobar(gas: RealGas) -> list[list[float]]:
    inlet = gas.pT(PRESSURE, INLET_TEMPERATURE)
    # Even steps of enthalpy crowd the points where cp peaks.
    return [[gain, gas.ph(PRESSURE, inlet.h + gain).T] for gain in np.linspace(0, 4e5, 161)]


write_answers("heatedPipe", "CO2", "enthalpyGain,T", isobar)
