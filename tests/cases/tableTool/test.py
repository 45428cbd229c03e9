"""realGasTable, and a reader of the file format written from docs/tables.md alone."""

import io
import struct
import subprocess
import zlib
from pathlib import Path

import numpy as np
from foamcase import Case, thermo
from foamcheck import Checks

checks = Checks()


def run(line, status=0, program="realGasTable"):
    done = subprocess.run([program, *line.split()], capture_output=True, text=True, check=False)
    if done.returncode != status:
        raise RuntimeError(f"{line} ended with {done.returncode}:\n{done.stdout}{done.stderr}")
    return done


def rows(text):
    return np.genfromtxt(io.StringIO(text), delimiter=",", names=True)


def props(line):
    return rows(run(f"{line} -csv", program="realGasProps").stdout)


def look_up(data, x, y):
    """T, p/rho, cp, cv, dp/drho, ideal cv, mu and kappa."""
    length, count = struct.unpack_from("<2I", data, 16)
    x0, x1, y0, y1 = struct.unpack_from("<4d", data, 56)
    layout = [("tile", "<u2", 4), ("doubles", "<f8", (2, 4, 4)), ("floats", "<f4", (6, 4, 4))]
    for record in np.frombuffer(data, layout, count, 168 + length):
        x_level, i, y_level, j = map(int, record["tile"])
        a = (x - x0) / (x1 - x0) * 2**x_level - i
        b = (y - y0) / (y1 - y0) * 2**y_level - j
        if 0 <= a < 1 and 0 <= b < 1:
            cubics = [*record["doubles"], *record["floats"]]
            return [np.polynomial.polynomial.polyval2d(a, b, c) for c in cubics]
    raise LookupError("no patch")


run("build -recipe compressedAir -out air.rgt")
data = Path("air.rgt").read_bytes()
checks.that("magic and version", data[:12] == b"RGTABLE\n\1\0\0\0")
checks.that("checksum", zlib.crc32(data[:-4]) == int.from_bytes(data[-4:], "little"))
state = props("-fluid air -p 2e7 -T 300")
T, pv, cp, cv, _, _, mu, kappa = look_up(data, 2e7, float(state["h"]))
checks.close("the documented format gives T and rho", [T, 2e7 / pv], [300, state["rho"]], 1e-5)
others = [state[name] for name in ("cp", "cv", "mu", "kappa")]
checks.close("and the other properties", [cp, cv, mu, kappa], others, 1e-4)

checks.says("inspect", run("inspect air.rgt").stdout, "fluid air", "T_K 200 600", "worst")
checks.says("verify", run("verify air.rgt -states 5000").stdout, "5000 of 5000", "PASS")
wrong = run("verify air.rgt -states 500 -fluid air -eos PengRobinson", status=1)
checks.says("verify against another model", wrong.stdout, "FAIL")

run("export air.rgt -csv air.csv -vtk air.vtk -points 3")
exported, exact = rows(Path("air.csv").read_text()), props("-fluid air -states air.csv")
for name, tolerance in (("rho", 1e-5), ("cp", 1e-4), ("c", 1e-4), ("kappa", 1e-4)):
    checks.close(f"exported {name}", exported[name], exact[name], tolerance)
lines = Path("air.vtk").read_text().splitlines()
points = int(lines[4].split()[1])
quads = np.loadtxt(lines[6 + points : 6 + points + int(lines[5 + points].split()[1])], dtype=int)
checks.that("the VTK quads use all its points", set(quads[:, 1:].flat) == set(range(points)))
first = lines.index(f"T 1 {points} double") + 1
scaled = np.loadtxt(lines[5 : 5 + points])[:, 1]
checks.close("the VTK array T", np.loadtxt(lines[first : first + points]), 200 + 400 * scaled, 1e-5)

body = "mixture { fluid air; } tabulation { recipe compressedAir; }"
case = Case("case", "rhoPimpleFoam", thermo(body, equationOfState="Helmholtz", transport=None))
run("build -recipe compressedAir")
(built,) = Path().glob("air-ph-*.rgt")
(case.path / "constant/realGasTables").mkdir()
built.rename(case.path / "constant/realGasTables" / built.name)
checks.says("a case takes a table built ahead", run("build -case case").stderr, "Read the table")
tabulated = props("-case case -p 2e7 -T 300")
checks.close("realGasProps -case is within the tolerance", tabulated["rho"], state["rho"], 1e-5)
_, pv, *_ = look_up(data, 2e7, float(tabulated["h"]))
checks.close("and its answer is the table's", tabulated["rho"], 2e7 / pv, 1e-12)

Path("short.rgt").write_bytes(data[:500])
for line, *phrases in (
    ("biuld", "build"),
    ("inspect short.rgt", "short.rgt", "cut short"),
    ("inspect air.csv", "not a table"),
    ("inspect absent.rgt", "no such file"),
    ("build -fluid air -T 200:600", "-p 1bar:350bar"),
    ("build -fluid air -p 1:350bar -T 200:600", "one end"),
    ("build -recipe compressedAir -pair p,T", "'rho,e'"),
    ("build -recipe compressedAir -memoryLimit 150kB", "0.15 MB", "would fit"),
    ("build -case case -tolerance 1e-3", "-tolerance"),
    ("export air.rgt -csv air.rgt", "the table itself"),
):
    checks.says(f"refused: {line}", run(line, status=1).stderr, *phrases)
checks.finish()
