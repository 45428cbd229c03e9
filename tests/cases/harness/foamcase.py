"""Writes and runs small OpenFOAM cases in the current folder.

case = Case("tube", "rhoPimpleFoam", thermo("mixture { fluid air; }"), cells=(50, 1, 1))
case.field("p", 3e7, right=fixed(3e7))
case.field("T", 300 + 10 * case.x)
case.field("U", (0, 0, 0), default="type slip;")
case.control(dt=1e-5, steps=10)
case.run()
T = case.read("T")
"""

import os
import shutil
import subprocess
from pathlib import Path

import numpy as np
from foamcheck import read_field, times

DIMENSIONS = {
    "p": "1 -1 -2 0 0",
    "p_rgh": "1 -1 -2 0 0",
    "T": "0 0 0 1 0",
    "U": "0 1 -1 0 0",
    "k": "0 2 -2 0 0",
    "epsilon": "0 2 -3 0 0",
    "nut": "0 2 -1 0 0",
    "alphat": "1 -1 -1 0 0",
}

# Corner i of the box is at (i & 1, i >> 1 & 1, i >> 2).
FACES = {
    "left": "(0 4 6 2)",
    "right": "(1 3 7 5)",
    "bottom": "(0 1 5 4)",
    "top": "(2 6 7 3)",
    "sides": "(0 2 3 1) (4 5 7 6)",
}

SCHEMES = """
ddtSchemes { default %s; }
gradSchemes { default Gauss linear; }
divSchemes
{
    default Gauss %s;
    div(tauMC) Gauss linear;
    div(phiv,p) Gauss linear;
    div(((rho*nuEff)*dev2(T(grad(U))))) Gauss linear;
}
laplacianSchemes { default Gauss linear orthogonal; }
interpolationSchemes
{
    default linear;
    reconstruct(rho) vanLeer;
    reconstruct(U) vanLeerV;
    reconstruct(T) vanLeer;
}
snGradSchemes { default orthogonal; }
fluxRequired { p_rgh; }
wallDist { method meshWave; }
"""

SOLVERS = """
solvers
{
    ".*" { solver PBiCGStab; preconditioner %s; tolerance 1e-13; relTol 0; maxIter 200; }
    "(p|p_rgh)(Final)?" { solver %s; tolerance 1e-13; relTol 0; maxIter 200; }
    "rho.*" { solver diagonal; }
}
"""


def thermo(body, kind="heRhoThermo", energy="sensibleEnthalpy", **keys):
    """A thermophysicalProperties body. Keys go into thermoType; None leaves one out."""
    entries = {
        "type": kind,
        "mixture": "pureMixture",
        "properties": "realGas",
        "equationOfState": "PengRobinson",
        "transport": "Kadoya",
        "energy": energy,
        **keys,
    }
    lines = "".join(f"    {key} {value};\n" for key, value in entries.items() if value)
    return f"thermoType\n{{\n{lines}}}\n{body}\n"


def _value(value):
    if isinstance(value, tuple):
        return "(" + " ".join(repr(float(x)) for x in value) + ")"
    return repr(float(value))


def fixed(value):
    return f"type fixedValue; value uniform {_value(value)};"


