"""The state-surface plug-in, in the real ParaView."""

import csv
import pickle
import tempfile
import unittest
from pathlib import Path

import numpy as np
from numpy.testing import assert_allclose
from running import needs_paraview, shell

# CoolProp 8.1: PropsSI(key, "P", 3e7, "T", 300, "Nitrogen") for the keys D, A and C.
NITROGEN = {"rho": 294.78122, "c": 483.18371, "cp": 1352.343}

# As ParaView is started from a desktop, with no etc/bashrc. A user's own OpenFOAM has to stay.
DESKTOP = """
if [ -n "${REALGAS_DEBIAN_PROJECT:-}" ]; then
    unset "${!WM_@}" "${!FOAM_@}" REALGAS_DEBIAN_PROJECT LD_LIBRARY_PATH
    PATH=$(dirname "$(command -v pvpython)"):/usr/bin:/bin
fi
"""


@needs_paraview
class Plugin(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        with tempfile.TemporaryDirectory() as folder:
            command = 'pvpython "$REALGAS_DIR/tests/paraview/use_plugin.py"'
            done = shell(DESKTOP + command, folder)
            assert done.returncode == 0, done.stdout + done.stderr
            cls.results = pickle.loads(Path(folder, "results.pickle").read_bytes())
            cls.isobar = list(csv.DictReader(Path(folder, "isobar.csv").read_text().splitlines()))

    def test_a_plot_over_a_line_gives_the_reference_values(self):
        (state,) = (row for row in self.isobar if abs(float(row["T"]) - 300) < 0.01)
        for name, expected in NITROGEN.items():
            # Linear interpolation between temperatures 6.8 K apart.
            assert_allclose(float(state[name]), expected, rtol=3e-4)

    def test_the_menus_hold_the_library_s_names(self):
        menus = self.results["menus"]
        self.assertGreater(len(menus["Fluid"]), 500)
        self.assertLessEqual({"air", "humidAir", "methane"}, set(menus["Fluid"]))
        self.assertIn("LeeKesler", menus["EquationOfState"])
        self.assertIn("Lucas", menus["Transport"])

    def test_every_property_is_an_array_and_a_height(self):
        arrays = set(self.results["case"]["arrays"]) - {"p", "T", "vtkGhostType"}
        self.assertEqual(arrays, set(self.results["menus"]["Height"]) - {"flat"})

    def test_the_perfect_gas_has_its_exact_surface(self):
        found = self.results["perfect"]
        p, T = np.tile([1e4, 1e5, 1e6], 2), np.repeat([300, 600], 3)
        rho = p * (0.0280134 + 0.039948) / 2 / (8.314462618 * T)
        assert_allclose(found["arrays"]["rho"], rho, rtol=1e-5)
        height = (rho - rho.min()) / np.ptp(rho)
        assert_allclose(found["points"].T, [[0, 0.5, 1] * 2, T / 300 - 1, height], atol=1e-12)
        self.assertIn("Chung", found["model"])
        self.assertEqual(found["messages"], "")

    def test_no_cell_spans_the_saturation_line(self):
        # Carbon dioxide boils at 42 bar here, between the first two pressures.
        self.assertEqual(self.results["boiling"]["visible"], [False, True])
        self.assertTrue(np.isfinite(self.results["boiling"]["arrays"]["rho"]).all())

    def test_refused_states_are_blank_and_counted(self):
        found = self.results["refusing"]
        liquid = [False, True, True] + [False] * 6
        self.assertEqual(np.isnan(found["arrays"]["rho"]).tolist(), liquid)
        self.assertEqual((found["arrays"]["vtkGhostType"] > 0).tolist(), liquid)
        self.assertEqual(found["visible"], [False, False, True, True])
        self.assertTrue(np.isfinite(found["points"]).all())
        self.assertRegex(found["messages"], "2 of 9 states .* It is a liquid")

    def test_options_and_cases_reach_the_model(self):
        assert_allclose(self.results["humid"]["arrays"]["RH"], 0.5)
        self.assertIn("PengRobinson", self.results["case"]["model"])

    def test_a_mistake_gives_its_reason_and_no_surface(self):
        for name, phrase in {
            "misspelt": "'nitrogn'.*nitrogen",
            "mismatched": "Kadoya.*methane",
            "celsius": "-20 to 40.* in K",
            "frozen": "6 of 6 states .*10 K",
            "huge": "2 to 1000",
        }.items():
            found = self.results[name]
            self.assertRegex(found["messages"], phrase)
            self.assertNotIn("Traceback", found["messages"])
            self.assertEqual(found["size"], 0)
