"""Known answers, and the plot of a result against them."""

import csv
import importlib.util
from dataclasses import dataclass, field
from itertools import dropwhile
from pathlib import Path

import numpy as np
from foamcheck import Array, read_table

Columns = dict[str, Array]
Curve = tuple[Array, Array]


def known_answer(name: str) -> Columns:
    """The columns of a file in the case's knownAnswer folder."""
    _, header, *rows = Path(f"knownAnswer/{name}.csv").read_text().splitlines()
    return dict(zip(header.split(","), np.loadtxt(rows, delimiter=",", ndmin=2).T, strict=True))


def known_answers(prefix: str = "") -> tuple[Columns, Columns]:
    """Those of the real and of the ideal gas."""
    return known_answer(f"{prefix}real"), known_answer(f"{prefix}ideal")


def measurements(path: Path, *columns: str, **only: str) -> Array:
    """Columns of a CSV file, after any # comments, from the rows whose fields are `only`."""
    names = [*only, *columns]
    try:
        lines = path.read_text(encoding="utf-8-sig").splitlines()
        lines = list(dropwhile(lambda line: line.startswith("#") or not line.strip(), lines)) or [
            ""
        ]
        table = csv.reader(lines, delimiter=max(",;\t", key=lines[0].count))
        header = [cell.strip().lower() for cell in next(table)]
        if missing := [name for name in names if name.lower() not in header]:
            raise ValueError(f"its first row has no {missing[0]}")
        rows = [[cell.strip() for cell in row] for row in table if "".join(row).strip()]
        place = {name: header.index(name.lower()) for name in names}
        chosen = [row for row in rows if all(row[place[key]] == only[key] for key in only)]
        if not chosen:
            raise ValueError(f"it has no rows{f' with {only}' if only else ''}")
        values = np.array([[float(row[place[name]]) for row in chosen] for name in columns])
        if not np.isfinite(values).all():
            raise ValueError("it has a value that is not finite")
    except (OSError, IndexError, ValueError, csv.Error) as mistake:
        needed = ",".join(names)
        raise SystemExit(f"Cannot use {path}: {mistake}. It needs the columns {needed}.") from None
    return values


def history(function_object: str) -> Array:
    """The columns that a function object has logged, time first."""
    folder = Path("postProcessing") / function_object
    return read_table(min(path for path in folder.glob("*/*") if path.is_file())).T


@dataclass
class Panel:
    x_label: str
    y_label: str
    result: Curve
    known: Curve | None = None
    ideal: Curve | None = None
    more: dict[str, Curve] = field(default_factory=dict)
    """Further curves by label, drawn as points."""
    scale: str = "linear"


def plot(title: str, panels: list[Panel], known_label: str = "exact") -> None:
    """Writes result.png. A check does not need it, so without matplotlib it only says so."""
    if importlib.util.find_spec("matplotlib") is None:
        print("No plot: Python has no matplotlib.")
        return
    from matplotlib.figure import Figure

    rows = 1 if len(panels) < 4 else 2
    columns = -(-len(panels) // rows)
    figure = Figure(figsize=(5 * columns + 1, 3.6 * rows + 0.4), layout="constrained")
    figure.suptitle(title)
    for index, panel in enumerate(panels):
        axes = figure.add_subplot(rows, columns, index + 1)
        axes.plot(*panel.result, color="tab:orange", linewidth=3, label="OpenFOAM")
        if panel.known:
            axes.plot(*panel.known, color="black", linewidth=1, label=f"{known_label}, real gas")
        if panel.ideal:
            axes.plot(*panel.ideal, "--", color="gray", label=f"{known_label}, ideal gas")
        for (label, curve), marker in zip(panel.more.items(), "osv^Dx", strict=False):
            axes.plot(*curve, marker, markersize=3, label=label)
        axes.set(xlabel=panel.x_label, ylabel=panel.y_label, yscale=panel.scale)
        axes.grid(alpha=0.3)
        axes.legend(fontsize="small")
    figure.savefig("result.png", dpi=100)
    print(f"The plot is {Path('result.png').resolve()}")
