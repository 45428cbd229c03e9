"""ParaView plug-in: a fluid's state surface over p and T, with every property as a point array.

Load it in Tools > Manage Plugins or with load_plugin.py, then choose Sources > Real Gas State
Surface. The values come from realGasProps, so they are those that the solvers use. The outputs are
the surface of one phase, a pure fluid's two-phase dome, and the dome's lines.
"""

import csv
import shlex
import shutil
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cache
from itertools import groupby, pairwise
from pathlib import Path
from typing import Any
from xml.sax.saxutils import quoteattr

import numpy as np
from numpy.typing import NDArray
from paraview.util.vtkAlgorithm import VTKPythonAlgorithmBase, smproperty, smproxy
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonCore import vtkOutputWindow, vtkPoints, vtkStringArray
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkDataObject, vtkDataSetAttributes

Values = NDArray[np.float64]
Mask = NDArray[np.bool_]
Table = dict[str, Values]
Cell = Sequence[int]  # its points

MOST_POINTS = 1000  # along each axis
DEFAULT = "default"
FLAT = "flat"
HEIGHTS = "rho Z h e s cp cv c mu kappa Pr v g a gamma expansivity compressibility JouleThomson phi"
OUTPUTS = {"Surface": "vtkStructuredGrid", "Dome": "vtkPolyData", "Dome Lines": "vtkPolyData"}
PROBES = 40  # steps in T that look for the dome, however coarse the grid
MOST_TIES = 15
CLOSE = 1e-8  # relative: a saturated state this near a line of the grid lies on it


class Mistake(Exception):
    """Something that the user can mend in the panel."""


class NoDome(Exception):
    """Why there is none to draw."""


class SplitMixture(NoDome):
    """The surface shows one phase where there are two, which the user must be told."""


def real_gas_props(arguments: list[str], text: str = "") -> subprocess.CompletedProcess[str]:
    command = ["realGasProps"]
    if not shutil.which("realGasProps"):
        # ParaView was started from a desktop. A checkout and an installation both have this file.
        bashrc = Path(__file__).resolve().parents[2:3]
        if not bashrc or not (bashrc[0] / "etc/bashrc").is_file():
            raise Mistake(
                "realGasProps is not on the PATH. Source etc/bashrc, then start ParaView."
            )
        script = '. "$0" && exec realGasProps "$@"'
        command = ["bash", "-c", script, str(bashrc[0] / "etc/bashrc")]
    done = subprocess.run(
        [*command, *arguments, "-csv"], input=text, capture_output=True, encoding="utf-8"
    )
    if done.returncode == 127:
        raise Mistake(f"{done.stderr.strip()}\nBuild it with ./Allwmake.")
    if done.returncode not in (0, 1):
        raise Mistake(f"realGasProps ended with status {done.returncode}: {done.stderr[-1000:]}")
    return done


@cache
def listing() -> list[dict[str, str]]:
    done = real_gas_props(["-list"])
    if done.returncode != 0:
        raise Mistake(done.stderr)
    return list(csv.DictReader(done.stdout.splitlines()))


def choices(first: str, *kinds: str) -> list[str]:
    try:
        names = {row["name"] for row in listing() if row["kind"] in kinds}
    except Mistake:
        names = set()  # Apply says why
    return [first, *sorted(names - {first}, key=str.lower)]


def answer(model: list[str], inputs: Table) -> tuple[Table, list[str]]:
    """Each property at each state, NaN where it is refused; and the tool's messages."""
    rows = np.column_stack(list(inputs.values())).tolist()
    text = "\n".join([",".join(inputs), *(",".join(map(repr, row)) for row in rows)])
    done = real_gas_props([*model, "-states", "-"], text)
    lines = csv.reader(done.stdout.splitlines())
    header = next(lines, [])
    if "row" not in header:
        raise Mistake(done.stderr.strip() or "Options has something that is not a model's option.")
    table = np.full((len(header), len(rows)), np.nan)
    place = header.index("row")
    for line in lines:
        table[:, int(line[place]) - 1] = [float(value or "nan") for value in line]
    return dict(zip(header, table, strict=True)), done.stderr.splitlines()


