"""ParaView plug-in: a fluid's state surface over p and T, with every property as a point array.

Load it in Tools > Manage Plugins or with load_plugin.py, then choose Sources > Real Gas State
Surface. The values come from realGasProps, so they are those that the solvers use.
"""

import csv
import shlex
import shutil
import subprocess
from dataclasses import dataclass, fields
from functools import cache
from pathlib import Path
from typing import Any
from xml.sax.saxutils import quoteattr

import numpy as np
from numpy.typing import NDArray
from paraview.util.vtkAlgorithm import VTKPythonAlgorithmBase, smproperty, smproxy
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonCore import vtkOutputWindow, vtkPoints, vtkStringArray
from vtkmodules.vtkCommonDataModel import vtkDataSetAttributes, vtkStructuredGrid

Values = NDArray[np.float64]
Mask = NDArray[np.bool_]

MOST_POINTS = 1000  # along each axis
DEFAULT = "default"
FLAT = "flat"
HEIGHTS = "rho Z h e s cp cv c mu kappa Pr v g a gamma expansivity compressibility JouleThomson phi"


class Mistake(Exception):
    """Something that the user can mend in the panel."""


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


def answer(model: list[str], inputs: dict[str, Values]) -> tuple[dict[str, Values], list[str]]:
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


def saturation_pressures(model: list[str], temperatures: Values) -> Values:
    """NaN where there is none: above the critical point, and for mixtures."""
    try:
        return answer([*model, "-saturation"], {"T": temperatures})[0]["p"]
    except Mistake:
        return np.full_like(temperatures, np.nan)


def hidden_cells(refused: Mask, p: Values, p_saturation: Values) -> Mask:
    """Those with a refused corner, or both liquid and vapour: no state lies between the two."""

    def any_corner(points: Mask) -> Mask:
        return points[:-1, :-1] | points[1:, :-1] | points[:-1, 1:] | points[1:, 1:]

    liquid, vapour = p > p_saturation[:, None], p < p_saturation[:, None]
    return any_corner(refused) | (any_corner(liquid) & any_corner(vapour))


def fitted_to_unit(values: Values) -> Values:
    extent = np.nanmax(values) - np.nanmin(values)
    return np.asarray((values - np.nanmin(values)) / (extent or 1))


def add_array(data: Any, name: str, values: NDArray[Any]) -> None:
    array = numpy_to_vtk(values.ravel(), deep=True)
    array.SetName(name)
    data.AddArray(array)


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


def build_surface(panel: Panel, surface: Any) -> list[str]:
    """Fills the grid, and returns what the user should know."""
    pressures, temperatures = panel.axes()
    p, T = (grid.ravel() for grid in np.meshgrid(pressures, temperatures))
    arrays, messages = answer(panel.model(), {"p": p, "T": T})
    refused = np.isnan(arrays.pop("row"))
    notes = [line for line in messages if line.startswith("Note:")]
    if refused.any():
        reason = next(line for line in messages if line.startswith("standard input, line"))
        summary = f"{refused.sum()} of {refused.size} states are refused, and left blank."
        notes.append(f"{summary} The first:{reason.partition(':')[2]}")
        if refused.all():
            raise Mistake(notes[-1])
    if panel.Height != FLAT and panel.Height not in arrays:
        raise Mistake(f"Height '{panel.Height}' is not one of: {FLAT} {' '.join(arrays)}")

    height = np.zeros_like(p) if panel.Height == FLAT else arrays[panel.Height]
    if np.isnan(height).all():
        raise Mistake(f"This model has no {panel.Height}. Choose another Height.")
    # A blank point still needs a place, and one that leaves the bounds as they are.
    axes = [np.log10(p) if panel.LogPressure else p, T, np.fmax(height, np.nanmin(height))]
    places = np.column_stack([fitted_to_unit(a) for a in axes] if panel.FitToUnitBox else axes)
    points = vtkPoints()
    points.SetData(numpy_to_vtk(places, deep=True))
    surface.SetDimensions(*panel.Resolution, 1)
    surface.SetPoints(points)
    for name, values in arrays.items():
        add_array(surface.GetPointData(), name, values)
    surface.GetPointData().SetActiveScalars("rho" if panel.Height == FLAT else panel.Height)

    p_saturation = saturation_pressures(panel.model(), temperatures)
    hidden = hidden_cells(refused.reshape(len(temperatures), -1), pressures, p_saturation)
    for data, mask, flag in (
        (surface.GetPointData(), refused, vtkDataSetAttributes.HIDDENPOINT),
        (surface.GetCellData(), hidden, vtkDataSetAttributes.HIDDENCELL),
    ):
        add_array(data, vtkDataSetAttributes.GhostArrayName(), (mask * flag).astype(np.uint8))

    names = [line.removeprefix("Model: ") for line in messages if line.startswith("Model: ")]
    model = vtkStringArray()
    model.SetName("model")
    model.InsertNextValue(" ".join(names))
    surface.GetFieldData().AddArray(model)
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
        super().__init__(nInputPorts=0, nOutputPorts=1, outputType="vtkStructuredGrid")
        self.panel = Panel()

    def RequestInformation(self, request: Any, inputs: Any, outputs: Any) -> int:
        columns, rows = np.clip(self.panel.Resolution, 2, MOST_POINTS).tolist()
        extent = (0, columns - 1, 0, rows - 1, 0, 0)
        outputs.GetInformationObject(0).Set(self.GetExecutive().WHOLE_EXTENT(), extent, 6)
        return 1

    def RequestData(self, request: Any, inputs: Any, outputs: Any) -> int:
        surface = vtkStructuredGrid.GetData(outputs)
        window = vtkOutputWindow.GetInstance()
        try:
            for note in build_surface(self.panel, surface):
                window.DisplayWarningText(f"Real Gas State Surface: {note}\n")
        except Mistake as error:
            # A failure here would bury the message under the pipeline's own.
            surface.Initialize()
            window.DisplayErrorText(f"Real Gas State Surface: {error}\n")
        return 1
