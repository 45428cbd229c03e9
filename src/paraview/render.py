"""Renders the fields of OpenFOAM cases to PNG, one picture a field, with or without a screen.

    pvpython render.py CASE.foam --fields T U

A 1-D case is drawn as a graph, a wedge as its full section, and any other by a central slice.
"""

import argparse
import math
import os
import re
import shutil
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

WIDTH = 900  # pixels, at a --scale of one
MARGIN = 30
ABOVE, BELOW = 45, 85  # room for the caption and the colour bar
MOST_SLENDER = 8  # a longer section is stretched across, to 5:1
# The reader spells units in base units.
USUAL_UNITS = {"m2/(s2 K)": "J/(kg K)", "kg/(m s)": "Pa s", "kg m/(s3 K)": "W/(m K)"}


class Mistake(Exception):
    """Something that the user can mend."""


def need_a_display() -> None:
    """Starts again on a virtual display, if there is no real one and ParaView needs one."""
    if os.environ.get("DISPLAY") or sys.platform != "linux":
        return
    if shutil.which("xvfb-run"):
        # ParaView connects several times, and would be turned away while the server resets.
        xvfb = ["xvfb-run", "-a", "-s", "-screen 0 1280x1024x24 -noreset"]
        os.execvp(xvfb[0], [*xvfb, os.readlink("/proc/self/exe"), *sys.argv])
    import vtkmodules.vtkRenderingOpenGL2  # noqa: F401 (registers the kinds of window)
    from vtkmodules.vtkRenderingCore import vtkRenderWindow

    if vtkRenderWindow().IsA("vtkXOpenGLRenderWindow"):
        raise Mistake("There is no display, and no xvfb-run. On Debian: apt install xvfb xauth")


def foam_file(path: Path) -> Path:
    found = sorted(path.glob("*.foam")) if path.is_dir() else [path]
    if not found or found[0].suffix != ".foam" or not found[0].is_file():
        raise Mistake(
            f"{path} is not a .foam file, nor a folder with one. Run the case's Allrun, or make "
            "an empty case.foam in the case."
        )
    return found[0].resolve()


def latest_time(folder: Path) -> float:
    names = [path.name for path in folder.glob("*/")]
    return max((float(n) for n in names if re.fullmatch(r"\d[\d.]*(e[-+]?\d+)?", n)), default=-1)


def check_choices(kind: str, given: list[str], valid: list[str], case: Path) -> None:
    for name in given:
        if name not in valid:
            raise Mistake(f"{case} has no {kind} '{name}'. It has: {' '.join(valid) or 'none'}")


class Case:
    """The cells of a case's regions, at one time."""

    def __init__(self, pv: Any, file: Path, time: float | None, regions: list[str]) -> None:
        self.folder = file.parent
        decomposed = latest_time(self.folder / "processor0") > latest_time(self.folder)
        root = self.folder / "processor0" if decomposed else self.folder
        if not any(root.glob("constant/**/polyMesh/faces*")) or latest_time(root) < 0:
            raise Mistake(f"{self.folder} has no mesh or no time folder. Run the case first.")
        self.reader = pv.OpenFOAMReader(
            FileName=str(file),
            CaseType="Decomposed Case" if decomposed else "Reconstructed Case",
            SkipZeroTime=0,
            Adddimensionalunitstoarraynames=1,
        )
        self.reader.SMProxy.InvokeCommand("Refresh")  # it has already skipped time zero
        self.reader.UpdatePipelineInformation()
        self.time = self.choose_time(time)
        self.select_regions(regions)
        # The reader lists the fields of the time that it last read.
        self.reader.UpdatePipeline(self.time)
        self.reader.UpdatePipelineInformation()
        self.reader.CellArrays = self.reader.CellArrays.Available
        self.reader.UpdatePipeline(self.time)
        # The name of each field, and the reader's, which ends with its unit.
        self.arrays = {name.split(" [")[0]: name for name in sorted(self.reader.CellData.keys())}
        if not self.arrays:
            raise Mistake(f"{self.folder} has no fields that can be read at time {self.time:g}.")

    def choose_time(self, wanted: float | None) -> float:
        times = np.atleast_1d(np.array(self.reader.TimestepValues, dtype=float)[()])
        if wanted is None:
            return float(times[-1])
        check_choices("time", [f"{wanted:.10g}"], [f"{t:.10g}" for t in times], self.folder)
        return wanted

    def select_regions(self, wanted: list[str]) -> None:
        meshes = {
            name.removesuffix("internalMesh").strip("/"): name
            for name in self.reader.MeshRegions.Available
            if name.endswith("internalMesh")
        }
        named = [region for region in meshes if region]
        check_choices("region", wanted, named, self.folder)
        # splitMeshRegions leaves the undivided mesh behind, on top of the regions.
        self.reader.MeshRegions = [meshes[region] for region in wanted or named or meshes]

    def title(self, field: str) -> str:
        unit = self.arrays[field].removeprefix(field).strip(" []")
        return field if unit in ("", "-") else f"{field} [{USUAL_UNITS.get(unit, unit)}]"

    def caption(self) -> str:
        return f"{self.folder.name}, time {self.time:g}"