def rows_of(table: Table, rows: Any) -> Table:
    return {name: values[rows] for name, values in table.items()}


def joined(*tables: Table) -> Table:
    return {name: np.concatenate([table[name] for table in tables]) for name in tables[0]}


def saturation(model: list[str], **given: Values) -> tuple[Table, str]:
    """At those T or p that have one; and why the first of the others has none."""
    table, messages = answer([*model, "-saturation"], given)
    return rows_of(table, np.isfinite(table["row"])), first_refusal(messages)


def first_refusal(messages: list[str]) -> str:
    refusals = (line for line in messages if line.startswith("standard input, line"))
    return next(refusals, "").partition(":")[2].strip()


def within(values: Values, axis: Values) -> Mask:
    return np.asarray((values >= axis[0] * (1 - CLOSE)) & (values <= axis[-1] * (1 + CLOSE)))


def saturation_line(model: list[str], pressures: Values, temperatures: Values) -> Table:
    """By rising T, with a point wherever it crosses a line of the grid."""
    probes, step = np.linspace(temperatures[0], temperatures[-1], PROBES + 1, retstep=True)
    try:
        line, refusal = saturation(model, T=np.union1d(temperatures, probes))
    except Mistake as error:
        raise NoDome(str(error).removeprefix("realGasProps: ")) from None
    if "pDew" in line:
        reason = "A dome is drawn for pure fluids only."
        # Where only one of the two lines is found, the other may be anywhere.
        if np.any(~(line["pDew"] > pressures[-1]) & ~(line["pBubble"] < pressures[0])):
            raise SplitMixture(reason)
        raise NoDome(reason)

    def inside(table: Table) -> Table:
        table = rows_of(table, within(table["p"], pressures) & within(table["T"], temperatures))
        return rows_of(table, np.argsort(table["T"]))

    line = inside(joined(line, saturation(model, p=pressures)[0]))
    for end, direction in ((0, -1), (-1, 1)):
        if not len(line["T"]) or not is_interior(line, end, pressures[end], temperatures[end]):
            continue
        # Close in on the triple point, and on the critical point, where the dome is steepest.
        for width in (step, step / 100):
            tried = line["T"][end] + direction * np.linspace(0, width, 101)
            found = saturation(model, T=tried)[0]
            kept = [-k for k in (64, 32, 16, 8, 4, 2, 1) if k < len(found["T"])]
            line = inside(joined(line, rows_of(found, kept)))
    line = rows_of(line, np.diff(line["T"], prepend=0) > 1e-3 * CLOSE * line["T"])
    if len(line["T"]) < 2:
        raise NoDome(f"No saturation line crosses these ranges of p and T. {refusal}".strip())
    return line


def is_interior(line: Table, point: int, p: float, T: float) -> bool:
    """Whether a point of the line is on neither that isobar nor that isotherm."""
    return not (is_on(line["p"][point], p) or is_on(line["T"][point], T))


def is_on(value: float, grid_line: float) -> bool:
    return abs(value / grid_line - 1) <= CLOSE


def crossings(line: Table, p: Values, T: Values) -> dict[tuple[int, int], list[int]]:
    """The points of the line in each cell of the grid that it crosses, by row and column."""
    rows, columns = (
        np.searchsorted(axis[1:-1], (line[name][:-1] + line[name][1:]) / 2).tolist()
        for name, axis in (("T", T), ("p", p))
    )
    found = {}
    for cell, group in groupby(range(len(rows)), lambda k: (rows[k], columns[k])):
        steps = list(group)
        found[cell] = [*steps, steps[-1] + 1]
    return found


