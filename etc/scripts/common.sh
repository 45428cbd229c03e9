# shellcheck shell=bash
# Sourced by the top-level scripts: loads the environment and enters the checkout.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit
REALGAS_DIR=$(pwd -P)
cd "$REALGAS_DIR"
. etc/scripts/paths.sh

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

isDebian() { grep -qsx 'ID=debian' /etc/os-release; }

hasDebianPackage() { [ "$(dpkg-query -W -f '${db:Status-Status}' "$1" 2>&1)" = installed ]; }

# For a user whom it knows, sudo either needs no password or says that it does.
canInstall() {
    local answer
    [ "$(id -u)" -eq 0 ] || answer=$(LC_ALL=C sudo -n -v 2>&1) || [[ $answer == *password* ]]
}

debianCanServe() {
    isDebian || return
    canInstall && return
    hasDebianPackage openfoam && hasDebianPackage libeigen3-dev &&
        type g++ make cmake ninja dpkg-source >/dev/null 2>&1
}

# Where OpenFOAM comes from: -conda, -debian or loaded. The arguments are the calling script's.
if [[ " $* " == *" -conda "* || ${WM_PROJECT_DIR:-} == "$REALGAS_DIR/.conda" ]]; then
    route=-conda
elif realGasOpenFoamIsLoaded; then
    route=loaded
elif debianCanServe; then
    route=-debian
else
    route=-conda
fi
# setUp loads a conda environment that it has yet to make.
if [[ $route != -conda || -e .conda/ready ]]; then . etc/bashrc "$route"; fi
