# shellcheck shell=bash
# Makes conda environments that hold OpenFOAM, with the user's own tool. Needs common.sh.

# Prints the program. Where it is a shell function, its set-up has named the file in a variable.
condaProgram() {
    local program
    for program in micromamba mamba "${MAMBA_EXE:-}" conda "${CONDA_EXE:-}"; do
        type -P "$program" && return
    done
    die "OpenFOAM is to come from conda-forge, but there is no micromamba, mamba or conda." \
        "Install one, which needs no root, and run this again. The smallest is micromamba:" \
        "https://mamba.readthedocs.io/en/latest/installation/micromamba-installation.html" \
        "Or load an OpenFOAM from openfoam.com that has headers and wmake, and give no -conda."
}

# createEnvironment FOLDER PACKAGE...: afresh, and whatever channels the user has set. The file
# `ready` marks it as complete, so an interrupted run starts again, from what it has downloaded.
createEnvironment() {
    local program log=$1.log
    program=$(condaProgram)
    say "Creating a conda environment (2.5 GB) with ${program##*/} in $1"
    rm -rf "$1"
    "$program" create --yes --prefix "$1" --override-channels --channel conda-forge "${@:2}" \
        >"$log" 2>&1 </dev/null ||
        die "${program##*/} could not create the environment:" "$(tail -n 12 "$log")" \
            "Mend what it reports, then run this again. All of its output is in $log."
    rm "$log"
    mendCondaOpenFoam "$1"
    echo "$1" >"$1/ready"
}

# The package keeps its headers and its MPI library where wmake and its own programs do not look.
mendCondaOpenFoam() {
    local headers=("$1"/include/OpenFOAM-*/src) mpi=("$1"/lib/mpich-*)
    addLink "$1/src" "${headers[0]}" "wmake cannot build coded entries and your own programs"
    addLink "$1/lib/sys-mpich" "${mpi[0]}" "solvers cannot run in parallel"
}

# addLink LINK TARGET WHAT_FAILS_WITHOUT
addLink() {
    [[ ! -e $1 && -d $2 ]] || return 0
    if ln -srn "$2" "$1" 2>/dev/null; then
        say "Linked $1 to ${2#"${1%/*}"/}"
    else
        say "Warning: $3, until the environment's owner runs: ln -sr $2 $1"
    fi
}

# The checkout's environment, made again whenever environment.yml has changed.
prepareCondaEnvironment() (
    exec 8<environment.yml
    flock 8
    if [ ! -e .conda/ready ] || [ "$(<.conda/ready)" != "$PWD/.conda" ] ||
        ! cmp -s environment.yml .conda/environment.yml; then
        # The three tools' "env create" differ in how they keep other channels out.
        mapfile -t packages < <(sed -n '/^dependencies:/,$s/^ *- //p' environment.yml)
        createEnvironment "$PWD/.conda" "${packages[@]}"
        rm -rf build/conda
        cp environment.yml .conda
    fi
)

# copyCondaEnvironment FOLDER: the very packages of the checkout's, which the build was linked with.
copyCondaEnvironment() {
    local list=$REALGAS_BUILD/packages.txt
    python3 - .conda/conda-meta/*.json >"$list" <<'PYTHON'
import json, sys
print("@EXPLICIT", *(json.load(open(record))["url"] for record in sys.argv[1:]), sep="\n")
PYTHON
    if [ ! -e "$1/ready" ] || [ "$(<"$1/ready")" != "$1" ] || ! cmp -s "$list" "$1/packages.txt"; then
        createEnvironment "$1" --file "$list"
        cp "$list" "$1"
    fi
}
