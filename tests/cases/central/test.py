"""realGasCentralFoam against exact solutions, and with what a case may bring."""

import csv
import os
import re
from pathlib import Path

import numpy as np
from foamcase import SCHEMES, Case, fixed, thermo
from foamcheck import Checks
from gases import CUBIC, PACKAGES, isentrope, nitrogen

checks = Checks()
ROOT = Path(os.environ["REALGAS_DIR"])
INVISCID = "transport { mu 0; Pr 1; }"
CUBIC_GAS = nitrogen(*PACKAGES[3], transport="mu 0; Pr 1;")
WRITE_E = """e { type writeObjects; libs ("libutilityFunctionObjects.so"); objects (e);
    writeControl writeTime; }"""


def reference(fluid, extra=""):
    body = f"mixture {{ fluid {fluid}; {INVISCID} }}\n{extra}"
    return thermo(body, *PACKAGES[3], equationOfState="Helmholtz", transport="const")


def tube(name, properties, p, T, U=(0, 0, 0), cells=400, scheme="HLLC", ddt="Euler", **box):
    """p, T and U may be functions of the case."""
    case = Case(
        name,
        "realGasCentralFoam",
        properties,
        **{"cells": cells if isinstance(cells, tuple) else (cells, 1, 1), **box},
    )
    case.write("system/fvSchemes", f"fluxScheme {scheme};" + SCHEMES % (ddt, "upwind"))
    case.write(
        "system/fvSolution",
        'solvers { "k|epsilon" { solver smoothSolver; smoother GaussSeidel; } }',
    )
    for field, value in (("p", p), ("T", T)):
        case.field(field, value(case) if callable(value) else value)
    case.field("U", U(case) if callable(U) else U, default="type slip;")
    return case


def halves(left, right):
    return lambda case: np.where(case.x < 0.5, left, right)


def along(speed):
    return lambda case: np.outer(speed(case), (1, 0, 0))


def join_ends(case):
    mesh = case.path / "system/blockMeshDict"
    for name, other in (("left", "right"), ("right", "left")):
        mesh.write_text(
            mesh.read_text().replace(
                f"{name} {{ type patch;", f"{name} {{ type cyclic; neighbourPatch {other};"
            )
        )
        for file in (case.path / "0").iterdir():
            file.write_text(
                re.sub(rf"{name} {{[^}}]*}}", f"{name} {{ type cyclic; }}", file.read_text())
            )


def totals(case, time):
    rho, U, e = (case.read(name, time=time) for name in ("rho", "U", "e"))
    return np.array([rho.sum(), rho @ U[:, 0], rho @ (e + 0.5 * (U**2).sum(axis=1))])


def shock_tube():
    exact = np.loadtxt(ROOT / "tutorials/shockTube/knownAnswer/real.csv", delimiter=",", skiprows=2)
    for scheme in ("HLLC", "doubleFlux", "Kurganov", "Tadmor"):
        case = tube(scheme, reference("N2"), halves(6e7, 1e7), 300, cells=800, scheme=scheme)
        case.control(1e-6, 600)
        case.run()
        found = np.column_stack(
            [case.read("p"), case.read("U")[:, 0], case.read("rho"), case.read("T")]
        )
        errors = []
        for start, end in (exact[-6:-4], exact[-4:-2]):
            middle = np.abs(case.x - 0.5 - (start[0] + end[0]) / 2) < (end[0] - start[0]) / 4
            errors.append(np.max(np.abs(found[middle] / end[1:] - 1)))
        checks.below(f"{scheme}: the plateaus of the dense shock tube", max(errors), 1e-3)


def reflection():
    def behind_shock(after, before):
        return lambda case: np.where(case.x < 0.9, after, before)

    lines = (ROOT / "tests/reference/flow/shocks.csv").read_text().splitlines()[1:]
    known = {k: float(v) for k, v in next(csv.DictReader(lines)).items() if k != "fluid"}
    case = tube(
        "reflection",
        reference("N2"),
        behind_shock(known["p"], known["p1"]),
        behind_shock(known["T"], known["T1"]),
        cells=800,
    )
    case.field("U", along(behind_shock(known["speed"], 0))(case), right="type slip;")
    case.control(1e-6, 1100)
    checks.says("a step that is too long", case.run(), "taken in 2 parts")
    front = 1 - known["reflectedShockSpeed"] * 1e-3
    # A shock that starts sharp leaves a mark where it began.
    behind = (case.x > front + 0.05) & (case.x < 0.85)
    for name in ("p", "T", "rho"):
        checks.close(
            f"a reflected shock: {name}", case.read(name)[behind], known[f"{name}Reflected"], 1e-3
        )


