"""Write the multi-fluid model's pairs, and the named mixtures, from what CoolProp holds.

Run it as generate.py.
"""

import json
import math
from collections.abc import Iterator
from pathlib import Path

from CoolProp import CoolProp
from naming import CREDIT, Json, citation, definition, our_name
from terms import COLUMNS, Row, columns, with_headings, write

TABLES = Path(__file__).parents[1]
HEADER = (f"# Written by tables/helmholtz/mixtures.py from {CREDIT}.",)
BY_CAS = {CoolProp.get_fluid_param_string(f, "CAS"): f for f in CoolProp.FluidsList()}
NATURAL_GASES = ["Amarillo", "Ekofisk", "GulfCoast", "HighCO2", "HighN2"]
PSEUDO_PURE = ["Air", "R404A", "R407C", "R410A", "R507A"]


def embedded(marker: str) -> list[Json]:
    """CoolProp has no call that lists these, but its library holds them as text."""
    library = Path(CoolProp.__file__).read_bytes()
    place = library.index(marker.encode())
    text = library[library.rindex(b"\0", 0, place) + 1 : library.index(b"\0", place)]
    result: list[Json] = json.loads(text)
    return result


def reducing_parameters(pair: Json) -> Row:
    if "xi" not in pair:
        return pair["betaT"], pair["gammaT"], pair["betaV"], pair["gammaV"]
    # Lemmon and Jacobsen's xi and zeta are the same form with both betas at one.
    points = [definition(BY_CAS[pair[c]])["EOS"][0]["STATES"]["reducing"] for c in ("CAS1", "CAS2")]
    (t1, v1), (t2, v2) = ((point["T"], 1 / point["rhomolar"]) for point in points)
    gamma_t = (t1 + t2 + pair["xi"]) / (2 * math.sqrt(t1 * t2))
    return 1, gamma_t, 1, 4 * (v1 + v2 + pair["zeta"]) / (v1 ** (1 / 3) + v2 ** (1 / 3)) ** 3


def pairs_in_use() -> list[Json]:
    """Some pairs are listed twice, and some are of fluids that CoolProp lacks."""
    return [
        pair
        for pair in embedded('"gammaT"')
        if {pair["CAS1"], pair["CAS2"]} <= BY_CAS.keys()
        and pair["BibTeX"]
        == CoolProp.get_mixture_binary_pair_data(*sorted([pair["CAS1"], pair["CAS2"]]), "BibTeX")
    ]


def pair_rows() -> Iterator[Row]:
    yield HEADER
    yield ("# reducing: betaT gammaT betaV gammaV",)
    named = {" ".join(our_name(BY_CAS[p[c]]) for c in ("CAS1", "CAS2")): p for p in pairs_in_use()}
    for names, pair in sorted(named.items()):
        yield (f"\n[{names}]",)
        yield "reducing", *reducing_parameters(pair)
        if pair["F"]:
            yield "departure", pair["function"]
            yield "weight", pair["F"]
        yield "source", citation(pair["BibTeX"])


def departure_terms(function: Json) -> Iterator[Row]:
    count = len(function["n"])
    plain = count if function["type"] == "Exponential" else function["Npower"]
    yield from (("power", *r) for r in columns({"l": [0] * count} | function, "n d t l")[:plain])
    if plain < count:
        key = "skewed" if function["type"] == "GERG-2008" else "gaussian"
        yield from ((key, *row) for row in columns(function, COLUMNS[key])[plain:])


def departure_rows() -> Iterator[Row]:
    yield HEADER
    used = {pair["function"] for pair in pairs_in_use() if pair["F"]}
    for function in embedded("KW0"):
        if function["Name"] in used:
            yield (f"\n[{function['Name']}]",)
            yield "source", citation(function["BibTeX"])
            yield from with_headings(departure_terms(function))


def component_rows(blend: Json) -> list[Row]:
    rows: list[Row] = []
    for fluid, fraction in columns(blend, "fluids mole_fractions"):
        name = our_name(CoolProp.get_fluid_param_string(fluid, "name"))
        rows += [("component", name), ("moleFraction", fraction)]
    return rows


def blend_rows(pseudo_pure: bool) -> Iterator[Row]:
    yield HEADER
    # CoolProp lists some blends twice.
    for name, blend in sorted({each["name"]: each for each in embedded('"Amarillo"')}.items()):
        if (name in PSEUDO_PURE) != pseudo_pure:
            continue
        try:
            components = component_rows(blend)
        except (ValueError, RuntimeError):
            print(f"{name} is left out: CoolProp lacks one of its fluids")
            continue
        if name in NATURAL_GASES:
            yield (f"\n[{name[0].lower()}{name[1:]}]",)
            yield from components
            yield ("source a sample gas of AGA Report No. 8",)
        elif name.startswith("R") or pseudo_pure:
            yield (f"\n[{our_name(name)}]",)
            yield from components
            yield "source", "Lemmon et al. (2000)" if name == "Air" else "ASHRAE Standard 34"


if __name__ == "__main__":
    (TABLES / "multiFluid").mkdir(exist_ok=True)
    write(TABLES / "multiFluid/pairs.dat", pair_rows())
    write(TABLES / "multiFluid/departures.dat", departure_rows())
    write(TABLES / "multiFluid/pseudoPure.dat", blend_rows(pseudo_pure=True))
    write(TABLES / "fluids/blends.dat", blend_rows(pseudo_pure=False))
