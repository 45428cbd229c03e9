"""render.py in the real ParaView, on cases whose fields have known patterns."""

import shutil
import sys
import tempfile
import unittest
from pathlib import Path

import numpy as np
from matplotlib import colormaps
from PIL import Image
from running import ROOT, needs_paraview, shell

sys.path += [str(ROOT / "tests/cases/harness"), str(ROOT / "tutorials/common")]
from foamcase import Case  # noqa: E402

# 1 m along z, with a radius of 0.02 m in x: not the axes of the tutorials.
WEDGE = """
vertices ((0 0 0) (0.02 -0.001 0) (0.02 0.001 0) (0 0 1) (0.02 -0.001 1) (0.02 0.001 1));
blocks (hex (0 1 2 0 3 4 5 3) (2 1 2) simpleGrading (1 1 1));
boundary
(
    left { type patch; faces ((0 2 1 0)); }
    right { type patch; faces ((3 4 5 3)); }
    sides { type wall; faces ((1 2 5 4)); }
    bottom { type wedge; faces ((0 1 4 3)); }
    top { type wedge; faces ((0 3 5 2)); }
);
"""
# Steel from x = 0 to 1 and gas from 1 to 2.
TWO_ZONES = """
vertices
(
    (0 0 0) (1 0 0) (2 0 0) (0 1 0) (1 1 0) (2 1 0)
    (0 0 0.1) (1 0 0.1) (2 0 0.1) (0 1 0.1) (1 1 0.1) (2 1 0.1)
);
blocks
(
    hex (0 1 4 3 6 7 10 9) steel (1 2 1) simpleGrading (1 1 1)
    hex (1 2 5 4 7 8 11 10) gas (1 2 1) simpleGrading (1 1 1)
);
boundary ();
defaultPatch { name sides; type wall; }
"""
GREY = -1


def meshed(path, fields, cells=(2, 2, 1), mesh=None, **patches):
    case = Case(path, "rhoPimpleFoam", "", cells=cells, size=(1, 0.5, 0.1))
    if mesh:
        case.write("system/blockMeshDict", mesh)
        case.empty = []
    case.control(dt=1, steps=1)
    case.command("blockMesh")
    for name, values in fields.items():
        case.field(name, np.array(values, dtype=float), **patches)
    (path / f"{path.name}.foam").touch()
    return case


def write_cases(folder):
    meshed(folder / "tube", {"T": [300] * 5 + [400] * 15}, cells=(20, 1, 1))

    wedge = {"bottom": "type wedge;", "top": "type wedge;"}
    pipe = meshed(folder / "pipe", {"T": [400, 400, 300, 300]}, mesh=WEDGE, **wedge)
    (pipe.path / "0").rename(pipe.path / "2.5")
    pipe.field("T", np.array([300.0, 325, 375, 400]), **wedge)
    pipe.field("U", np.array([[0.0, 0, -5], [3, 0, 4], [0, 0, 1], [1, 0, 0]]), **wedge)
    (pipe.path / "0").rename(pipe.path / "10")

    fields = {"T": [300, 325, 375, 400], "p": [0, 0, 1e5, 2e5]}
    vessel = meshed(folder / "vessel", fields, mesh=TWO_ZONES)
    vessel.command("splitMeshRegions", "-cellZones", "-overwrite")
    for unwanted in [*vessel.path.glob("0/**/cellToRegion"), vessel.path / "0/steel/p"]:
        unwanted.unlink()

    parts = meshed(folder / "parts", {"T": [300, 325, 375, 400]})
    parts.write(
        "system/decomposeParDict", "numberOfSubdomains 2; method simple; coeffs {n (2 1 1);}"
    )
    parts.command("decomposePar")
    shutil.rmtree(parts.path / "0")

    shell(
        """
        cp -r "$REALGAS_DIR/tutorials/airTank" .
        cd airTank
        . "$REALGAS_DIR/tutorials/common/steps.sh"
        prepare
        run blockMesh
        """,
        folder,
    ).check_returncode()


def pixels(path):
    with Image.open(path) as picture:
        return np.array(picture.convert("RGB")) / 255


def section(path):
    """The part between the caption and the colour bar, without its white margins."""
    picture = pixels(path)[40:-80]
    rows, columns = np.nonzero(picture.min(axis=2) < 0.9)
    return picture[rows.min() : rows.max() + 1, columns.min() : columns.max() + 1]