class Dome:
    """The two-phase states: a row for each point of the saturation line, from liquid to vapour."""

    def __init__(self, model: list[str], line: Table) -> None:
        # Even steps by mass resolve v and h, and even steps by volume resolve rho.
        void = np.linspace(0.05, 0.95, 10)
        vapour, liquid = np.outer(line["rhoVapour"], void), np.outer(line["rhoLiquid"], 1 - void)
        # The speed of sound jumps at each edge, so there is a state just inside it.
        by_mass = np.tile([1e-6, 1 - 1e-6, *np.linspace(0, 1, 11)], (len(vapour), 1))
        quality = np.sort(np.hstack([by_mass, vapour / (vapour + liquid)]))
        width = quality.shape[1]
        states = answer(model, {"T": line["T"].repeat(width), "quality": quality.ravel()})[0]
        whole = np.isfinite(states.pop("row")).reshape(quality.shape).all(axis=1)
        if whole.sum() < 2:
            raise NoDome("The model refuses its saturated states in these ranges of p and T.")
        self.line, self.states = rows_of(line, whole), rows_of(states, whole.repeat(width))
        self.index = np.arange(whole.sum() * width).reshape(-1, width)

    def heights(self, name: str) -> Values:
        """Two phases have no cp, for one: there the dome runs straight from liquid to vapour."""
        values, x = self.states[name][self.index], self.states["quality"][self.index]
        straight = values[:, :1] * (1 - x) + values[:, -1:] * x
        return np.where(np.isnan(values), straight, values).ravel()

    def quads(self) -> list[Cell]:
        index = self.index
        corners = index[:-1, :-1], index[:-1, 1:], index[1:, 1:], index[1:, :-1]
        return list(np.stack(corners, axis=-1).reshape(-1, 4).tolist())

    def lines(self) -> list[Cell]:
        """The saturated liquid, the saturated vapour, and then the tie lines."""
        T = self.line["T"]
        even = np.linspace(T[0], T[-1], MOST_TIES)
        ties = np.unique(np.abs(T[:, None] - even).argmin(axis=0))
        return [*self.index[:, [0, -1]].T.tolist(), *self.index[ties].tolist()]

    def seams(self, grid: Table, p: Values, T: Values) -> tuple[Table, list[Cell]]:
        """The corners of the crossed cells, and triangles that join them to the dome's edges.

        The corners are numbered on from the dome's own points.
        """
        line = self.line
        divide = (line["rhoLiquid"][-1] + line["rhoVapour"][-1]) / 2
        corners: list[int] = []
        quality: list[float] = []
        triangles: list[Cell] = []
        for (row, column), points in crossings(line, p, T).items():
            first, last = points[0], points[-1]
            if is_interior(line, first, p[column], T[row]):
                continue  # the line starts in this cell, and the jump goes on below it
            ends_here = is_interior(line, last, p[column + 1], T[row + 1])
            cold, warm = row * len(p) + column, (row + 1) * len(p) + column
            # The line rises, so one corner is always liquid and the opposite one always vapour.
            for is_liquid, hub in ((True, cold + 1), (False, warm)):
                before = [cold] * (is_on(line["T"][first], T[row]) != is_liquid)
                after = [warm + 1] * (ends_here or is_on(line["T"][last], T[row + 1]) == is_liquid)
                rho = grid["rho"][[hub, *before, *after]]
                # With -phase gas or liquid, the other side is metastable and meets no edge.
                is_stable = (rho[0] > divide) == is_liquid
                if np.isnan(rho).any() or not is_stable:
                    continue
                start = self.index.size + len(corners)
                corners += [hub, *before, *after]
                quality += [0.0 if is_liquid else 1.0] * len(rho)
                rim = [start + 1] * len(before) + self.index[
                    points, 0 if is_liquid else -1
                ].tolist()
                rim += [start + 1 + len(before)] * len(after)
                triangles += [(start, a, b) for a, b in pairwise(rim)]
        return {**rows_of(grid, corners), "quality": np.array(quality)}, triangles


