"""Writes lennardJones.dat from the transport data of GRI-Mech 3.0, as Cantera has them."""

from pathlib import Path

import cantera

DEBYE = 1e-21 / cantera.light_speed
# The database's names, where its formula is spelt otherwise than the mechanism's name.
NAMES = {"NH3": "ammonia", "CH3OH": "methanol", "HCN": "hydrogenCyanide", "CH3CHO": "acetaldehyde"}
WITH_HELIUM = "example_data/ammonia-CO-H2-Alzueta-2023.yaml"

helium = [x for x in cantera.Species.list_from_file(WITH_HELIUM) if x.name == "HE"]
lines = [
    f"# Written by generate.py from GRI-Mech 3.0 (Smith et al.), in Cantera {cantera.__version__}.",
    "# Helium is from Alzueta et al., Combust. Flame 257 (2023) 112438, in the same release.",
    "# name, well depth [K], diameter [Å], dipole moment [debye], polarisability [Å³]",
]
for species in cantera.Species.list_from_file("gri30.yaml") + helium:
    data = species.transport
    values = (
        data.well_depth / cantera.boltzmann,
        1e10 * data.diameter,
        data.dipole / DEBYE,
        1e30 * data.polarizability,
    )
    name = NAMES.get(species.name, species.name).lower()
    lines.append(" ".join([name, *(f"{x:.6g}" for x in values)]))
(Path(__file__).parent / "lennardJones.dat").write_text("\n".join(lines) + "\n")
