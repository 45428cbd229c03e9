"""Runs the real ParaView as a user without a screen would."""

import os
import shutil
import subprocess
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PVPYTHON = shutil.which("pvpython")
needs_paraview = unittest.skipUnless(PVPYTHON, "ParaView is not installed")


def shell(script, folder):
    """The exit status and both outputs."""
    environment = {**os.environ, "REALGAS_DIR": str(ROOT), "PYTHONDONTWRITEBYTECODE": "1"}
    environment.pop("DISPLAY", None)
    # pvpython takes its libraries from beside the first Python on the PATH.
    environment["PATH"] = f"{Path(PVPYTHON).parent}:{environment['PATH']}"
    return subprocess.run(
        ["bash", "-e", "-c", script],
        cwd=folder,
        env=environment,
        capture_output=True,
        text=True,
        timeout=600,
    )
