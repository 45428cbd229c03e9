"""Our names for CoolProp's fluids, and the papers behind its keys."""

import json
import re
from functools import cache
from pathlib import Path
from typing import Any

from CoolProp import CoolProp
from record import word

Json = dict[str, Any]
CREDIT = f"CoolProp {CoolProp.get_global_param_string('version')} (MIT licence)"

# CoolProp's names, where splitting them at the capitals does not give ours.
RENAMED = {
    "CycloHexane": "cyclohexane",
    "CycloPropane": "cyclopropane",
    "Dichloroethane": "_1_2-dichloroethane",
    "EthylBenzene": "ethylbenzene",
    "IsoButane": "isobutane",
    "IsoButene": "isobutene",
    "R152A": "R152a",
    "R227EA": "R227ea",
    "R236EA": "R236ea",
    "R236FA": "R236fa",
    "R365MFC": "R365mfc",
    "R1224YDZ": "R1224ydZ",
    "Novec649": "Novec649",
}


def our_name(fluid: str) -> str:
    if re.match(r"[A-Z][A-Z0-9]", fluid):
        name = re.sub(r"[()]", "", fluid)
    else:
        name = word(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", fluid))
    return RENAMED.get(fluid, name)


def definition(fluid: str) -> Json:
    """All that CoolProp holds on a fluid."""
    result: Json = json.loads(CoolProp.get_fluid_param_string(fluid, "JSON"))[0]
    return result


@cache
def bibliography() -> dict[str, dict[str, str]]:
    text = Path(CoolProp.__file__).with_name("CoolPropBibTeXLibrary.bib").read_text()
    return {
        key: {
            field.lower(): " ".join(re.sub(r"\\[^a-zA-Z]|\\[a-z]+ ?|[{}]", "", value).split())
            for field, value in re.findall(r"^\s*(\w+)\s*=\s*[{\"](.*)[}\"],?\s*$", body, re.M)
        }
        for key, body in re.findall(r"^@\w+\{([^,]+),(.*?)^\}", text, re.M | re.S)
    }


def citation(keys: str) -> str:
    """First author, journal, volume, year and page, for each of CoolProp's keys."""
    papers = []
    for key in keys.split(","):
        entry = bibliography().get(key.strip())
        if not entry or "author" not in entry:
            papers.append(key.strip())
            continue
        authors = [a.split(",")[0].split()[-1] for a in entry["author"].split(" and ")]
        who = ", ".join(authors) if len(authors) < 3 else f"{authors[0]} et al."
        where = f"{entry.get('journal', entry.get('title', ''))} {entry.get('volume', '')}".strip()
        page = entry.get("pages", "").split("-")[0]
        papers.append(f"{who}, {where} ({entry.get('year', 'no year')}) {page}".strip())
    return "; ".join(papers)
