"""IAPWS G8-10 by the iapws package, in SI units. `a` is the mass fraction of dry air."""

import warnings

import numpy as np
from iapws import IAPWS95
from iapws._iapws import _Ice
from iapws.humidAir import HumidAir
from scipy.optimize import newton

# The package warns of metastable ice, and of each virial coefficient's range.
warnings.simplefilter("ignore")


def state(t: float, rho: float, a: float) -> dict[str, float]:
    f = HumidAir()._fav(t, rho, a)
    properties = HumidAir._prop(t, rho, f)
    return {
        "p": 1e6 * properties["P"],
        "rho": rho,
        "h": 1e3 * properties["h"],
        "s": 1e3 * properties["s"],
        "cp": 1e3 * properties["cp"],
        "c": properties["w"],
        "muWater": 1e3 * HumidAir._coligative(rho, a, f)["muw"],
    }


def at_pressure(p: float, t: float, a: float) -> dict[str, float]:
    rho = newton(lambda rho: state(t, rho, a)["p"] / p - 1, p / (290 * t + 7e-4 * p), rtol=1e-13)
    return state(t, rho, a)


def saturated(p: float, t: float) -> float:
    """The mass fraction of water at which its chemical potential is the condensate's."""
    g = 1e3 * (_Ice(t, p / 1e6)["g"] if t < 273.16 else IAPWS95(T=t, P=p / 1e6).g)
    y = 0.622 * 611 * np.exp(5000 / 273.16 - 5000 / t) / p
    for _ in range(50):
        miss = (g - at_pressure(p, t, 1 - y)["muWater"]) / (461.5 * t)
        y *= np.exp(miss)
        if abs(miss) < 1e-9:
            return float(y)
    raise ArithmeticError(f"no saturation at {p} Pa and {t} K")
