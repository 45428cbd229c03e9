"""Draws the error maps of docs/choosing-a-model.md."""

from pathlib import Path

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from model_errors import POINTS, PRESSURES, SYMBOLS, Errors, Fluid, Values
from PIL import Image

LIMITS = [0.3, 1, 3, 10, 30]  # per cent
CLASSES = {
    "under 0.3 %": "#2c7bb6",
    "to 1 %": "#abd9e9",
    "to 3 %": "#ffffbf",
    "to 10 %": "#fdae61",
    "to 30 %": "#d7301f",
    "more": "#67000d",
    "other phase": "#e040fb",
    "refused": "#8c8c8c",
    "solid": "#ffffff",
}
OTHER_PHASE, REFUSED, SOLID = range(len(LIMITS) + 1, len(CLASSES))


def classes(errors: Errors, name: str) -> Values:
    """The index into CLASSES of each state of the grid, with a row for each pressure."""
    percent = np.abs(errors.percent[name])
    index = np.select(
        [errors.refused, errors.other_phase, np.isnan(percent)],
        [REFUSED, OTHER_PHASE, SOLID],
        np.digitize(percent, LIMITS),
    )
    return index[:-1].reshape(POINTS, POINTS).astype(np.float64)


def draw(fluid: Fluid, models: list[Errors], path: Path) -> None:
    names = list(models[0].percent)
    figure = Figure((9.6, 0.75 + 1.45 * len(names)), dpi=90, layout="constrained")
    FigureCanvasAgg(figure)
    panels = figure.subplots(len(names), len(models), sharex=True, sharey=True, squeeze=False)
    colours = ListedColormap(list(CLASSES.values()))
    # Logarithms on linear axes, so that each state is in the middle of its square.
    x, y = np.log10(fluid.grid_temperatures()), np.log10(PRESSURES / 1e5)
    low, high = fluid.temperatures
    candidates = [30, 100, 300, 1000] if high > 10 * low else [100, 300, 500, 1000]
    ticks = [T for T in candidates if low <= T <= high]
    for name, row in zip(names, panels, strict=True):
        row[0].set_ylabel(f"error in {SYMBOLS[name]}\np [bar]")
        for errors, panel in zip(models, row, strict=True):
            panel.pcolormesh(
                x, y, classes(errors, name), cmap=colours, vmin=-0.5, vmax=len(CLASSES) - 0.5
            )
            panel.plot(np.log10(fluid.Tc), np.log10(fluid.pc / 1e5), "wo", mec="k", ms=4)
            panel.set_xticks(np.log10(ticks), [str(T) for T in ticks])
            panel.set_yticks(range(4), ["1", "10", "100", "1000"])
            panel.tick_params(labelsize=8)
    for errors, top, bottom in zip(models, panels[0], panels[-1], strict=True):
        top.set_title(errors.model, fontsize=10)
        bottom.set_xlabel("T [K]")
    figure.supxlabel(" ", fontsize=14)  # leaves room for the legend
    figure.legend(
        handles=[Patch(fc=colour, ec="k", label=label) for label, colour in CLASSES.items()],
        loc="lower center",
        ncol=len(CLASSES),
        frameon=False,
        fontsize=9,
        handlelength=1,
        columnspacing=1.2,
        borderaxespad=0,
    )
    save_with_palette(figure, path)


def save_with_palette(figure: Figure, path: Path) -> None:
    """A third of the size of a full-colour file."""
    figure.savefig(path)
    with Image.open(path) as picture:
        small = picture.convert("RGB").quantize(48, Image.Quantize.MAXCOVERAGE)
    small.save(path, optimize=True)
