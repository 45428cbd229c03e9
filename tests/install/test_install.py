"""Installs the present build and uses it from a shell that knows nothing of the checkout."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
# CoolProp 8.1: PropsSI(key, "P", 3e7, "T", 300, "Argon") for the keys D, A and V.
ARGON = (482.57855, 419.28651, 3.61631e-05)
OWN_CONDA = os.environ["WM_PROJECT_DIR"] == str(ROOT / ".conda")


def user_environment():
    """An OpenFOAM that the user loaded keeps its variables; the others need none at all."""
    ours = (str(ROOT), os.environ["FOAM_USER_LIBBIN"], os.environ["FOAM_USER_APPBIN"])
    if OWN_CONDA or "REALGAS_DEBIAN_PROJECT" in os.environ:
        environment = {"HOME": os.environ.get("HOME", "/"), "PATH": "/usr/bin:/bin"}
    else:
        environment = dict(os.environ)
    for name in ("PATH", "LD_LIBRARY_PATH"):
        folders = environment.get(name, "").split(":")
        environment[name] = ":".join(f for f in folders if not f.startswith(ours))
    return environment


class Installation(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.folder = Path(scratch.name)
        cls.prefix = cls.folder / "moved"
        # A conda environment cannot be moved.
        first = cls.prefix if OWN_CONDA else cls.folder / "first"
        subprocess.run([ROOT / "etc/scripts/install", first], check=True)
        first.rename(cls.prefix)

    def shell(self, script, status=0):
        done = subprocess.run(
            ["bash", "-e", "-c", script],
            cwd=self.folder,
            env=user_environment(),
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            check=False,
        )
        self.assertEqual(done.returncode, status, done.stdout)
        return done.stdout

    def test_a_tool_needs_no_environment(self):
        table = self.shell("moved/bin/realGasProps -fluid argon -p 3e7 -T 300 -csv 2>/dev/null")
        state = dict(zip(*(row.split(",") for row in table.splitlines()), strict=True))
        self.assertAlmostEqual(float(state["rho"]), ARGON[0], delta=1e-3)

    def test_the_installed_library_is_the_one_loaded(self):
        libraries = self.shell(". moved/share/realGasThermo/etc/bashrc; ldd moved/libexec/*")
        self.assertIn(f"librealGasThermo.so => {self.prefix}", libraries)
        self.assertNotIn("not found", libraries)
        self.assertNotIn(str(ROOT), libraries)

    def test_another_openfoam_is_refused(self):
        other = "WM_PROJECT_DIR=/other WM_PROJECT_VERSION=v9999 WM_OPTIONS=x FOAM_USER_LIBBIN=x"
        self.assertIn("v9999", self.shell(f"{other} moved/bin/realGasProps -list", status=1))

    def test_a_copy_of_the_tank_passes_its_check(self):
        output = self.shell("""
            . moved/share/realGasThermo/etc/bashrc
            cp -r "$REALGAS_DIR/tutorials/airTank" tank
            tank/Allrun
        """)
        self.assertIn("PASS", output)

    def test_a_wmake_program_reads_the_speed_of_sound(self):
        # Debian has no wmake of its own.
        wmake = f". {ROOT}/etc/bashrc -debian" if "REALGAS_DEBIAN_PROJECT" in os.environ else ""
        source = os.environ.get("REALGAS_OPENFOAM_SOURCE", "")
        output = self.shell(f"""
            export REALGAS_OPENFOAM_SOURCE={source}
            {wmake}
            . moved/share/realGasThermo/etc/bashrc
            export FOAM_USER_APPBIN=$PWD
            cp -r "$REALGAS_DIR/examples/soundSpeed" example
            wmake example
            ldd soundSpeed
            cp -r "$REALGAS_DIR/tutorials/airTank" argon
            cd argon
            cp -r 0.orig 0
            foamDictionary 0/T -entry internalField -set 'uniform 300'
            foamDictionary constant/thermophysicalProperties -entry mixture -set '{{fluid argon;}}'
            sed -i '/equationOfState\\|transport/d' constant/thermophysicalProperties
            blockMesh
            ../soundSpeed
        """)
        self.assertRegex(output, f"librealGasThermo.so => {self.prefix}")
        self.assertAlmostEqual(float(output.split()[-2]), ARGON[1], delta=1e-3)

    def test_the_example_builds_without_openfoam(self):
        self.shell("""
            . moved/share/realGasThermo/etc/bashrc
            cmake -S "$REALGAS_DIR/examples/density" -B density
            cmake --build density
        """)
        self.assertNotIn("OpenFOAM", self.shell("ldd density/density"))
        printed = [float(part.split()[0]) for part in self.shell("density/density").split(",")]
        for value, expected in zip(printed, ARGON, strict=True):
            self.assertAlmostEqual(value / expected, 1, delta=1e-4)
