# shellcheck shell=bash
# The steps that the tutorials' Allrun and Allclean share. Source it from inside the case.
set -e

# Removes everything that a run has written.
clean() {
    local folder
    for folder in [0-9]*; do
        [[ $folder =~ ^[0-9.]+(e[-+]?[0-9]+)?$ ]] && rm -rf "$folder"
    done
    rm -rf constant/{,*/}polyMesh constant/{realGasTables,cellToRegion} postProcessing processor[0-9]* variants
    rm -f log.* ./*.foam result.png system/contour
}

# Starts afresh from 0.orig, and leaves a file for ParaView to open.
prepare() {
    clean
    cp -r 0.orig 0
    touch "$(basename "$PWD").foam"
}

# run PROGRAM [OPTION...]: writes log.PROGRAM, and shows its end if the program fails.
run() {
    echo "Running $* in $PWD"
    if ! "$@" >"log.$1" 2>&1; then
        tail -n 25 "log.$1"
        echo "FAIL  $1 stopped: see $PWD/log.$1"
        exit 1
    fi
}

# variant NAME FILE ENTRY VALUE: copies the case to variants/NAME, with one entry changed.
variant() {
    mkdir -p "variants/$1"
    cp -r 0.orig constant system "variants/$1"
    (cd "variants/$1" && run foamDictionary -disableFunctionEntries "$2" -entry "$3" -set "$4")
}

# script FILE [OPTION...]: runs it with the system's Python if that is the one that has numpy.
script() {
    local python=python3
    python3 -c 'import numpy, matplotlib' 2>/dev/null || python=/usr/bin/python3
    PYTHONPATH=$REALGAS_DIR/tutorials/common "$python" -B "$@"
}

check() { script check.py "$@"; }