class Case:
    """A box with the patches left, right (x), bottom, top (y) and sides (z).

    Patches across a direction with one cell are empty, but for left and right. Those named in
    `walls` are walls. `x` and `y` are the cell centres, and `volume` is that of one cell.
    """

    def __init__(self, name, solver, properties, cells=(10, 1, 1), size=(1, 0.1, 0.1), walls=()):
        self.path = Path(name).resolve()
        self.solver = solver
        shutil.rmtree(self.path, ignore_errors=True)
        self.empty = ["bottom", "top"] * (cells[1] == 1) + ["sides"] * (cells[2] == 1)
        index = np.arange(np.prod(cells))
        self.x = (index % cells[0] + 0.5) * size[0] / cells[0]
        self.y = (index // cells[0] % cells[1] + 0.5) * size[1] / cells[1]
        self.volume = np.prod(size) / index.size
        self._write_mesh(cells, size, walls)
        self.write("constant/thermophysicalProperties", properties)
        self.write("constant/turbulenceProperties", "simulationType laminar;")
        self.gravity(0)
        self.numerics()

    def _write_mesh(self, cells, size, walls):
        corners = [tuple(size[d] * (i >> d & 1) for d in range(3)) for i in range(8)]
        kinds = {**dict.fromkeys(walls, "wall"), **dict.fromkeys(self.empty, "empty")}
        patches = "\n".join(
            f"{name} {{ type {kinds.get(name, 'patch')}; faces ({faces}); }}"
            for name, faces in FACES.items()
        )
        self.write(
            "system/blockMeshDict",
            f"vertices ({' '.join(map(_value, corners))});\n"
            f"blocks (hex (0 1 3 2 4 5 7 6) ({' '.join(map(str, cells))}) simpleGrading (1 1 1));\n"
            f"boundary ({patches});",
        )

    def write(self, name, body, kind="dictionary"):
        file = self.path / name
        file.parent.mkdir(parents=True, exist_ok=True)
        header = f"FoamFile {{ version 2.0; format ascii; class {kind}; object {file.name}; }}"
        file.write_text(f"{header}\n{body}\n")

    def gravity(self, g):
        body = f"dimensions [0 1 -2 0 0 0 0]; value (0 {-g} 0);"
        self.write("constant/g", body, "uniformDimensionedVectorField")

    def numerics(self, outer=3, convection="upwind", ddt="Euler", algorithm="", extra=""):
        """`algorithm` goes into the PIMPLE or SIMPLE dictionary, and `extra` into fvSolution."""
        steady = "Simple" in self.solver
        self.write("system/fvSchemes", SCHEMES % ("steadyState" if steady else ddt, convection))
        asymmetric = self.solver == "sonicFoam" or "transonic" in algorithm
        pressure = "PBiCGStab; preconditioner DILU" if asymmetric else "PCG; preconditioner DIC"
        others = "DIC" if self.solver == "rhoCentralFoam" else "DILU"
        self.write(
            "system/fvSolution",
            SOLVERS
            % (others, pressure)
            + f"{'SIMPLE' if steady else 'PIMPLE'} {{ nOuterCorrectors {outer}; nCorrectors 2; "
            f"pRefCell 0; pRefValue 1e5; {algorithm} }}\n{extra}",
        )

    def field(self, name, value, default="type zeroGradient;", **patches):
        """A uniform number or tuple, or an array with one row a cell; and patch entries."""
        vector = isinstance(value, tuple) or np.ndim(value) == 2
        if isinstance(value, np.ndarray):
            rows = " ".join(_value(tuple(row) if vector else row) for row in value)
            cells = f"nonuniform List<{'vector' if vector else 'scalar'}> {len(value)} ({rows})"
        else:
            cells = f"uniform {_value(value)}"
        entries = {**dict.fromkeys(FACES, default), **patches}
        entries.update(dict.fromkeys(self.empty, "type empty;"))
        boundary = "".join(f"    {patch} {{ {entry} }}\n" for patch, entry in entries.items())
        self.write(
            f"0/{name}",
            f"dimensions [{DIMENSIONS.get(name, '0 0 0 0 0')} 0 0];\n"
            f"internalField {cells};\nboundaryField\n{{\n{boundary}}}",
            "volVectorField" if vector else "volScalarField",
        )

    def control(self, dt, steps, write_every=None, functions="", extra=""):
        """A run starts from the latest time, and ends `steps` steps after time zero."""
        self.write(
            "system/controlDict",
            f'application {self.solver}; libs ("librealGasThermo.so");\n'
            f"startFrom latestTime; stopAt endTime; endTime {dt * steps:.12g}; deltaT {dt:.12g};\n"
            f"writeControl timeStep; writeInterval {write_every or steps};\n"
            f"writeFormat ascii; writePrecision 17; timePrecision 10; maxAlphaCo 1;\n"
            f"functions {{ {functions} }}\n{extra}",
        )

    def command(self, *words, status=0):
        """Runs a program in the case and returns its output. Any other exit status raises."""
        done = subprocess.run(
            words,
            cwd=self.path,
            env={**os.environ, "PWD": str(self.path)},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            timeout=600,
            check=False,
        )
        (self.path / f"log.{words[0]}").write_text(done.stdout)
        if done.returncode != status or "printStack" in done.stdout:
            raise RuntimeError(
                f"{' '.join(words)} in {self.path} ended with {done.returncode}, "
                f"expected {status} and no stack trace:\n{done.stdout[-3000:]}"
            )
        return done.stdout

    def run(self, *options, ranks=1, status=0):
        """Meshes if need be and runs the solver. A parallel run is cut along x and put together."""
        if not (self.path / "constant/polyMesh").exists():
            self.command("blockMesh")
        if ranks == 1:
            return self.command(self.solver, *options, status=status)
        self.write(
            "system/decomposeParDict",
            f"numberOfSubdomains {ranks}; method simple; coeffs {{ n ({ranks} 1 1); }}",
        )
        self.command("decomposePar", "-force")
        mpirun = ("mpirun", "-np", str(ranks))
        log = self.command(*mpirun, self.solver, "-parallel", *options, status=status)
        if status == 0:
            self.command("reconstructPar")
        return log

    def fails(self, *options, ranks=1):
        """The message of a run that must exit 1 without a stack trace."""
        log = self.run(*options, ranks=ranks, status=1)
        return log[log.index("FOAM FATAL") :]

    def copy(self, name):
        twin = object.__new__(Case)
        twin.__dict__.update(self.__dict__, path=Path(name).resolve())
        shutil.rmtree(twin.path, ignore_errors=True)
        shutil.copytree(self.path, twin.path)
        return twin

    def read(self, name, patch=None, time=-1):
        """A field in the folder that `time` indexes, by default the last: one row a cell."""
        values = read_field(times(self.path)[time] / name, patch)
        return values if patch else np.broadcast_to(values, (self.x.size, *values.shape[1:]))
