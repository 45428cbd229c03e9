#!/usr/bin/env python3
"""Rewrites the tables and the maps of docs/choosing-a-model.md. Needs realGasProps on the PATH."""

import argparse
import difflib
import re
import sys
from pathlib import Path

import numpy as np
from model_errors import FLUIDS, SYMBOLS, Errors, Mask, Survey, Values, survey

PAGE = Path(__file__).resolve().parents[1] / "choosing-a-model.md"


def figure(percent: float) -> str:
    """Two digits, and nothing finer than 0.01."""
    size = abs(percent)
    return f"{percent:z.{0 if size >= 9.95 else 1 if size >= 0.995 else 2}f}"


def table(header: list[str], rows: list[list[str]]) -> str:
    return "\n".join(
        "| " + " | ".join(row) + " |" for row in [header, ["---"] * len(header), *rows]
    )


def mean_and_worst(percent: Values) -> str:
    sizes = np.abs(percent[~np.isnan(percent)])
    return f"{figure(sizes.mean())} ({figure(sizes.max())})" if sizes.size else "–"


def counts(states: Mask, regions: dict[str, Mask]) -> str:
    found = [(name, np.count_nonzero(states & region)) for name, region in regions.items()]
    return ", ".join(f"{count} {name}" for name, count in found if count)


def error_table(models: list[Errors], regions: dict[str, Mask]) -> str:
    columns = [(region, name) for region in regions for name in models[0].percent]
    header = ["model", *(f"{region} {SYMBOLS[name]}" for region, name in columns), "refused"]
    rows = [
        [errors.model]
        + [mean_and_worst(errors.percent[name][regions[region]]) for region, name in columns]
        + [counts(errors.refused, regions) or "0"]
        for errors in models
    ]
    if any(errors.other_phase.any() for errors in models):
        header.append("other phase")
        for row, errors in zip(rows, models, strict=True):
            row.append(str(np.count_nonzero(errors.other_phase)))
    return table(header, rows)


def typical_table(surveys: list[Survey], models: list[list[Errors]]) -> str:
    header = [" / ".join(SYMBOLS[name] for name in models[0][0].percent)]
    for fluid in (each.fluid for each in surveys):
        header.append(
            f"{fluid.title.lower()}, {fluid.typical[0] / 1e5:g} bar, {fluid.typical[1]} K"
        )
    rows = {errors.model: ["–"] * len(surveys) for errors in models[0]}
    for column, of_fluid in enumerate(models):
        for errors in of_fluid:
            signed = " / ".join(figure(percent[-1]) for percent in errors.percent.values())
            rows[errors.model][column] = "refused" if errors.refused[-1] else signed
    return table(header, [[model, *cells] for model, cells in rows.items()])


def maps(each: Survey) -> dict[str, list[Errors]]:
    """The models of each picture, by its path from the page."""
    return {
        f"images/errors-{each.fluid.name}-state.png": each.equations,
        f"images/errors-{each.fluid.name}-transport.png": each.transports,
    }


def fluid_section(each: Survey) -> str:
    low, high = each.fluid.temperatures
    everything = np.ones_like(each.regions["gas"])
    parts = [
        f"### {each.fluid.title}",
        f"{low} to {high} K. States: {counts(everything, each.regions)}.",
    ]
    for path, models in maps(each).items():
        shown = ", ".join(SYMBOLS[name] for name in models[0].percent)
        parts += [f"![{each.fluid.title}: errors in {shown}]({path})"]
        parts += [error_table(models, each.regions)]
    return "\n\n".join(parts)


def rewritten(page: str, surveys: list[Survey]) -> str:
    typical = [
        typical_table(surveys, [each.equations for each in surveys]),
        typical_table(surveys, [each.transports for each in surveys]),
    ]
    for name, parts in {"typical": typical, "fluids": list(map(fluid_section, surveys))}.items():
        found = re.search(rf"<!-- begin {name} -->\n(.*)<!-- end {name} -->", page, re.DOTALL)
        if not found:
            raise SystemExit(f"The page has lost the marks 'begin {name}' and 'end {name}'.")
        page = page[: found.start(1)] + "\n" + "\n\n".join(parts) + "\n\n" + page[found.end(1) :]
    return page


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="only fail if a table is out of date")
    options = parser.parse_args()
    surveys = [survey(fluid) for fluid in FLUIDS]
    old = PAGE.read_text(encoding="utf-8")
    new = rewritten(old, surveys)
    if options.check:
        if new != old:
            print(*difflib.unified_diff(old.splitlines(), new.splitlines(), n=0), sep="\n")
            sys.exit(f"{PAGE.name} is out of date: run {__file__}, and review the page's advice.")
        return

    from error_maps import draw  # matplotlib is slow to load, and --check does not need it

    for each in surveys:
        for path, models in maps(each).items():
            draw(each.fluid, models, PAGE.parent / path)
    PAGE.write_text(new, encoding="utf-8")


if __name__ == "__main__":
    main()
