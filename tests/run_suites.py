"""Runs every test suite that has been built, a few at a time, and counts the results.

Alltest calls this with the environment loaded. The suites are found by convention:
    cmake/tests/test_* in the build  GoogleTest programs
    tests/cases/*/test.{py,sh}       OpenFOAM cases, through tests/cases/Allrun
    tests/*/test_*.py                Python's unittest
    tutorials/Allrun -quick          the quick tutorials
"""

import argparse
import os
import re
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor, as_completed
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
BUILD = Path(os.environ["REALGAS_BUILD"])
LOGS = BUILD / "testLogs"
TIME_LIMIT = 1200  # seconds for one suite; only a hang comes near it
SHOWN_LINES = 60
RUNNING = set()
# The sanitizers slow the physics tenfold and more, so they skip the sweeps that take the same paths
# as other tests many times over, and all but a tenth of the reference fluids.
SWEEPS = "*.WildPairs*:*.OfATableKeep*:*.PastItsMemory*:*Ridge:*.KeepsPsiRight*:*ekofisk*"
SAMPLED = {"sanitized_referenceFluids": ["GTEST_TOTAL_SHARDS=10", "GTEST_SHARD_INDEX=0"]}


@dataclass
class Suite:
    name: str
    command: list
    # The lines of its output that stand for one test each.
    passed: str = r"^\s*PASS\b|\bPASS$"
    failed: str = r"^\s*FAIL\b|\bFAIL$"
    skipped: str = r"^\s*SKIP\b"
    # MPICH's ranks spin while they wait, and crawl unless each has a processor. So suites with
    # parallel runs go one at a time, and all others give way to them.
    uses_ranks: bool = False


@dataclass
class Result:
    passed: int
    failed: int
    skipped: int
    seconds: float
    log: Path


def google_suites(prefix):
    patterns = [rf"^\[ +{word} +\] \S+\.\S+.* \(\d+ ms\)$" for word in ("OK", "FAILED", "SKIPPED")]
    # CMake writes the list, since the build folder keeps the programs of suites that are gone.
    for name in (BUILD / "cmake/tests/suites.txt").read_text().split():
        suite = f"{prefix}_{name}"
        command = ["env", *SAMPLED.get(suite, []), BUILD / "cmake/tests" / suite]
        if prefix == "sanitized":
            command.append(f"--gtest_filter=-{SWEEPS}")
        yield Suite(suite, command, *patterns)


def all_suites():
    """The long ones come first, so that no processor idles at the end."""
    yield Suite("tutorials", [ROOT / "tutorials/Allrun", "-quick"])
    for script in sorted(ROOT.glob("tests/*/test_*.py")):
        command = [sys.executable, "-B", "-m", "unittest", "discover", "-v", "-b"]
        command += ["-s", script.parent, "-p", script.name]
        name = f"{script.parent.name}/{script.stem}"
        yield Suite(name, command, r"\.\.\. ok$", r"^(FAIL|ERROR): ", r"\.\.\. skipped")
    for script in sorted(ROOT.glob("tests/cases/*/test.[ps][yh]")):
        name = script.parent.name
        yield Suite(
            f"cases/{name}",
            [ROOT / "tests/cases/Allrun", name],
            uses_ranks="ranks=" in script.read_text(),
        )
    yield from google_suites("test")


def execute(command, output):
    """Returns the exit status. A suite that hangs is ended together with all that it started."""
    limit = ["timeout", "--verbose", "--kill-after=10", str(TIME_LIMIT)]
    with subprocess.Popen(
        limit + command, cwd=ROOT, stdin=subprocess.DEVNULL, stdout=output, stderr=output
    ) as process:
        RUNNING.add(process)
        status = process.wait()
        RUNNING.discard(process)
    return status


def run(suite):
    log = LOGS / (suite.name.replace("/", "_") + ".log")
    start = time.monotonic()
    priority = [] if suite.uses_ranks else ["nice", "-n", "19"]
    with log.open("w") as output:
        status = execute(priority + suite.command, output)
    text = log.read_text(errors="replace")
    passed, failed, skipped = (
        len(re.findall(pattern, text, re.MULTILINE))
        for pattern in (suite.passed, suite.failed, suite.skipped)
    )
    # A crash reports no failure, and a suite that checked nothing has not passed.
    if status != 0 or passed + skipped == 0:
        failed = max(failed, 1)
    return Result(passed, failed, skipped, time.monotonic() - start, log)


def report(suite, result):
    verdict = "FAIL" if result.failed else "ok" if result.passed else "skip"
    total = result.passed + result.failed
    skipped = f", {result.skipped} skipped" if result.skipped else ""
    print(f"{verdict:4}  {suite.name:36} {result.passed}/{total}{skipped} ({result.seconds:.0f} s)")
    if result.failed:
        lines = result.log.read_text(errors="replace").splitlines()
        lines = [line for line in lines if not re.search(rf"{suite.passed}|^\[ RUN ", line)]
        for line in [*lines[-SHOWN_LINES:], f"(all of it: {result.log.relative_to(ROOT)})"]:
            print("      " + line)
    sys.stdout.flush()


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--sanitized", action="store_true", help="run the sanitized programs")
    parser.add_argument("names", nargs="*", help="run only the suites whose name matches one")
    options = parser.parse_args()

    known = list(google_suites("sanitized") if options.sanitized else all_suites())
    for name in options.names:
        if not any(re.search(name, suite.name) for suite in known):
            sys.exit(f"No suite is named like '{name}'. There are: {[s.name for s in known]}")
    suites = [s for s in known if any(re.search(name, s.name) for name in options.names or [""])]

    LOGS.mkdir(parents=True, exist_ok=True)
    passed = failed = 0
    with ThreadPoolExecutor(options.jobs) as pool, ThreadPoolExecutor(1) as one_by_one:
        pending = {
            (one_by_one if suite.uses_ranks and options.jobs > 1 else pool).submit(
                run, suite
            ): suite
            for suite in suites
        }
        try:
            for future in as_completed(pending):
                result = future.result()
                report(pending[future], result)
                passed += result.passed
                failed += result.failed
        except KeyboardInterrupt:
            for each in (pool, one_by_one):
                each.shutdown(wait=False, cancel_futures=True)
            for process in list(RUNNING):
                process.send_signal(signal.SIGTERM)
            return 130
    print(f"{passed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
