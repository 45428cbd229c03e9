# shellcheck shell=bash
# Sourced by the top-level scripts: loads the environment and enters the checkout.
set -euo pipefail
# shellcheck source=etc/bashrc
. "$(dirname "${BASH_SOURCE[0]}")/../bashrc"
cd "$REALGAS_DIR"

say() { printf '== %s\n' "$*"; }

# Prints each argument as a line and ends the script.
die() {
    printf 'Error: %s\n' "$1" >&2
    shift
    [ $# -eq 0 ] || printf '  %s\n' "$@" >&2
    exit 1
}

# Prints the comment at the head of the running script.
usage() { sed -n '2,/^[^#]/s/^# \{0,1\}//p' "$REALGAS_DIR/$1"; }

# Replaces the file with standard input, but keeps its date if nothing changed, so make stays idle.
writeIfChanged() {
    cat >"$1.new"
    if cmp -s "$1.new" "$1"; then rm "$1.new"; else mv "$1.new" "$1"; fi
}

# The number of processors, but no more than one for each 1.5 GB: OpenFOAM's headers need that.
defaultJobs() {
    awk -v cores="$(nproc)" '/^MemTotal/ { fit = int($2 / 1.5e6)
        print (fit < 1 ? 1 : fit < cores ? fit : cores) }' /proc/meminfo
}

# programSources FOLDER: the files below it that hold the main function of an OpenFOAM program.
programSources() { grep -rlE --include='*.C' '^int main\(' "$1" 2>/dev/null | sort || true; }
