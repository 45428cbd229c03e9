"""The Peng-Robinson equation in its textbook form, written apart from the library to check it."""

from dataclasses import dataclass

import numpy as np
from foamcheck import Array
from numpy.typing import ArrayLike

R = 8.31446261815324
ROOT2 = np.sqrt(2.0)


@dataclass(frozen=True)
class Gas:
    """Constants in SI units, with the molar mass in kg/mol."""

    molar_mass: float
    Tc: float
    pc: float
    omega: float

    def b(self) -> float:
        return 0.0777960739 * R * self.Tc / self.pc

    def root_a(self, T: Array) -> tuple[Array, Array]:
        """The square root of a(T), and its slope."""
        kappa = 0.37464 + 1.54226 * self.omega - 0.26992 * self.omega**2
        critical = np.sqrt(0.4572355289 / self.pc) * R * self.Tc
        slope = -critical * kappa / (2 * np.sqrt(T * self.Tc))
        return critical * (1 + kappa * (1 - np.sqrt(T / self.Tc))), slope


class PengRobinson:
    """One gas, or two by the van der Waals rule. Results are per kilogram, on the gas branch."""

    def __init__(
        self, gas: Gas, other: Gas | None = None, other_mass: ArrayLike = 0.0, kij: float = 0.0
    ) -> None:
        self.gases = (gas, other or gas)
        self.kij = kij
        moles = np.asarray(other_mass, dtype=float) / self.gases[1].molar_mass
        self.molar_mass = 1 / (moles + (1 - np.asarray(other_mass, dtype=float)) / gas.molar_mass)
        self.x = moles * self.molar_mass
        self.b = (1 - self.x) * gas.b() + self.x * self.gases[1].b()

    def _a(self, T: Array) -> tuple[Array, Array]:
        (r1, s1), (r2, s2) = (gas.root_a(T) for gas in self.gases)
        w1, w2, cross = (1 - self.x) ** 2, self.x**2, 2 * self.x * (1 - self.x) * (1 - self.kij)
        return (
            w1 * r1**2 + w2 * r2**2 + cross * r1 * r2,
            2 * w1 * r1 * s1 + 2 * w2 * r2 * s2 + cross * (r1 * s2 + r2 * s1),
        )

    def pressure(self, rho: Array, T: Array) -> Array:
        v = self.molar_mass / rho
        return np.asarray(R * T / (v - self.b) - self._a(T)[0] / (v * (v + 2 * self.b) - self.b**2))

    def density(self, p: Array, T: Array) -> Array:
        """By bisection, for p or T above the critical point, where there is one root."""
        low, high = np.zeros(()), np.asarray(self.molar_mass / self.b)
        for _ in range(70):
            rho = (low + high) / 2
            too_dense = self.pressure(rho, T) > p
            low, high = np.where(too_dense, low, rho), np.where(too_dense, rho, high)
        return np.asarray(rho)

    def _attraction(self, rho: Array) -> Array:
        v = self.molar_mass / rho
        ratio = (v + (1 + ROOT2) * self.b) / (v + (1 - ROOT2) * self.b)
        return np.asarray(np.log(ratio) / (2 * ROOT2 * self.b))

    def residual_energy(self, rho: Array, T: Array) -> Array:
        a, slope = self._a(T)
        return np.asarray((T * slope - a) * self._attraction(rho) / self.molar_mass)

    def entropy_of_density(self, rho: Array, T: Array) -> Array:
        """The entropy, less the integral of the ideal gas's cv/T."""
        free_volume = self.molar_mass / rho - self.b
        molar = R * np.log(free_volume) + self._a(T)[1] * self._attraction(rho)
        return np.asarray(molar / self.molar_mass)
