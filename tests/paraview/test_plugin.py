"""The state-surface plug-in, in the real ParaView."""

import csv
import pickle
import tempfile
import unittest
from itertools import compress
from pathlib import Path

import numpy as np
from numpy.testing import assert_allclose
from running import needs_paraview, shell

# CoolProp 8.1: PropsSI(key, "P", 3e7, "T", 300, "Nitrogen") for the keys D, A and C.
NITROGEN = {"rho": 294.78122, "c": 483.18371, "cp": 1352.343}

# CoolProp 8.1: PropsSI(key, "T", T, "Q", 0 or 1, fluid) gives p, and rho of liquid and vapour.
SATURATED_CO2 = {
    250: (1785044.243, 1045.972130, 46.64401447),
    280: (4160739.119, 883.5827744, 121.7430471),
    300: (6713078.063, 679.2391652, 268.5836574),
}
SATURATED_WATER_400_K = (245769.35, 937.48604, 1.3694075)
# CoolProp 8.1: Tcrit, pcrit and rhocrit of CO2; Ttriple and Tcrit of nitrogen.
CRITICAL_CO2 = {"T": 304.1282, "p": 7377298.4, "rho": 467.6}
NITROGEN_LINE = (63.151, 126.192)
# CoolProp 8.1: D of Amarillo.mix at 350 bar and 300 K, and of R32[0.829248]&R1234yf[0.170752] at
# 273 K and 5, 7.5 and 10 bar, where it is a vapour, two phases and a liquid.
AMARILLO = 254.21406
R454B = [15.278422, 42.586037, 1083.5560]

# As ParaView is started from a desktop, with no etc/bashrc. A user's own OpenFOAM has to stay.
DESKTOP = """
if [ -n "${REALGAS_DEBIAN_PROJECT:-}" ]; then
    unset "${!WM_@}" "${!FOAM_@}" REALGAS_DEBIAN_PROJECT LD_LIBRARY_PATH
    PATH=$(dirname "$(command -v pvpython)"):/usr/bin:/bin
fi
"""


def along(found, line, name):
    return found["lines"]["arrays"][name][found["lines"]["cells"][line]]


def saturated(found, T):
    """p and both densities, where the dome's edges cross an isotherm."""
    (point,) = np.flatnonzero(np.isclose(along(found, 0, "T"), T, rtol=1e-9))
    return [along(found, line, name)[point] for line, name in ((0, "p"), (0, "rho"), (1, "rho"))]


def plan_area(part, shown):
    """Of those cells, seen from above."""
    total = 0
    for cell in compress(part["cells"], shown):
        x, y, _ = part["points"][cell].T
        total += abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2
    return total


def seams(found):
    return found["sheet"]["cellArrays"]["phases"] == 1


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
        self.assertLessEqual({"air", "humidAir", "methane", "R454B"}, set(menus["Fluid"]))
        self.assertLessEqual(
            {"LeeKesler", "GERG2008", "KeenanKeyes"}, set(menus["EquationOfState"])
        )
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

    def test_the_dome_s_edges_are_the_saturated_states(self):
        found = self.results["dome"]
        for T, expected in SATURATED_CO2.items():
            assert_allclose(saturated(found, T), expected, rtol=1e-6)
        for part in (found["sheet"], found["lines"]):
            assert_allclose(part["points"].T, [part["arrays"][name] for name in ("p", "T", "rho")])
        self.assertEqual(found["messages"], "")

    def test_the_dome_runs_from_the_triple_to_the_critical_point(self):
        for edge in (0, 1):
            for name, tolerance in (("T", 1e-6), ("p", 1e-5), ("rho", 0.03)):
                top = along(self.results["dome"], edge, name)[-1]
                assert_allclose(top, CRITICAL_CO2[name], rtol=tolerance)
        assert_allclose(along(self.results["triple"], 0, "T")[[0, -1]], NITROGEN_LINE, rtol=2e-5)

    def test_a_tie_line_follows_the_lever_rule(self):
        found = self.results["dome"]
        self.assertEqual(len(found["lines"]["cells"]), 2 + 15)
        p, liquid, vapour = SATURATED_CO2[250]
        x = along(found, 2, "quality")
        self.assertEqual((x[0], x[-1]), (0, 1))
        assert_allclose(along(found, 2, "p"), p, rtol=1e-6)
        assert_allclose(1 / along(found, 2, "rho"), (1 - x) / liquid + x / vapour, rtol=1e-6)

    def test_the_dome_meets_the_surface_without_gap_or_overlap(self):
        for name, box in (("dome", 8e6 * 70), ("diverging", 1), ("boiling", 1), ("steam", 1)):
            found = self.results[name]
            area = plan_area(found, found["visible"]) + plan_area(found["sheet"], seams(found))
            assert_allclose(area, box, rtol=1e-6, err_msg=name)

    def test_no_seam_joins_liquid_to_vapour(self):
        for name in ("boiling", "metastable"):
            sheet = self.results[name]["sheet"]
            is_liquid = sheet["arrays"]["rho"] > CRITICAL_CO2["rho"]
            cells = compress(sheet["cells"], seams(self.results[name]))
            self.assertEqual({len(set(is_liquid[cell])) for cell in cells}, {1})

    def test_a_height_that_two_phases_lack_still_gives_a_dome(self):
        sheet = self.results["diverging"]["sheet"]
        x = sheet["arrays"]["quality"]
        self.assertEqual(np.isnan(sheet["arrays"]["cp"]).tolist(), ((x > 0) & (x < 1)).tolist())
        self.assertEqual(sheet["points"][:, 2].max(), 1.5)

    def test_other_equations_and_blends_are_drawn(self):
        steam, gas = self.results["steam"], self.results["gas"]
        self.assertIn("KeenanKeyes", steam["model"])
        self.assertIn("GERG2008", gas["model"])
        # CoolProp has other equations for both.
        assert_allclose(saturated(steam, 400), SATURATED_WATER_400_K, rtol=3e-3)
        assert_allclose(gas["arrays"]["rho"][2], AMARILLO, rtol=1e-3)
        assert_allclose(self.results["split"]["arrays"]["rho"][:3], R454B, rtol=1e-5)

    def test_a_missing_dome_has_its_reason(self):
        for name, phrase in {
            "perfect": "has no liquid",
            "refusing": "is a gas model",
            "gas": "pure fluids only",
            "blend": "pure fluids only",
        }.items():
            found = self.results[name]
            self.assertRegex(found["dome"], f"^None.*{phrase}")
            self.assertEqual((found["sheet"]["size"], found["lines"]["size"]), (0, 0))

    def test_a_mixture_warns_only_if_it_splits_and_is_drawn_as_one_phase(self):
        self.assertRegex(self.results["blend"]["messages"], "cliff.*-phase equilibrium")
        for name in ("split", "gas", "case"):
            self.assertEqual(self.results[name]["messages"], "")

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
