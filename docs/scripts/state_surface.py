"""Draws docs/images/state-surface.png with the plug-in: xvfb-run -a pvpython state_surface.py"""

import runpy
from pathlib import Path

from paraview import simple

ROOT = Path(__file__).resolve().parents[2]
runpy.run_path(str(ROOT / "src/paraview/load_plugin.py"))

surface = simple.RealGasStateSurface(Fluid="carbonDioxide", Height="rho", Resolution=[150, 150])
surface.PressureRange, surface.TemperatureRange = [1e6, 2e7], [250, 400]
view = simple.CreateRenderView(ViewSize=[900, 620], OrientationAxesVisibility=0)
view.UseColorPaletteForBackground, view.Background = 0, [1, 1, 1]
shown = simple.Show(surface, view, Ambient=0.35, Diffuse=0.75)
simple.ColorBy(shown, ("POINTS", "c"))
colours = simple.GetColorTransferFunction("c")
colours.ApplyPreset("Viridis (matplotlib)", True)
shown.SetScalarBarVisibility(view, True)
bar = simple.GetScalarBar(colours, view)
bar.Title, bar.RangeLabelFormat = "speed of sound [m/s]", "%.0f"
bar.TitleColor = bar.LabelColor = [0, 0, 0]

dome = simple.Show(simple.OutputPort(surface, 1), view, Ambient=0.35, Diffuse=0.75)
simple.ColorBy(dome, ("POINTS", "c"))
colours.RescaleTransferFunction(0, surface.PointData["c"].GetRange()[1])
tubes = simple.Tube(simple.OutputPort(surface, 2), Radius=0.004)
lines = simple.Show(tubes, view, Ambient=1, Diffuse=0, AmbientColor=[1, 0.6, 0.2])
simple.ColorBy(lines, ("POINTS", None))

# The Axes Grid undoes the scaling to the unit box, and so shows true values.
ranges = [(10, 200), (250, 400), surface.PointData["rho"].GetRange()]
axes = view.AxesGrid
axes.DataScale = [1 / (high - low) for low, high in ranges]
axes.DataPosition = [-low / (high - low) for low, high in ranges]
axes.Visibility, axes.ShowGrid, axes.GridColor = 1, 1, [0.75] * 3
axes.XAxisUseCustomLabels, axes.XAxisLabels = 1, [50, 100, 150]  # 200 would cover a label of T
for letter, title in zip("XYZ", ["p [bar]", "T [K]", "density [kg/m3]   "], strict=True):
    setattr(axes, f"{letter}Title", title)
    for part in ("Title", "Label"):
        setattr(axes, f"{letter}{part}Color", [0, 0, 0])
        setattr(axes, f"{letter}{part}FontSize", 15)

simple.Render(view)
view.CameraPosition, view.CameraFocalPoint = [-1.7, 2.9, 1.7], [0.45, 0.45, 0.4]
view.CameraViewUp = [0, 0, 1]
simple.SaveScreenshot(str(ROOT / "docs/images/state-surface.png"), view)
