"""The first case gives what its page shows, and the quoted messages stand in the source."""

import re
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LITERAL = r'"((?:[^"\\\n]|\\.)*)"'


def source_texts():
    """Every string literal of the source, with neighbours joined as the compiler does."""
    texts = []
    for path in (ROOT / "src").rglob("*"):
        if path.suffix in (".hpp", ".cpp", ".H", ".C"):
            code = re.sub(r"(?m)^\s*//.*$|'\\?\"'", "", path.read_text())
            texts += re.findall(LITERAL, re.sub(r'"\s*\n\s*"', "", code))
    return "\n".join(texts)


def quoted_messages(page):
    """The fixed words in the first column of each table, but for OpenFOAM's own."""
    ours = re.sub(r"(?ms)^## OpenFOAM's own messages$.*?(?=^## )", "", page)
    cells = " ".join(re.findall(r"(?m)^\| (`[^|]*)\|", ours))
    return [part for quote in re.findall(r"`([^`]+)`", cells) for part in quote.split("…")]


def missing(quotes):
    source = source_texts()
    return [quote for quote in quotes if quote not in source]


class Messages(unittest.TestCase):
    def test_each_quote_stands_in_the_source(self):
        quotes = quoted_messages((ROOT / "docs/when-a-run-stops.md").read_text())
        self.assertGreater(len(quotes), 80)
        self.assertEqual(missing(quotes), [])

    def test_a_wrong_quote_is_caught(self):
        row = "| `Unknown fluid`, `Unknown key '…' at all` | `not a message` |"
        self.assertEqual(missing(quoted_messages(row)), ["' at all"])


class FirstCase(unittest.TestCase):
    def test_the_steps_print_what_the_page_shows(self):
        with tempfile.TemporaryDirectory() as folder:
            script = ROOT / "docs/scripts/first_case.sh"
            done = subprocess.run(script, cwd=folder, capture_output=True, text=True, check=False)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        page = (ROOT / "docs/first-case.md").read_text()

        # The last digits of a run depend on the release of OpenFOAM.
        flux = re.compile(r"(?m)^(\d+) kg/\(m2 s\)$")
        for shown, printed in zip(flux.findall(page), flux.findall(done.stdout), strict=True):
            self.assertAlmostEqual(float(printed) / float(shown), 1, delta=1e-3)
        for block in re.findall(r"(?s)```text\n(.*?)```", flux.sub("", page)):
            for line in block.splitlines():
                self.assertIn(line, done.stdout)
