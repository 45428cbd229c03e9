#!/usr/bin/env python3
"""Prints how far the sources differ where they overlap: the figures of docs/fluids.md."""

import heat_capacity
import numpy as np
import sources


def main() -> None:
    differences: dict[str, list[tuple[float, str]]] = {}
    for fluid, record in sources.coolprop_records().items():
        cp = sources.dilute(fluid, "cp")
        for piece in heat_capacity.published(record.name)[:3]:
            print(f"{record.name}, {piece.low:g} to {piece.high:g} K: {piece.error(cp):.2%}")
        if other := sources.chemsep_cp(record.cas):
            constants = sources.chemsep_record(record.cas).constants
            t = np.array([400.0])
            found = {k: constants[k] / record.constants[k] - 1 for k in ("Tc_K", "pc_Pa")}
            found["omega"] = constants["omega"] - record.constants["omega"]
            found["cp at 400 K"] = other[0](t)[0] / cp(t)[0] - 1
            for key, value in found.items():
                differences.setdefault(key, []).append((abs(value), record.name))
    for key, values in differences.items():
        median = np.median([value for value, _ in values])
        print(f"ChemSep's {key}, {len(values)} fluids: median {median:.2g}, worst {max(values)}")


if __name__ == "__main__":
    main()
