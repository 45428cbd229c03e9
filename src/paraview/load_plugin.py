"""Loads the plug-in: `paraview --script=load_plugin.py`, or runpy.run_path() in pvpython.

Tools > Manage Plugins does the same, except in ParaView 5.11.0 on Python 3.11, as in Debian 12.
That loads no Python plug-in at all, since it asks for a function that Python has since renamed.
"""

import importlib
import inspect
import os
from pathlib import Path

from paraview import simple

if not hasattr(inspect, "getargspec"):
    vars(inspect)["getargspec"] = inspect.getfullargspec
    importlib.import_module("paraview.detail.pythonalgorithm")
    del vars(inspect)["getargspec"]

# ParaView's window does not tell a script where it is.
if "__file__" in globals():
    folder = Path(__file__).resolve().parent
elif "REALGAS_DIR" in os.environ:
    folder = Path(os.environ["REALGAS_DIR"], "src/paraview")
else:
    raise RuntimeError("REALGAS_DIR is not set. Source etc/bashrc, then start ParaView.")
simple.LoadPlugin(str(folder / "realGasStateSurface.py"), ns=vars(simple))