def order():
    p, T = 3e7, 300.0
    (c, rise), rho = isentrope(p, T), CUBIC.density(p, T)
    errors = []
    for cells in (40, 80, 160):
        case = tube(f"wave-{cells}", CUBIC_GAS, p, T, cells=cells)
        wave = 30 * np.sin(2 * np.pi * case.x)
        case.field("p", p + wave)
        case.field("T", T + rise * wave)
        case.field("U", np.outer(100 + wave / (rho * c), (1, 0, 0)))
        join_ends(case)
        case.control(1 / (c + 100) / (2 * cells), 2 * cells)
        case.run()
        errors.append(np.mean(np.abs(case.read("p") - p - wave)))
    found = np.log2(errors[0] / errors[2]) / 2
    checks.that("second order on a smooth wave", found > 1.9, f"{found:.2f}")


def slab():
    def cold(case):
        return np.where(np.abs(case.x - 0.5) < 0.25, 100, 300)

    for ranks, extra in ((1, ""), (2, "tabulation automatic;")):
        case = tube(
            f"slab-{ranks}", reference("N2", extra), 5e6, cold, (100, 0, 0), 100, "doubleFlux"
        )
        join_ends(case)
        case.control(1e-5, 1000)
        log = case.run(ranks=ranks)
        checks.close(f"a cold slab, {ranks} ranks: p", case.read("p"), 5e6, 1e-6)
        checks.close("and U", case.read("U")[:, 0], 100, 1e-6)
    checks.says("the defect is logged", log, "Energy defect")
    checks.close("it has gone once round", np.average(case.x, weights=case.read("rho")), 0.5, 0.02)


def conservation():
    """A blast in a mixture, on cells that are not square, through a cyclic pair."""
    species = f'species (H2 N2 He); inertSpecie N2; "H2|N2|He" {{ {INVISCID} }}'
    mixed = thermo(species, *PACKAGES[1], mixture="multiComponentMixture", transport="const")

    def blast(case):
        return np.hypot(case.x - 0.8, case.y - 0.2) < 0.15

    case = tube(
        "blast",
        mixed,
        lambda c: np.where(blast(c), 1e8, 1e5),
        300,
        (50, 0, 0),
        (30, 12, 1),
        size=(1, 0.5, 0.1),
    )
    for name, inside, outside in (("H2", 0.7, 0), ("He", 0.3, 0), ("N2", 0, 1)):
        case.field(name, np.where(blast(case), inside, outside))
    join_ends(case)
    mesh = case.path / "system/blockMeshDict"
    mesh.write_text(
        mesh.read_text().replace("(0.0 0.5", "(0.2 0.5").replace("(1.0 0.5", "(1.2 0.5")
    )
    case.control(5e-6, 120, write_every=60, functions=WRITE_E)
    case.command("blockMesh")
    parallel, again = case.copy("blast-ranks"), case.copy("blast-again")
    case.run()
    checks.close(
        "mass, momentum and energy at a ratio of 1000", totals(case, 2), totals(case, 1), 1e-11
    )
    hydrogen = [case.read("rho", time=t) @ case.read("H2", time=t) for t in (1, 2)]
    checks.close("and a species", *hydrogen, 1e-11)
    checks.close(
        "the fractions sum to one", sum(case.read(name) for name in ("H2", "N2", "He")), 1, 1e-11
    )
    parallel.run(ranks=2)
    checks.close("two ranks", parallel.read("p"), case.read("p"), 1e-6)
    for steps in (60, 120):
        again.control(5e-6, steps, write_every=60)
        again.run()
    checks.close("a restart", again.read("p"), case.read("p"), 1e-6)
    again.control(5e-6, 120, functions="f { type realGasFields; fields (c); }")
    again.run("-postProcess", "-latestTime")
    checks.that("-postProcess", again.read("c").min() > 300)


def vacuum():
    case = tube("vacuum", reference("helium"), 1e5, 1000, along(halves(-7000, 7000)), 200)
    case.field("U", along(halves(-7000, 7000))(case))
    case.control(2.5e-7, 200)
    case.run()
    rho = case.read("rho")
    checks.that(
        "two streams part and leave a vacuum", 0 < rho.min() < 1e-2 * rho.max(), f"{rho.min():.2g}"
    )
    checks.close("evenly", rho, rho[::-1], 1e-6)


def couette():
    """The exact rise of T in the middle is mu U²/(8 kappa), which is 2.5 K."""
    for name, mu, steps in (("explicit", 1e-3, 6000), ("stiff", 0.1, 3000)):
        gas = nitrogen(*PACKAGES[3], transport=f"mu {mu}; kappa {2000 * mu};")
        case = tube(
            name,
            gas,
            1e6,
            300,
            cells=(2, 12, 1),
            ddt="localEuler",
            size=(1, 2e-5, 1),
            walls=("top", "bottom"),
        )
        case.field("U", (0, 0, 0), bottom="type noSlip;", top=fixed((200, 0, 0)))
        case.field("T", 300, bottom=fixed(300), top=fixed(300))
        join_ends(case)
        case.control(1, steps, extra="maxCo 0.8;")
        case.run()
        share = case.y / 2e-5
        checks.close(f"Couette flow, {name}: U", case.read("U")[:, 0], 200 * share, 1e-3)
        checks.below(
            "and its heating, in K",
            np.max(np.abs(case.read("T") - 300 - 10 * share * (1 - share))),
            0.03,
        )