def blocks(source: Any) -> list[Any]:
    """The meshes that a source has put out, for numpy."""
    from vtkmodules.numpy_interface import dataset_adapter

    data = dataset_adapter.WrapDataObject(source.GetClientSideObject().GetOutputDataObject(0))
    return [block for block in data if block.GetNumberOfPoints()]


@dataclass
class Shape:
    """Which of x, y and z run along the picture, up it and into it."""

    along: int
    up: int
    into: int
    is_wedge: bool
    is_line: bool


def shape_of(points: NDArray[np.float64]) -> Shape:
    low, extent = points.min(axis=0), np.ptp(points, axis=0)
    # A direction has one cell if every point is on one of its two ends.
    place = (points - low) / extent
    flat = (np.minimum(place, 1 - place) < 1e-4).all(axis=0)
    along, up, into = sorted(range(3), key=lambda i: (flat[i], -round(extent[i], 9)))
    thin = int(extent.argmin())
    for radial in {0, 1, 2} - {thin}:
        # The thickness of a wedge is in proportion to the radius.
        thickness, radius = np.abs(points[:, thin]), np.abs(points[:, radial])
        if np.allclose(thickness / thickness.max(), radius / radius.max(), atol=1e-2):
            return Shape(3 - thin - radial, radial, thin, is_wedge=True, is_line=False)
    return Shape(along, up, into, is_wedge=False, is_line=bool(flat[up] and not flat[along]))


def widened(low: float, high: float) -> tuple[float, float]:
    """A range that round-off in a uniform field does not fill."""
    pad = max(0, 1e-5 * (max(abs(low), abs(high)) or 1) - (high - low)) / 2
    return low - pad, high + pad


def shared_view(pv: Any, kind: str) -> Any:
    """One of each kind serves all cases, since a new one compiles its shaders again."""
    found = [view for view in pv.GetViews() if view.GetXMLName() == kind]
    return found[0] if found else pv.CreateView(kind)