def any_corner(points: Mask) -> Mask:
    return points[:-1, :-1] | points[1:, :-1] | points[:-1, 1:] | points[1:, 1:]


def add_array(data: Any, name: str, values: NDArray[Any]) -> None:
    array = numpy_to_vtk(values.ravel(), deep=True)
    array.SetName(name)
    data.AddArray(array)


def add_text(data: Any, name: str, text: str) -> None:
    array = vtkStringArray()
    array.SetName(name)
    array.InsertNextValue(text)
    data.GetFieldData().AddArray(array)


def set_points(data: Any, places: Values, arrays: Table) -> None:
    points = vtkPoints()
    points.SetData(numpy_to_vtk(places, deep=True))
    data.SetPoints(points)
    for name, values in arrays.items():
        add_array(data.GetPointData(), name, values)


def cell_array(cells: list[Cell]) -> Any:
    array = vtkCellArray()
    for cell in cells:
        array.InsertNextCell(len(cell), cell)
    return array


@dataclass
class Panel:
    Fluid: str = "air"
    Composition: str = ""
    EquationOfState: str = DEFAULT
    Transport: str = DEFAULT
    Case: str = ""
    Options: str = ""
    PressureRange: tuple[float, float] = (1e5, 3.5e7)
    TemperatureRange: tuple[float, float] = (200, 600)
    Resolution: tuple[int, int] = (60, 60)
    LogPressure: bool = False
    Height: str = "Z"
    FitToUnitBox: bool = True

    def model(self) -> list[str]:
        """The options of realGasProps."""
        words = ["-case", self.Case] if self.Case else []
        if self.Composition.strip() or not self.Case:
            words += ["-fluid", self.Composition.strip() or self.Fluid]
        for option, name in (("-eos", self.EquationOfState), ("-transport", self.Transport)):
            words += [option, name] if name != DEFAULT else []
        try:
            return words + shlex.split(self.Options)
        except ValueError as error:
            raise Mistake(f"Options cannot be read ({error}): {self.Options}") from None

    def colour(self) -> str:
        return "rho" if self.Height == FLAT else self.Height

    def axes(self) -> tuple[Values, Values]:
        for name, unit, (low, high) in (
            ("Pressure Range", "Pa", self.PressureRange),
            ("Temperature Range", "K", self.TemperatureRange),
        ):
            if not 0 < low < high < np.inf:
                raise Mistake(
                    f"{name} is {low:g} to {high:g}. Give absolute values in {unit}, rising."
                )
        if not all(2 <= count <= MOST_POINTS for count in self.Resolution):
            raise Mistake(
                f"Resolution is {self.Resolution}. Give 2 to {MOST_POINTS} points a side."
            )
        space: Any = np.geomspace if self.LogPressure else np.linspace
        p = space(*self.PressureRange, self.Resolution[0])
        return p, np.linspace(*self.TemperatureRange, self.Resolution[1], dtype=np.float64)


class Frame:
    """Puts states in space. The surface alone sets the scale, with or without a dome."""

    def __init__(self, panel: Panel, p: Values, T: Values, height: Values) -> None:
        self.panel = panel
        axes = self.unscaled(p, T, height)
        self.low = np.nanmin(axes, axis=0)
        self.extent = np.nanmax(axes, axis=0) - self.low

    def unscaled(self, p: Values, T: Values, height: Values) -> Values:
        return np.column_stack([np.log10(p) if self.panel.LogPressure else p, T, height])

    def places(self, p: Values, T: Values, height: Values) -> Values:
        # A blank point still needs a place, and one that leaves the bounds as they are.
        axes = self.unscaled(p, T, np.where(np.isnan(height), self.low[2], height))
        if not self.panel.FitToUnitBox:
            return axes
        # cp and its like diverge at the critical point, and would dwarf the box.
        return np.asarray(
            ((axes - self.low) / np.where(self.extent, self.extent, 1)).clip(-0.5, 1.5)
        )


