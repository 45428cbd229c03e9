"""Write water.dat, the coefficients of IAPWS-IF97, from those that the iapws package holds."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import iapws
from iapws import _iapws97Constants as release

HEADER = f"""\
# Written by generate.py from the coefficients in iapws {iapws.__version__} (GPL-3.0).
source IAPWS R7-97 (2012), the Industrial Formulation 1997 for water and steam
molarMass_kg_mol 0.018015257
gasConstant_J_kgK 461.526
criticalTemperature_K 647.096
criticalPressure_Pa 22.064e6
criticalDensity_kg_m3 322
# The boundary between regions 2 and 3, equation 5, in MPa and K.
boundary23 348.05185628969 -1.1671859879975 0.0010192970039326
# The saturation line, equation 30: n1 to n10.
saturation 1167.0521452767 -724213.16703206 -17.073846940092 12020.82470247 -3232555.0322333 \
14.91510861353 -4823.2657361591 405113.40542057 -0.23855557567849 650.17534844798
# Each term is n x^I y^J, written n I J, with x = x0 + xSlope p/p* and y = y0 + T*/T.
# Region 3 has x = rho/rhoc and y = Tc/T. An ideal term is n (T*/T)^J, written n J.
"""

VARIABLES = {
    1: "pStar_Pa 16.53e6\nTStar_K 1386\nx0 7.1\nxSlope -1\ny0 -1.222",
    2: "pStar_Pa 1e6\nTStar_K 540\nx0 0\nxSlope 1\ny0 -0.5",
    3: "logDelta 1.0658070028513",
    5: "pStar_Pa 1e6\nTStar_K 1000\nx0 0\nxSlope 1\ny0 0",
}


def table(key: str, region: int, columns: list[str]) -> Iterator[str]:
    values: list[Any] = [getattr(release, f"Region{region}_{name}").tolist() for name in columns]
    for row in zip(*values, strict=True):
        yield " ".join([key, *map(str, row)])


def lines() -> Iterator[str]:
    for region, variables in VARIABLES.items():
        yield f"\n[region{region}]\n{variables}"
        if region in (2, 5):
            yield from table("ideal", region, ["cp0_no", "cp0_Jo"])
        yield from table("term", region, ["n", "Li", "Lj"])


if __name__ == "__main__":
    (Path(__file__).parent / "water.dat").write_text(HEADER + "\n".join(lines()) + "\n")
