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
from vtkmodules.vtkCommonCore import vtkIdList, vtkOutputWindow, vtkStringOutputWindow


def arrays_of(data):
    names = map(data.GetArrayName, range(data.GetNumberOfArrays()))
    return {name: vtk_to_numpy(data.GetArray(name)).copy() for name in names}


def contents(part):
    found = {"size": part.GetNumberOfPoints()}
    if found["size"]:
        found["arrays"] = arrays_of(part.GetPointData())
        found["cellArrays"] = arrays_of(part.GetCellData())
        found["points"] = vtk_to_numpy(part.GetPoints().GetData()).copy()
        found["cells"] = []
        ids = vtkIdList()
        for cell in range(part.GetNumberOfCells()):
            part.GetCellPoints(cell, ids)
            found["cells"].append([ids.GetId(i) for i in range(ids.GetNumberOfIds())])
    return found


def apply(**panel):
    window = vtkStringOutputWindow()
    vtkOutputWindow.SetInstance(window)
    source = simple.RealGasStateSurface(**{"Resolution": [3, 2], **panel})
    source.UpdatePipeline()
    grid, sheet, lines = map(source.GetClientSideObject().GetOutputDataObject, range(3))
    found = {"messages": window.GetOutput(), **contents(grid)}
    found["sheet"], found["lines"] = contents(sheet), contents(lines)
    if found["size"]:
        found["visible"] = [bool(grid.IsCellVisible(i)) for i in range(grid.GetNumberOfCells())]
        for name in ("model", "dome"):
            found[name] = grid.GetFieldData().GetAbstractArray(name).GetValue(0)
    return found


carbon_dioxide = {"Fluid": "carbonDioxide", "PressureRange": [1e6, 9e6]}
whole_dome = {**carbon_dioxide, "TemperatureRange": [250, 320], "Resolution": [7, 8]}
blend = {"Fluid": "R454B", "PressureRange": [5e5, 1e6], "TemperatureRange": [273, 274]}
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
    "dome": apply(**whole_dome, Height="rho", FitToUnitBox=False),
    "diverging": apply(**whole_dome, Height="cp", LogPressure=True),
    "metastable": apply(
        Fluid="carbonDioxide",
        Options="-phase gas",
        PressureRange=[4e6, 4.4e6],
        TemperatureRange=[280, 281],
    ),
    "triple": apply(Fluid="nitrogen", PressureRange=[1e3, 1e7], TemperatureRange=[60, 300]),
    "steam": apply(
        Fluid="water",
        EquationOfState="KeenanKeyes",
        PressureRange=[1e5, 1e6],
        TemperatureRange=[400, 500],
    ),
    "gas": apply(Fluid="amarillo", EquationOfState="GERG2008", TemperatureRange=[300, 400]),
    "blend": apply(**blend),
    "split": apply(**blend, Options="-phase equilibrium"),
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