def models():
    case = tube("heated", CUBIC_GAS, 1e7, 300, cells=10)
    rates = "volumeMode specific; injectionRateSuSp { e (1e8 0); }"
    case.write(
        "constant/fvOptions",
        f"heat {{ type scalarSemiImplicitSource; selectionMode all; {rates} }}",
    )
    case.control(1e-4, 10, write_every=5, functions=WRITE_E)
    case.run()
    checks.close("an fvOption heats", (totals(case, 2) - totals(case, 1))[2] / 10, 1e8 * 5e-4, 1e-9)

    # Without gradients, k-epsilon decays by a power of time.
    case = tube("eddies", nitrogen(*PACKAGES[3]), 1e7, 300, cells=4)
    case.write(
        "constant/turbulenceProperties",
        "simulationType RAS; RAS { RASModel kEpsilon; turbulence on; }",
    )
    for name, value in (("k", 1), ("epsilon", 100), ("nut", 0), ("alphat", 0)):
        case.field(name, value)
    case.control(2e-5, 500)
    case.run()
    checks.close("a turbulence model", case.read("k"), (1 + 0.92 * 100 * 0.01) ** (-1 / 0.92), 5e-3)


def swirl():
    """A gas that turns as a solid body, held by its pressure, stays so on a wedge."""
    omega, count = 200, 50
    r = (np.arange(count) + 0.5) / count
    case = tube("swirl", CUBIC_GAS, 1e5, 300, cells=(1, count, 2))
    case.x, case.empty = r, ["bottom"]
    y, z = np.cos(np.radians(2.5)), np.sin(np.radians(2.5))
    rim = " ".join(f"({x} {y} {side * z})" for side in (-1, 1) for x in (0, 0.1))
    case.write(
        "system/blockMeshDict",
        f"vertices ((0 0 0) (0.1 0 0) {rim});"
        f"blocks (hex (0 1 3 2 0 1 5 4) (1 {count} 1) simpleGrading (1 1 1));"
        "boundary (top { type wall; faces ((2 4 5 3) (0 0 4 2) (1 3 5 1)); }"
        "bottom { type empty; faces ((0 1 1 0)); }"
        "left { type wedge; faces ((0 2 3 1)); } right { type wedge; faces ((0 1 5 4)); });",
    )
    wedges = dict.fromkeys(("left", "right"), "type wedge;")
    p = 1e5 * np.exp((omega * r) ** 2 / (2 * 296.8 * 300))
    case.field("p", p, **wedges)
    case.field("T", 300, **wedges)
    case.field("U", np.outer(omega * r, (0, 0, 1)), "type slip;", **wedges)
    case.control(1e-5, 300)
    case.run()
    checks.close("swirl on a wedge keeps its pressure", case.read("p"), p, 0.005)


def slip_wall():
    case = tube("maxwell", nitrogen(*PACKAGES[3]), halves(1e6, 1e5), 300, cells=50)
    wall = "type maxwellSlipU; accommodationCoeff 1; Uwall uniform (0 0 0); value uniform (0 0 0);"
    case.field("U", (0, 0, 0), wall)
    case.control(5e-6, 400, write_every=200)
    case.run()
    masses = [case.read("rho", time=t).sum() for t in (1, 2)]
    checks.close("maxwellSlipU lets nothing through", *masses, 1e-11)


def viscous_stability():
    """Noise dies away on both sides of the change from explicit to implicit terms."""
    dt = 4e-5
    for number in (0.1, 0.2, 0.5, 2):
        gas = nitrogen(*PACKAGES[3], transport=f"mu {number * 1.12 / 144 / dt}; Pr 0.7;")
        case = tube("noise", gas, 1e5, 300, cells=(12, 12, 1), size=(1, 1, 1))
        noise = np.random.default_rng(0).uniform(-1e-3, 1e-3, (144, 3)) * (1, 1, 0)
        case.field("U", noise, "type noSlip;")
        case.control(dt, 40)
        case.run()
        checks.below(f"noise at a diffusion number of {number}", np.abs(case.read("U")).max(), 2e-4)


def mistakes():
    case = tube("mistakes", CUBIC_GAS, 1e7, 300, cells=4, scheme="HLL")
    case.control(1e-5, 1)
    checks.says("an unknown scheme", case.fails(), "HLL", "doubleFlux")
    case = tube("enthalpy", nitrogen(), 1e7, 300, cells=4)
    case.control(1e-5, 1)
    checks.says("the wrong energy", case.fails(), "sensibleInternalEnergy")
    case = tube("far-too-long", CUBIC_GAS, 1e7, 300, cells=4)
    case.control(10, 1)
    checks.says("a step far too long", case.fails(), "Courant number", "adjustTimeStep")


INVISCID_TESTS = (shock_tube, reflection, order, slab, conservation, vacuum, swirl)
for test in (*INVISCID_TESTS, couette, slip_wall, viscous_stability, models, mistakes):
    test()
checks.finish()
