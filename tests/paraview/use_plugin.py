"""Uses the plug-in inside pvpython, and saves what it gives for test_plugin.py to judge."""

# ruff: noqa: E402 (the manual quotes the first lines)
import os
import runpy

from paraview import simple

runpy.run_path(os.environ["REALGAS_DIR"] + "/src/paraview/load_plugin.py")
surface = simple.RealGasStateSurface(Fluid="nitrogen", Height="flat", FitToUnitBox=False)
isobar = simple.PlotOverLine(surface, Point1=[3e7, 200, 0], Point2=[3e7, 600, 0], Resolution=40)
simple.SaveData("isobar.csv", isobar)

import pickle

from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonCore import vtkOutputWindow, vtkStringOutputWindow


def apply(**panel):
    window = vtkStringOutputWindow()
    vtkOutputWindow.SetInstance(window)
    source = simple.RealGasStateSurface(**{"Resolution": [3, 2], **panel})
    source.UpdatePipeline()
    grid = source.GetClientSideObject().GetOutputDataObject(0)
    data = grid.GetPointData()
    found = {"messages": window.GetOutput(), "size": grid.GetNumberOfPoints()}
    if found["size"]:
        names = map(data.GetArrayName, range(data.GetNumberOfArrays()))
        found["arrays"] = {name: vtk_to_numpy(data.GetArray(name)).copy() for name in names}
        found["points"] = vtk_to_numpy(grid.GetPoints().GetData()).copy()
        found["visible"] = [bool(grid.IsCellVisible(i)) for i in range(grid.GetNumberOfCells())]
        found["model"] = grid.GetFieldData().GetAbstractArray("model").GetValue(0)
    return found


carbon_dioxide = {"Fluid": "carbonDioxide", "PressureRange": [1e6, 9e6]}
results = {
    "menus": {
        name: list(surface.GetProperty(name).Available)
        for name in ("Fluid", "EquationOfState", "Transport", "Height")
    },
    "perfect": apply(
        Composition="N2:0.5,Ar:0.5",
        EquationOfState="perfectGas",
        Transport="Chung",
        PressureRange=[1e4, 1e6],
        TemperatureRange=[300, 600],
        LogPressure=True,
        Height="rho",
    ),
    "boiling": apply(**carbon_dioxide, TemperatureRange=[280, 281]),
    "refusing": apply(
        **carbon_dioxide,
        TemperatureRange=[280, 400],
        EquationOfState="SchreiberPitzer",
        Resolution=[3, 3],
    ),
    "humid": apply(Fluid="humidAir", Options="-RH 0.5", TemperatureRange=[290, 300]),
    "case": apply(Case=os.environ["REALGAS_DIR"] + "/tutorials/airTank"),
    "misspelt": apply(Composition="nitrogn"),
    "mismatched": apply(Fluid="methane", Transport="Kadoya"),
    "celsius": apply(TemperatureRange=[-20, 40]),
    "frozen": apply(TemperatureRange=[10, 20]),
    "huge": apply(Resolution=[100000, 100000]),
}
with open("results.pickle", "wb") as file:
    pickle.dump(results, file)