def draw_dome(panel: Panel, dome: Dome, grid: Table, frame: Frame, sheet: Any, lines: Any) -> None:
    corners, triangles = dome.seams(grid, *panel.axes())
    states = joined(dome.states, corners)
    height = np.zeros_like(states["p"])
    if panel.Height != FLAT:
        height = np.concatenate([dome.heights(panel.Height), corners[panel.Height]])
    places = frame.places(states["p"], states["T"], height)

    quads = dome.quads()
    set_points(sheet, places, states)
    sheet.SetPolys(cell_array(quads + triangles))
    add_array(sheet.GetCellData(), "phases", np.repeat([2, 1], [len(quads), len(triangles)]))
    sheet.GetPointData().SetActiveScalars(panel.colour())
    set_points(lines, places[: dome.index.size], dome.states)
    lines.SetLines(cell_array(dome.lines()))


def build(panel: Panel, surface: Any, sheet: Any, lines: Any) -> list[str]:
    """Fills the outputs, and returns what the user should know."""
    pressures, temperatures = panel.axes()
    p, T = (grid.ravel() for grid in np.meshgrid(pressures, temperatures))
    arrays, messages = answer(panel.model(), {"p": p, "T": T})
    refused = np.isnan(arrays.pop("row"))
    notes = [line for line in messages if line.startswith("Note:")]
    if refused.any():
        summary = f"{refused.sum()} of {refused.size} states are refused, and left blank."
        notes.append(f"{summary} The first: {first_refusal(messages)}")
        if refused.all():
            raise Mistake(notes[-1])
    if panel.Height != FLAT and panel.Height not in arrays:
        raise Mistake(f"Height '{panel.Height}' is not one of: {FLAT} {' '.join(arrays)}")

    height = np.zeros_like(p) if panel.Height == FLAT else arrays[panel.Height]
    if np.isnan(height).all():
        raise Mistake(f"This model has no {panel.Height}. Choose another Height.")
    frame = Frame(panel, p, T, height)
    surface.SetDimensions(*panel.Resolution, 1)
    set_points(surface, frame.places(p, T, height), arrays)
    surface.GetPointData().SetActiveScalars(panel.colour())

    hidden = any_corner(refused.reshape(len(temperatures), -1))
    try:
        line = saturation_line(panel.model(), pressures, temperatures)
        # Such a cell would interpolate between liquid and vapour.
        for cell in crossings(line, pressures, temperatures):
            hidden[cell] = True
        dome = Dome(panel.model(), line)
    except NoDome as reason:
        add_text(surface, "dome", f"None. {reason}")
        if isinstance(reason, SplitMixture) and "quality" not in arrays:
            notes.append(
                f"{reason} This mixture may boil or condense in these ranges, but is drawn as "
                "one phase, with any jump as a cliff. For both phases, put -phase equilibrium "
                "in Options."
            )
    else:
        add_text(surface, "dome", f"From {dome.line['T'][0]:g} to {dome.line['T'][-1]:g} K.")
        draw_dome(panel, dome, arrays, frame, sheet, lines)
    for data, mask, flag in (
        (surface.GetPointData(), refused, vtkDataSetAttributes.HIDDENPOINT),
        (surface.GetCellData(), hidden, vtkDataSetAttributes.HIDDENCELL),
    ):
        add_array(data, vtkDataSetAttributes.GhostArrayName(), (mask * flag).astype(np.uint8))

    names = [line.removeprefix("Model: ") for line in messages if line.startswith("Model: ")]
    add_text(surface, "model", " ".join(names))
    return notes


