"""Runs clang-tidy on every C++ file, in batches. Needs etc/bashrc and OpenFOAM's headers.

Nearly all of clang-tidy's time goes into the headers of OpenFOAM, GoogleTest and the standard
library, so many files are included into one. Files whose private names clash go to a further batch.
"""

import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

FOLDER = Path("build/tidy")
FLAGS = ["-std=c++17", "-march=native", "-w", "-ferror-limit=0", "-I.", "-Isrc", "-Itests"]
FLAGS += ["-Itests/physics", "-isystem/usr/include/eigen3", '-DREFERENCE_DIR=""']


def openfoam_flags() -> list[str]:
    headers = Path(os.environ["WM_PROJECT_DIR"], "src")
    listed = re.findall(r"lnInclude,([^)]*)\)", Path("etc/wmake.mk").read_text())[0]
    flags = [f"-isystem{headers / name}/lnInclude" for name in listed.replace("\\", "").split()]
    api = os.environ["WM_PROJECT_VERSION"].lstrip("v")
    flags += [f"-DOPENFOAM={api}", "-DWM_DP", "-DWM_LABEL_SIZE=32", "-DNoRepository"]
    return [*flags, "-include", ".ci/openfoamForClang.H"]


def write_batch(path: Path, files: list[str]) -> None:
    # Each program's main function gets a name of its own.
    path.write_text(
        "".join(
            f'#define main main{number}\n#include "{file}"\n#undef main\n'
            for number, file in enumerate(files)
        )
    )


def run(*command: str | Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=False
    )


def clashing(path: Path, files: list[str], flags: list[str]) -> set[str]:
    """Some of the files that do not compile after those before them; none if all do."""
    result = run("clang++", "-fsyntax-only", *flags, path)
    if result.returncode == 0 or len(files) == 1:
        return set()
    blamed = {file for file in files[1:] if re.search(rf"{file}:\d+:\d+: error", result.stdout)}
    return blamed or set(files[len(files) // 2 :])


def tidy(name: str, files: list[str], flags: list[str]) -> bool:
    clean = True
    path = FOLDER / f"{name}.cpp"
    while files:
        batch = files
        write_batch(path, batch)
        while left_out := clashing(path, batch, flags):
            batch = [file for file in batch if file not in left_out]
            write_batch(path, batch)
        result = run("clang-tidy", "--quiet", path, "--", *flags)
        print(f"clang-tidy: {len(batch)} files of {name}", flush=True)
        if result.returncode != 0:
            print(result.stdout, flush=True)
            clean = False
        files = [file for file in files if file not in batch]
    return clean


def main() -> int:
    FOLDER.mkdir(parents=True, exist_ok=True)
    groups = [
        ("openfoam", ["*.C"], FLAGS + openfoam_flags()),
        ("tests", ["tests/*.cpp"], FLAGS),
        ("physics", ["src/physics/*.cpp"], FLAGS),
        ("tools", ["*.cpp", ":!tests", ":!src/physics"], FLAGS),
    ]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = [
            pool.submit(tidy, name, run("git", "ls-files", *patterns).stdout.split(), flags)
            for name, patterns, flags in groups
        ]
    return 0 if all(result.result() for result in results) else 1


if __name__ == "__main__":
    sys.exit(main())
