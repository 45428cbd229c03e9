"""The built realGasProps: what the tests of its library cannot reach."""

import csv
import io
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
STATE = ["-p", "200bar", "-T", "25C", "-csv"]
DICTIONARY = """
FoamFile { version 2.0; format ascii; class dictionary; object thermophysicalProperties; }
thermoType
{
    type heRhoThermo; mixture pureMixture; properties realGas; energy sensibleEnthalpy;
    equationOfState SoaveRedlichKwong; transport Lucas;
}
mixture { moleFractions { methane 0.9; ethane 0.1; } }
"""


def props(*arguments):
    return subprocess.run(["realGasProps", *arguments], capture_output=True, text=True, timeout=60)


def props_of_case(dictionary):
    with tempfile.TemporaryDirectory() as case:
        Path(case, "constant").mkdir()
        Path(case, "constant/thermophysicalProperties").write_text(dictionary)
        return props("-case", case, *STATE)


class Program(unittest.TestCase):
    def test_a_case_gives_only_the_csv_that_its_options_give(self):
        models = ["-eos", "SoaveRedlichKwong", "-transport", "Lucas"]
        direct = props("-fluid", "methane:0.9,ethane:0.1", *models, *STATE)
        self.assertEqual(len(list(csv.DictReader(io.StringIO(direct.stdout)))), 1)
        self.assertEqual(props_of_case(DICTIONARY).stdout, direct.stdout)

    def test_a_broken_case_exits_1_without_a_stack_trace(self):
        for done, phrase in [
            (props_of_case(DICTIONARY.replace("Lucas", "Lukas")), "Lucas"),
            (props_of_case(DICTIONARY.replace("0.1;", "much;")), "much"),
            (props("-case", "noSuchCase", *STATE), "noSuchCase"),
        ]:
            self.assertEqual((done.returncode, done.stdout), (1, ""))
            self.assertIn(phrase, done.stderr)
            self.assertNotIn("#0", done.stderr)

    def test_the_compression_page_shows_what_the_tool_gives(self):
        script = [sys.executable, ROOT / "docs/scripts/compression.py"]
        tables = subprocess.check_output(script, text=True).strip().split("\n\n")
        self.assertEqual(len(tables), 3)
        for table in tables:
            self.assertIn(table, (ROOT / "docs/compression.md").read_text())
