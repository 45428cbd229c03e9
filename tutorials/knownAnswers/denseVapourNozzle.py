"""The mass flux of MDM through a sonic throat, from the total state of the nozzle."""

from gases import RealGas, write_answers
from scipy.optimize import minimize_scalar


def throat(gas: RealGas) -> list[list[float]]:
    total = gas.pT(904388, 542.125)
    peak = minimize_scalar(lambda p: -gas.mass_flux(total, p), bounds=(4e5, 8e5))
    return [[peak.x, -peak.fun]]


write_answers("denseVapourNozzle", "MDM", "p,massFlux", throat)