def entry(name: str, documentation: str, domain: str = "") -> str:
    """The XML of one entry of the panel, with its type and default from Panel."""
    default = getattr(Panel, name)
    values = default if isinstance(default, tuple) else (default,)
    kind = "String" if isinstance(default, str) else "Double" if "Range" in name else "Int"
    text = " ".join(str(int(value) if isinstance(value, bool) else value) for value in values)
    if isinstance(default, bool):
        domain = '<BooleanDomain name="bool"/>'
    return f"""
        <{kind}VectorProperty name="{name}" command="Set{name}" default_values="{text}"
                number_of_elements="{len(values)}">
            {domain}<Documentation>{documentation}</Documentation>
        </{kind}VectorProperty>"""


def menu(names: list[str]) -> str:
    items = "".join(f"<String value={quoteattr(name)}/>" for name in names)
    return f'<StringListDomain name="list">{items}</StringListDomain>'


def with_panel(*entries: str) -> Any:
    """Gives a class the entries, in this order, and the method that ParaView calls for each."""

    def setter(name: str) -> Any:
        def set_value(self: Any, *values: Any) -> None:
            # An empty text arrives as None.
            value = values if len(values) > 1 else "" if values[0] is None else values[0]
            setattr(self.panel, name, value)
            self.Modified()

        return set_value

    def decorate(source: Any) -> Any:
        for field in fields(Panel):
            setattr(source, f"Set{field.name}", setter(field.name))
        return smproperty.xml("".join(entries))(source)

    return decorate


@smproxy.source(label="Real Gas State Surface")
@with_panel(
    *(f'<OutputPort index="{index}" name="{name}"/>' for index, name in enumerate(OUTPUTS)),
    entry("Fluid", "A fluid of the database.", menu(choices("air", "fluid", "mixture"))),
    entry("Composition", "In place of Fluid: a formula, or methane:0.9,ethane:0.1 by moles."),
    entry("EquationOfState", "The model.", menu(choices(DEFAULT, "equationOfState"))),
    entry("Transport", "The model of mu and kappa.", menu(choices(DEFAULT, "transport"))),
    entry("PressureRange", "Absolute, in Pa. It runs along x."),
    entry("TemperatureRange", "In K. It runs along y."),
    entry("LogPressure", "Space the pressures by their logarithm."),
    entry("Resolution", "The number of pressures, and of temperatures."),
    entry("Height", "The property that runs along z.", menu([*HEIGHTS.split(), FLAT])),
    entry("FitToUnitBox", "Scale each axis to run from 0 to 1. Turn it off to probe by p and T."),
    entry(
        "Case",
        "In place of Fluid and the models: an OpenFOAM case to take them from.",
        '<FileListDomain name="files"/><Hints><UseDirectoryName/></Hints>',
    ),
    entry("Options", "More options of realGasProps, such as -RH 0.5 or -kij methane:CO2:0.09."),
)
class RealGasStateSurface(VTKPythonAlgorithmBase):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__(nInputPorts=0, nOutputPorts=len(OUTPUTS))
        self.panel = Panel()

    def FillOutputPortInformation(self, port: int, information: Any) -> int:
        information.Set(vtkDataObject.DATA_TYPE_NAME(), list(OUTPUTS.values())[port])
        return 1

    def RequestInformation(self, request: Any, inputs: Any, outputs: Any) -> int:
        columns, rows = np.clip(self.panel.Resolution, 2, MOST_POINTS).tolist()
        extent = (0, columns - 1, 0, rows - 1, 0, 0)
        outputs.GetInformationObject(0).Set(self.GetExecutive().WHOLE_EXTENT(), extent, 6)
        return 1

    def RequestData(self, request: Any, inputs: Any, outputs: Any) -> int:
        parts = [vtkDataObject.GetData(outputs, port) for port in range(len(OUTPUTS))]
        window = vtkOutputWindow.GetInstance()
        try:
            for note in build(self.panel, *parts):
                window.DisplayWarningText(f"Real Gas State Surface: {note}\n")
        except Mistake as error:
            # A failure here would bury the message under the pipeline's own.
            for part in parts:
                part.Initialize()
            window.DisplayErrorText(f"Real Gas State Surface: {error}\n")
        return 1
