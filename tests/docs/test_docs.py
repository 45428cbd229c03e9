"""Every code block of the README and the manual is run, loaded, or quoted from a tested file.

```sh      runs in an empty folder, with the tools on PATH and $REALGAS_DIR set
```foam    is the body of constant/thermophysicalProperties, and realGasProps -case loads it
```text    is output or a formula, and is not checked
A block after a line <!-- from: path --> stands in that file, white space aside.
"""

import re
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
PAGES += sorted(ROOT.glob("tutorials/README.md")) + sorted(ROOT.glob("tutorials/*/README.md"))
BLOCK = re.compile(
    r"(?:<!-- from: (?P<origin>\S+) -->\s*?\n)?^ *```(?P<language>[^\n]*)\n(?P<code>.*?)^ *``` *$",
    re.MULTILINE | re.DOTALL,
)
FOAM_HEADER = (
    "FoamFile { version 2.0; format ascii; class dictionary; object thermophysicalProperties; }\n"
)


def succeed(command, folder):
    done = subprocess.run(
        command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, timeout=300, check=False
    )
    output = (done.stdout + done.stderr).decode(errors="replace")
    assert done.returncode == 0, f"exit status {done.returncode}:\n{output[-2000:]}"


def check_block(language, code, origin=None):
    if origin:
        text = (ROOT / origin).read_text()
        assert "".join(code.split()) in "".join(text.split()), f"not in {origin}:\n{code}"
        return
    with tempfile.TemporaryDirectory() as folder:
        if language == "sh":
            succeed(["bash", "-e", "-c", code], folder)
        elif language == "foam":
            Path(folder, "constant").mkdir()
            Path(folder, "constant/thermophysicalProperties").write_text(FOAM_HEADER + code)
            succeed(["realGasProps", "-case", ".", "-p", "1e6", "-T", "320"], folder)
        else:
            raise AssertionError(f"nothing tests this ```{language} block: say where it is from")


def anchors(page):
    headings = re.findall(r"^#+ (.*)$", BLOCK.sub("", page.read_text()), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-") for title in headings}


class Manual(unittest.TestCase):
    """Gets one test for each block, below."""

    def test_links_lead_somewhere(self):
        broken = []
        for page in PAGES:
            prose = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", page.read_text()))
            for path, anchor in re.findall(r"\]\(([^):#\s]*)(?:#([^)\s]+))?\)", prose):
                target = page.parent / path if path else page
                if not target.exists() or (anchor and anchor not in anchors(target)):
                    broken.append(f"{page.relative_to(ROOT)}: {path}#{anchor}")
        self.assertEqual(broken, [])

    def test_wrong_blocks_are_caught(self):
        for block in [
            ("sh", "realGasProps -fluid noSuchGas -p 1e5 -T 300\ntrue"),
            ("foam", "thermoType { properties realGas; }"),
            ("cpp", "int main() {}"),
            ("sh", "./Allwmake -noSuchOption", "Allrun"),
        ]:
            self.assertRaises(AssertionError, check_block, *block)


def add_block_tests(page):
    text = page.read_text()
    stem = re.sub(r"\W", "_", str(page.relative_to(ROOT).with_suffix("")))
    for block in BLOCK.finditer(text):
        if block["language"] != "text" or block["origin"]:
            line = text.count("\n", 0, block.start("code"))
            parts = block.group("language", "code", "origin")
            setattr(Manual, f"test_{stem}_line_{line}", lambda _, parts=parts: check_block(*parts))


for _page in PAGES:
    add_block_tests(_page)