class Graph:
    """The cell values of a 1-D case against position."""

    def __init__(self, pv: Any, case: Case, shape: Shape) -> None:
        self.pv, self.case, self.axis = pv, case, shape.along
        self.centres = pv.CellCenters(Input=case.reader)
        self.centres.UpdatePipeline(case.time)
        self.size = [WIDTH, 400]
        self.view = shared_view(pv, "XYChartView")
        self.view.ChartTitle, self.view.ShowLegend = case.caption(), 0
        self.view.LeftAxisLabelFontSize = self.view.BottomAxisLabelFontSize = 17
        self.view.BottomAxisTitle = f"{'xyz'[shape.along]} [m]"

    def show(self, field: str) -> None:
        from vtkmodules.util.numpy_support import numpy_to_vtk
        from vtkmodules.vtkCommonDataModel import vtkTable

        array = self.case.arrays[field]
        parts = [part for part in blocks(self.centres) if part.PointData.HasArray(array)]
        x = np.concatenate([part.Points[:, self.axis] for part in parts])
        y = np.concatenate([part.PointData[array] for part in parts])
        title = self.case.title(field)
        if y.ndim > 1:
            is_vector = y.shape[1:] == (3,)
            y = y[:, self.axis] if is_vector else np.linalg.norm(y.reshape(len(y), -1), axis=1)
            title += f", {'xyz'[self.axis]} component" if is_vector else ", magnitude"
        table = vtkTable()
        for name, values in {"x": x, "y": y}.items():
            column = numpy_to_vtk(values[x.argsort()], deep=True)
            column.SetName(name)
            table.AddColumn(column)
        source = self.pv.TrivialProducer()
        source.GetClientSideObject().SetOutput(table)
        source.UpdatePipeline()
        self.pv.HideAll(self.view)
        line = self.pv.Show(source, self.view, "XYChartRepresentation")
        line.AttributeType = "Row Data"
        line.UseIndexForXAxis, line.XArrayName, line.SeriesVisibility = 0, "x", ["y"]
        line.SeriesColor = ["y", "0.17", "0.48", "0.71"]
        self.view.LeftAxisTitle = title
        # A plateau at the end of the range would be hidden by the axis.
        low, high = widened(float(y.min()), float(y.max()))
        self.view.LeftAxisUseCustomRange = 1
        self.view.LeftAxisRangeMinimum = low - 0.05 * (high - low)
        self.view.LeftAxisRangeMaximum = high + 0.05 * (high - low)


class Section:
    """A coloured slice through the middle of the mesh; a wedge's is mirrored in its axis."""

    def __init__(self, pv: Any, case: Case, shape: Shape, smooth: bool) -> None:
        self.pv, self.case = pv, case
        self.association = "POINTS" if smooth else "CELLS"
        unit = np.eye(3)
        bounds = np.reshape(case.reader.GetDataInformation().GetBounds(), (3, 2))
        self.cut = pv.Slice(Input=case.reader)
        self.cut.SliceType.Normal = unit[shape.into].tolist()
        # A little off the middle, where a mesh often has a layer of faces.
        self.cut.SliceType.Origin = (bounds @ [0.500001, 0.499999]).tolist()
        shown = self.cut
        if shape.is_wedge:
            shown = pv.Reflect(Input=self.cut, Plane="XYZ"[shape.up])
            bounds[shape.up] = np.abs(bounds[shape.up]).max() * np.array([-1, 1])

        length, height = np.ptp(bounds, axis=1)[[shape.along, shape.up]]
        caption = (
            f"{case.caption()}: {length:.3g} m along {'xyz'[shape.along]}, {height:.3g} m across"
        )
        stretch = round(length / height / 5) if length > MOST_SLENDER * height else 1
        if stretch > 1:
            caption += f" (stretched {stretch} times)"
        scale = 1 + (stretch - 1) * unit[shape.up]
        pixel = max(length / (WIDTH - 2 * MARGIN), height * stretch / 480)
        self.size = [WIDTH, math.ceil(height * stretch / pixel) + ABOVE + BELOW]

        self.view = shared_view(pv, "RenderView")
        pv.HideAll(self.view)
        self.view.ViewTime = case.time
        self.view.OrientationAxesVisibility = self.view.UseFXAA = 0
        self.view.UseColorPaletteForBackground, self.view.Background = 0, [1, 1, 1]
        self.surface = pv.Show(shown, self.view)
        # Unlit, so that a colour in the picture is that of the colour bar.
        self.surface.Scale, self.surface.Ambient, self.surface.Diffuse = scale.tolist(), 1, 0
        self.surface.AmbientColor = [0.75, 0.75, 0.75]  # where a region lacks the field
        text = pv.Show(pv.Text(Text=caption), self.view)
        text.WindowLocation, text.Color, text.FontSize = "Upper Center", [0, 0, 0], 18

        focus = bounds.mean(axis=1) * scale - unit[shape.up] * pixel * (BELOW - ABOVE) / 2
        towards_us = np.cross(unit[shape.along], unit[shape.up])
        self.view.CameraParallelProjection = 1
        self.view.CameraParallelScale = pixel * self.size[1] / 2
        self.view.CameraFocalPoint = focus.tolist()
        self.view.CameraPosition = (focus + 3 * max(length, height) * towards_us).tolist()
        self.view.CameraViewUp = unit[shape.up].tolist()

    def show(self, field: str) -> None:
        array = self.case.arrays[field]
        data = self.cut.PointData if self.association == "POINTS" else self.cut.CellData
        self.cut.UpdatePipeline(self.case.time)
        if array not in data.keys():  # noqa: SIM118 (not a dict)
            raise Mistake(f"The slice misses the regions that have {field}. Give --regions.")
        is_scalar = data[array].GetNumberOfComponents() == 1
        low, high = widened(*data[array].GetRange(0 if is_scalar else -1))

        colours = self.pv.GetColorTransferFunction(array)
        colours.ApplyPreset("Viridis (matplotlib)", True)
        colours.AutomaticRescaleRangeMode = "Never"
        colours.RescaleTransferFunction(low, high)
        self.surface.ColorArrayName = [self.association, array]
        self.surface.LookupTable = colours
        self.pv.HideUnusedScalarBars(self.view)
        self.surface.SetScalarBarVisibility(self.view, True)

        bar = self.pv.GetScalarBar(colours, self.view)
        bar.Title = self.case.title(field)
        bar.ComponentTitle = "" if is_scalar else "magnitude"
        bar.AutoOrient, bar.Orientation, bar.WindowLocation = 0, "Horizontal", "Any Location"
        bar.Position, bar.ScalarBarLength = [0.15, 12 / self.size[1]], 0.7
        bar.TitleColor = bar.LabelColor = [0, 0, 0]
        bar.TitleFontSize, bar.LabelFontSize = 18, 15
        size = max(-low, high)
        digits = max(5 if 1e4 <= size < 1e5 else 4, 3 + int(math.log10(size / (high - low))))
        bar.AutomaticLabelFormat, bar.UseCustomLabels = 0, 1
        bar.CustomLabels = np.linspace(low, high, 5)[1:-1].tolist()
        bar.LabelFormat = bar.RangeLabelFormat = f"%.{digits}g"


