"""Writes lennardJones.dat from the transport data of GRI-Mech 3.0, as Cantera has them."""

from pathlib import Path

import cantera

DEBYE = 1e-21 / cantera.light_speed

lines = [
    f"# Written by generate.py from GRI-Mech 3.0 (Smith et al.), in Cantera {cantera.__version__}.",
    "# name, well depth [K], diameter [Å], dipole moment [debye], polarisability [Å³]",
]
for species in cantera.Species.list_from_file("gri30.yaml"):
    data = species.transport
    values = (
        data.well_depth / cantera.boltzmann,
        1e10 * data.diameter,
        data.dipole / DEBYE,
        1e30 * data.polarizability,
    )
    lines.append(" ".join([species.name.lower(), *(f"{x:.6g}" for x in values)]))
(Path(__file__).parent / "lennardJones.dat").write_text("\n".join(lines) + "\n")
