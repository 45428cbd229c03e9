"""Which OpenFOAM the scripts and etc/bashrc take, and that a build sees no other."""

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BARE = {"HOME": os.environ.get("HOME", "/"), "PATH": "/usr/bin:/bin"}
BOTH_BUILT = all((ROOT / f"{b}/lib/librealGasThermo.so").exists() for b in ("build", "build/conda"))


def shell(script, folder=ROOT, environment=BARE):
    done = subprocess.run(
        ["/bin/bash", "-e", "-c", script],
        cwd=folder,
        env=environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        check=False,
    )
    return done.returncode, done.stdout


class ScriptsAlone(unittest.TestCase):
    """A checkout of the scripts, on a machine with only the basic commands and no root."""

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name).resolve()
        shutil.copytree(ROOT / "etc", self.folder / "etc")
        for name in ("Allrun", "Allwmake", "Alltest", "environment.yml"):
            shutil.copy(ROOT / name, self.folder)
        self.bin = self.folder / "bin"
        self.bin.mkdir()
        basic = "awk cksum cmp cp cut dirname flock grep ln mkdir nproc paste rm sed tail tr"
        for name in basic.split():
            (self.bin / name).symlink_to(shutil.which(name, path=BARE["PATH"]))
        self.program("id", "echo 1000")

    def program(self, name, body):
        (self.bin / name).write_text(f"#!/bin/bash\n{body}\n")
        (self.bin / name).chmod(0o755)

    def run_here(self, script):
        return shell(script, self.folder, {"PATH": str(self.bin)})

    def pretend_environment(self, name):
        activation = self.folder / name / "etc/conda/activate.d/openfoam_activate.sh"
        activation.parent.mkdir(parents=True)
        activation.write_text(
            "export WM_PROJECT_DIR=$CONDA_PREFIX WM_PROJECT_VERSION=v2412 WM_OPTIONS=options\n"
            "export FOAM_USER_LIBBIN=$CONDA_PREFIX/lib\n"
        )
        (self.folder / name / "conda-meta").mkdir()
        (self.folder / name / "ready").touch()
        return activation

    def test_without_conda_they_say_how_to_get_it(self):
        for command in ("./Allrun", "./Allrun -conda", "./Alltest -conda", "./Allwmake -conda"):
            status, output = self.run_here(command)
            self.assertEqual(status, 1, output)
            self.assertIn("no micromamba, mamba or conda", output)
            self.assertIn("micromamba-installation", output)

    def test_a_user_whom_sudo_refuses_gets_conda(self):
        self.program("sudo", "echo 'Sorry, user may not run sudo' >&2; exit 1")
        self.program("mamba", 'echo "cannot solve $*"; exit 1')
        status, output = self.run_here("./Allwmake")
        self.assertEqual(status, 1, output)
        self.assertIn(f"cannot solve create --yes --prefix {self.folder}/.conda", output)
        self.assertIn("conda-forge openfoam=2412", output)
        self.assertFalse((self.folder / ".conda/ready").exists())

    def test_bashrc_takes_what_was_built(self):
        def chosen(option=""):
            return self.run_here(f". etc/bashrc {option}; echo $WM_PROJECT_VERSION")[1].strip()

        self.assertIn("Allwmake -conda first", chosen("-conda"))
        self.pretend_environment(".conda")
        self.assertEqual((chosen(), chosen("-debian")), ("v2412", "v1912"))
        (self.folder / "build/lib").mkdir(parents=True)
        (self.folder / "build/lib/librealGasThermo.so").touch()
        self.assertEqual((chosen(), chosen("-conda")), ("v1912", "v2412"))

    def test_an_activated_environment_is_kept_and_not_built_into(self):
        activation = self.pretend_environment("mine")
        _, output = self.run_here(
            f"CONDA_PREFIX=$PWD/mine; . {activation}; . etc/bashrc; "
            "echo $WM_PROJECT_DIR $FOAM_USER_LIBBIN"
        )
        self.assertRegex(output, rf"^{self.folder}/mine {self.folder}/build/conda-\d+/lib$")


@unittest.skipUnless(BOTH_BUILT, "it needs a build for Debian's OpenFOAM and one for conda's")
class SideBySide(unittest.TestCase):
    def libraries(self, *options):
        """The folders from which a solver and a tool take OpenFOAM's libraries and ours."""
        loads = "".join(f". etc/bashrc {option}; " for option in options)
        status, output = shell(
            loads + "ldd $(type -P realGasProps); "
            "LD_PRELOAD=librealGasThermo.so ldd $(type -P rhoPimpleFoam)"
        )
        self.assertEqual(status, 0, output)
        found = re.findall(
            r"lib(?:OpenFOAM|Pstream|finiteVolume|realGasThermo).so => (\S+)", output
        )
        self.assertGreater(len(found), 6, output)
        return {Path(file).resolve().parent for file in found}

    def test_each_loads_only_its_own(self):
        conda = {ROOT / "build/conda/lib", ROOT / ".conda/lib", ROOT / ".conda/lib/mpich-3.3"}
        self.assertEqual(self.libraries("-debian", "-conda"), conda)
        for folder in self.libraries("-conda", "-debian"):
            self.assertTrue(folder == ROOT / "build/lib" or folder.is_relative_to("/usr"), folder)
