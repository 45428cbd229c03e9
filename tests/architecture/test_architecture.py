"""Each folder includes only what stands before it, and what was released still compiles."""

import os
import re
import subprocess
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent
SOURCE = HERE.parents[1] / "src"
# Folders on one line do not include each other.
LAYERS = """
    physics/core
    physics/idealGas
    physics/fluids
    physics/state
    physics/equationOfState
    physics/transport
    physics/model
    physics/flow
    physics/process physics/humidAir physics/tabulation
    foam/compat
    foam/dictionary
    foam/update foam/tabulation
    foam/thermo
    foam/boundaryConditions foam/functionObjects foam/humidAir foam/fvOptions foam/chemistry
    tools/input
    tools/command
    tools/props tools/humidAir tools/table
    tools/realGasProps tools/realGasTable solvers/realGasCentralFoam
"""
LEVEL = {name: i for i, line in enumerate(LAYERS.splitlines()) for name in line.split()}
# The calculators of realGasProps share an interface with the list that names them.
LEVEL["tools/humidAir"] += 0.5
ALLOWED = {("tools/props/Extensions.cpp", "tools/humidAir")}


def violations(path, text):
    own = "/".join(path.split("/")[:2])
    for target in re.findall(r'^#include "([^"]+)"', text, re.MULTILINE):
        layer = "/".join(target.split("/")[:2])
        if layer not in LEVEL:
            if own.startswith("physics/"):
                yield f"{path} includes {target}, but the physics knows no OpenFOAM"
        elif layer != own and LEVEL[layer] >= LEVEL[own] and (path, layer) not in ALLOWED:
            yield f"{path} includes {target}, which does not stand before it"


class Layers(unittest.TestCase):
    def test_includes_go_one_way(self):
        files = [f for f in SOURCE.rglob("*") if f.suffix in (".hpp", ".cpp", ".H", ".C")]
        found = [v for f in files for v in violations(str(f.relative_to(SOURCE)), f.read_text())]
        self.assertGreater(len(files), 200)
        self.assertEqual(found, [])

    def test_wrong_includes_are_caught(self):
        for path, target in (
            ("physics/state/A.cpp", "physics/model/Model.hpp"),
            ("physics/flow/A.cpp", "physics/process/Process.hpp"),
            ("physics/model/A.cpp", "scalar.H"),
        ):
            self.assertEqual(len(list(violations(path, f'#include "{target}"'))), 1)


class Released(unittest.TestCase):
    def compile(self, text):
        headers = Path(os.environ["WM_PROJECT_DIR"], "src")
        rules = (SOURCE.parent / "etc/wmake.mk").read_text()
        folders = re.findall(r"lnInclude,([^)]*)\)", rules)[0].replace("\\", "").split()
        command = ["g++", "-std=c++17", "-fsyntax-only", "-w", f"-I{SOURCE}", "-xc++", "-"]
        command += [f"-I{headers / name}/lnInclude" for name in folders]
        command += [f"-DOPENFOAM={os.environ['WM_PROJECT_VERSION'].lstrip('v')}", "-DWM_DP"]
        command += ["-DWM_LABEL_SIZE=32", "-DNoRepository", "-I/usr/include/eigen3"]
        done = subprocess.run(command, input=text, capture_output=True, text=True, check=False)
        self.assertEqual(done.returncode, 0, done.stderr[-3000:])

    def test_every_released_header_compiles(self):
        headers = (HERE / "releasedHeaders.txt").read_text().split()
        for ending in (".hpp", ".H"):
            self.compile("".join(f'#include "{h}"\n' for h in headers if h.endswith(ending)))

    def test_released_names_are_known(self):
        self.compile((HERE / "releasedNames.C").read_text())