def render(file: Path, options: argparse.Namespace) -> None:
    from paraview import simple as pv

    pv._DisableFirstRenderCameraReset()
    case = Case(pv, file, options.time, options.regions)
    check_choices("field", options.fields, list(case.arrays), case.folder)
    shape = shape_of(np.concatenate([block.Points for block in blocks(case.reader)], dtype=float))
    picture = Graph(pv, case, shape) if shape.is_line else Section(pv, case, shape, options.smooth)

    folder = options.output or case.folder / "postProcessing/pictures"
    folder.mkdir(parents=True, exist_ok=True)
    picture.view.ViewSize, picture.view.ViewTime = picture.size, case.time
    for field in options.fields or case.arrays:
        picture.show(field)
        path = folder / f"{file.stem}-{field}.png"
        size = [options.scale * pixels for pixels in picture.size]
        if not pv.SaveScreenshot(str(path), picture.view, ImageResolution=size):
            raise Mistake(f"Cannot write {path}. Give --output another folder.")
        print(path)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0], add_help=False)
    parser.add_argument("cases", nargs="+", type=Path, help=".foam files, or folders with one")
    # pvpython keeps --help for itself.
    parser.add_argument("--usage", action="help", help="show this text")
    parser.add_argument("--fields", nargs="+", default=[], help="default: all")
    parser.add_argument("--regions", nargs="+", default=[], help="default: all")
    parser.add_argument("--time", type=float, help="default: the latest")
    parser.add_argument("--smooth", action="store_true", help="interpolate between cells")
    parser.add_argument("--scale", type=int, choices=range(1, 5), default=1, help="magnification")
    parser.add_argument("--output", type=Path, help="default: CASE/postProcessing/pictures")
    options = parser.parse_intermixed_args()

    status = 0
    for path in options.cases:
        try:
            file = foam_file(path)
            need_a_display()
            render(file, options)
        except (Mistake, OSError) as error:
            print(f"render.py: {error}", file=sys.stderr)
            status = 1
    # A graph's view and a section's, left to the exit, would end it with an X error.
    if pv := sys.modules.get("paraview.simple"):
        for view in pv.GetViews():
            pv.Delete(view)
    return status


if __name__ == "__main__":
    sys.exit(main())
