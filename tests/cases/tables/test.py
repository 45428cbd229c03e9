"""Tables in solvers: rest, agreement with the direct model, the cache, MPI and mistakes."""

import os
import shutil
import subprocess
from pathlib import Path

import numpy as np
from foamcase import Case, fixed, thermo
from foamcheck import Checks, read_table

checks = Checks()
AIR = "mixture { fluid air; }"
TABLE = "tabulation { p (1e5 3.5e7); T (200 600); tolerance 1e-5; }"
REFERENCE = {"equationOfState": "Helmholtz", "transport": "reference"}
ENERGY = {"kind": "hePsiThermo", "energy": "sensibleInternalEnergy"}


def box(name, solver="rhoPimpleFoam", table=TABLE, T=311.7, dt=1e-3, steps=20, **keys):
    """Air between two walls at 311.7 K."""
    properties = thermo(AIR + table, **REFERENCE, **keys)
    case = Case(name, solver, properties, cells=(12, 1, 1), size=(1e-3, 1e-3, 1e-3))
    case.field("p", 2.345e7)
    case.field("T", T(case.x) if callable(T) else T, default=fixed(311.7))
    case.field("U", (0, 0, 0), default=fixed((0, 0, 0)))
    # At rest the momentum equation is all round-off, on which PBiCGStab may divide by zero.
    case.numerics(algorithm="momentumPredictor no;")
    case.control(dt=2e-8 if "Central" in solver else dt, steps=steps, write_every=10)
    return case


def tables_of(case):
    return sorted((case.path / "constant/realGasTables").iterdir())


def stays_at_rest():
    for solver, pair, keys in (
        ("rhoPimpleFoam", "p,h", {}),
        ("sonicFoam", "p,e", ENERGY),
        ("rhoCentralFoam", "rho,e", ENERGY),
    ):
        # Round-off grows with the square of the acoustic Courant number, with any model.
        case = box(f"rest-{solver}", solver, dt=3e-6, **keys)
        log = case.run()
        checks.says(f"{solver}: the worst error is printed", log, f"table by {pair}", "worst")
        checks.that(f"{solver}: the table answers every state", "not in the table" not in log)
        checks.close(f"{solver}: T at rest", case.read("T"), 311.7, 1e-11)
        checks.close(f"{solver}: p at rest", case.read("p"), 2.345e7, 1e-11)
        checks.below(f"{solver}: U at rest", np.abs(case.read("U")).max(), 1e-9)
    log = case.command("realGasTable", "inspect", "-case", ".")
    checks.says("the tools take the solver's table", log, "Read the table", "pair rho,e")


def tank_agrees():
    means = []
    for name, table in (("direct", ""), ("tabulated", "tabulation { recipe compressedAir; }")):
        tank = Path(f"tank-{name}")
        shutil.copytree(Path(os.environ["REALGAS_DIR"]) / "tutorials/airTank", tank)
        with (tank / "constant/thermophysicalProperties").open("a") as file:
            file.write(table)
        done = subprocess.run([(tank / "Allrun").resolve()], capture_output=True, check=False)
        checks.that(f"the {name} tank passes its own check", done.returncode == 0)
        means.append(read_table(next(tank.glob("postProcessing/tank/0/*.dat"))))
    checks.close("tank: p, T and rho with and without a table", means[1], means[0], 1e-5)
    checks.that("tank: the table was used", bool(np.any(means[1] != means[0])))