def levels(path, rows, columns):
    """The place on the colour scale of equal tiles of the section, from the top left."""
    picture = section(path)
    y, x = ((np.arange(n) + 0.5) / n for n in (rows, columns))
    colours = picture[
        np.ix_((y * picture.shape[0]).astype(int), (x * picture.shape[1]).astype(int))
    ]
    scale = np.vstack([colormaps["viridis"].colors, [0.75] * 3])
    distance = np.abs(colours[:, :, None] - scale).max(axis=3)
    assert distance.min(axis=2).max() < 0.02, f"{path} has colours that are not on the scale"
    return np.append(np.linspace(0, 1, 256), GREY)[distance.argmin(axis=2)]


@needs_paraview
@unittest.skipUnless(shutil.which("xvfb-run"), "xvfb-run is not installed")
class Render(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.folder = Path(scratch.name)
        write_cases(cls.folder)
        # ParaView is slow to start, so one run has all the cases, and one all the mistakes.
        cls.all = shell('pvpython "$REALGAS_DIR/src/paraview/render.py" */*.foam', cls.folder)
        (cls.folder / "unmeshed").mkdir()
        (cls.folder / "unmeshed/case.foam").touch()
        cls.chosen = shell(
            'pvpython "$REALGAS_DIR/src/paraview/render.py" pipe --fields T --time 2.5 '
            "--output out tube unmeshed missing",
            cls.folder,
        )

    def picture(self, case, field):
        path = self.folder / case / f"postProcessing/pictures/{case}-{field}.png"
        self.assertIn(str(path.resolve()), self.all.stdout, self.all.stderr)
        return path

    def assert_levels(self, path, expected):
        np.testing.assert_allclose(levels(path, *np.shape(expected)), expected, atol=0.02)

    def test_a_wedge_is_mirrored_and_stretched_at_its_latest_time(self):
        path = self.picture("pipe", "T")
        self.assert_levels(path, [[0.25, 1], [0, 0.75], [0, 0.75], [0.25, 1]])
        height, length, _ = section(path).shape
        self.assertAlmostEqual(length / height, 5, delta=0.1)
        self.assertLess(section(path)[:, length // 4].min(axis=1).max(), 0.5, "a gap at the axis")

    def test_a_vector_is_shown_by_its_magnitude(self):
        self.assert_levels(self.picture("pipe", "U"), [[1, 0]] * 4)

    def test_regions_share_a_scale_and_are_grey_without_the_field(self):
        self.assert_levels(self.picture("vessel", "T"), [[0.25, 1], [0, 0.75]])
        self.assert_levels(self.picture("vessel", "p"), [[GREY, 1], [GREY, 0]])

    def test_a_decomposed_case_is_put_together(self):
        self.assert_levels(self.picture("parts", "T"), [[0.75, 1], [0, 0.25]])

    def test_a_one_dimensional_case_is_a_graph(self):
        picture = pixels(self.picture("tube", "T"))
        rows, columns = np.nonzero(picture[..., 2] - picture[..., 0] > 0.3)
        x = (columns - columns.min()) / np.ptp(columns)
        y = (rows.max() - rows) / np.ptp(rows)
        self.assertLess(y[x < 0.2].max(), 0.03)
        self.assertGreater(y[x > 0.28].min(), 0.97)

    def test_the_tank_is_sliced_along_its_axis(self):
        height, length, _ = section(self.picture("airTank", "p")).shape
        self.assertAlmostEqual(length / height, 1.006 / 0.2526, delta=0.1)
        self.assert_levels(self.picture("airTank", "T"), [[0.5] * 4] * 2)

    def test_a_time_a_field_and_a_folder_can_be_chosen(self):
        self.assertEqual([path.name for path in self.folder.glob("out/*")], ["pipe-T.png"])
        self.assert_levels(self.folder / "out/pipe-T.png", [[1, 0]] * 4)

    def test_mistakes_are_named_and_fail_the_run(self):
        self.assertEqual((self.all.returncode, self.chosen.returncode), (0, 1), self.all.stderr)
        self.assertIn("missing is not a .foam file", self.chosen.stderr)
        self.assertIn("unmeshed has no mesh", self.chosen.stderr)
        self.assertIn("tube has no time '2.5'. It has: 0", self.chosen.stderr)
        self.assertNotIn("Traceback", self.all.stderr + self.chosen.stderr)