def misses_and_ranks():
    def hot(x):
        return 311.7 + 20 * np.sin(np.pi * x / 1e-3)

    narrow = "tabulation { p (1e7 3e7); T (300 325); }"
    direct, serial = box("direct", table="", T=hot), box("serial", table=narrow, T=hot)
    parallel = serial.copy("parallel")
    direct.run()
    log = serial.run()
    checks.that("misses are reported once a write", log.count("not in the table") == 2)
    checks.close("T across the table's edge", serial.read("T"), direct.read("T"), 1e-5)
    log = parallel.run(ranks=2)
    built = log.count("Building the table") == 1 and len(list(parallel.path.rglob("*.rgt"))) == 1
    checks.that("two ranks build the table once", built)
    checks.close("two ranks give the serial T", parallel.read("T"), serial.read("T"), 1e-8)

    (file,) = tables_of(serial)
    whole = file.read_bytes()
    serial.control(dt=1e-3, steps=21)
    checks.says("a restart reads the cache", serial.run(), "Read the table")
    file.write_bytes(whole[:1000])
    checks.says("a truncated table is rebuilt", serial.run(), "Rebuilding", "cut short")
    checks.that("the rebuilt table is the same", file.read_bytes() == whole)

    shutil.rmtree(parallel.path / "constant/realGasTables")
    (parallel.path / "constant/realGasTables").write_text("no folder can be made here")
    parallel.control(dt=1e-3, steps=21, write_every=1)
    checks.says("two ranks run without a cache", parallel.run(ranks=2), "cannot be saved", "End")


def grows():
    def pulse(name, extra="", cells=1000, **keys):
        properties = thermo(
            "mixture { fluid CO2; }" + extra, **{"equationOfState": None, **keys}, transport=None
        )
        case = Case(name, "rhoPimpleFoam", properties, cells=(cells, 1, 1))
        case.field("p", 8e6 + 5e5 * np.exp(-(((case.x - 0.4) / 0.1) ** 2)))
        case.field("T", 300 + 20 * case.x, left=fixed(300))
        case.field("U", (0, 0, 0), default="type slip;")
        case.numerics(outer=12, algorithm="momentumPredictor no;")
        case.control(dt=2e-5, steps=6, write_every=3)
        return case

    said = "a table that grows"
    serial, direct = pulse("automatic"), pulse("none", "tabulation none;")
    parallel, again = serial.copy("automatic-ranks"), serial.copy("automatic-again")
    checks.says("a costly default gets a table", serial.run(), said)
    checks.that("unless it is turned off", said not in direct.run())
    checks.close("across the ridge of CO2", serial.read("rho"), direct.read("rho"), 1e-5)
    parallel.run(ranks=2)
    checks.close("two ranks give the serial result", parallel.read("rho"), serial.read("rho"), 1e-9)
    for steps in (3, 6):
        again.control(dt=2e-5, steps=steps, write_every=3)
        again.run()
    checks.close("and a restart the unbroken one", again.read("rho"), serial.read("rho"), 1e-7)
    checks.that("a small mesh gets none", said not in pulse("small", cells=20).run())
    checks.that("nor a named model", said not in pulse("named", equationOfState="Helmholtz").run())

    for solver, keys in (
        ("rhoPimpleFoam", {}),
        ("rhoCentralFoam", {"kind": "hePsiThermo", "energy": "sensibleInternalEnergy"}),
    ):
        case = box(f"still-{solver}", solver, "tabulation automatic;", dt=1e-6, **keys)
        checks.says(f"{solver}: asked for", case.run(), said)
        checks.close("a gas at rest stays at rest", case.read("T"), 311.7, 1e-11)


def mistakes():
    case = box("mistakes", steps=1)
    for name, table, phrases in (
        ("a misspelt key", "p (1e5 3e7); T (200 600); tolerence 1e-5;", ["tolerance"]),
        ("one number for a range", "p 1e5; T (200 600);", ["lowest and the highest p"]),
        ("Celsius", "p (1e5 3e7); T (20 80);", ["range of T", "in K"]),
        ("an unknown recipe", "recipe air;", ["compressedAir"]),
    ):
        body = f"{AIR} tabulation {{ {table} }}"
        case.write("constant/thermophysicalProperties", thermo(body, **REFERENCE))
        checks.says(name, case.fails(), *phrases)
    body = AIR + "tabulation { recipe compressedAir; tolerance 1e-7; memoryLimit 0.5; }"
    case.write("constant/thermophysicalProperties", thermo(body, **REFERENCE))
    checks.says("too large a table, on two ranks", case.fails(ranks=2), "0.5 MB", "would fit")


stays_at_rest()
tank_agrees()
misses_and_ranks()
grows()
mistakes()
checks.finish()
