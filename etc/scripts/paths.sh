# shellcheck shell=sh
# Shared by the bashrc of a checkout and that of an installation.

# True for an OpenFOAM that is loaded in this shell, as opposed to Debian's, which needs no loading.
realGasOpenFoamIsLoaded() {
    [ -n "${WM_PROJECT_DIR:-}" ] && [ -n "${WM_OPTIONS:-}" ] && [ -n "${FOAM_USER_LIBBIN:-}" ] &&
        [ "$WM_PROJECT_DIR" != "${REALGAS_DEBIAN_PROJECT:-}" ] &&
        [ "$WM_PROJECT_DIR" != /usr/share/openfoam ]
}

realGasOpenFoamIsConda() { [ -d "${WM_PROJECT_DIR:-/none}/conda-meta" ]; }

# Names the binary interface of this shell's OpenFOAM: a library built for one crashes in another.
realGasOpenFoamName() {
    if ! realGasOpenFoamIsLoaded; then
        echo Debian
    elif realGasOpenFoamIsConda; then
        echo "$WM_PROJECT_VERSION conda"
    else
        echo "$WM_PROJECT_VERSION $WM_OPTIONS"
    fi
}

# realGasPrepend FOLDER LIST: prints the colon-separated list with the folder first, and only once.
realGasPrepend() {
    printf '%s\n' "$1:$2" | tr : '\n' | awk 'NF && !seen[$0]++' | paste -s -d : -
}

# realGasWithout FOLDER LIST: prints the list without the folder and those below it.
realGasWithout() {
    printf '%s\n' "$2" | tr : '\n' | folder=$1/ awk 'NF && index($0 "/", ENVIRON["folder"]) != 1' |
        paste -s -d : -
}

# realGasForget FOLDER...: takes them off the paths of programs and libraries.
realGasForget() {
    while [ $# -gt 0 ]; do
        case $1 in
        "" | / | /usr | /usr/bin | /usr/lib) ;;
        *)
            PATH=$(realGasWithout "$1" "$PATH")
            LD_LIBRARY_PATH=$(realGasWithout "$1" "${LD_LIBRARY_PATH:-}")
            ;;
        esac
        shift
    done
}

realGasUnloadOpenFoam() {
    realGasForget "${WM_PROJECT_DIR:-}" "${WM_THIRD_PARTY_DIR:-}" "${FOAM_USER_APPBIN:-}" \
        "${FOAM_USER_LIBBIN:-}" "${FOAM_SITE_APPBIN:-}" "${FOAM_SITE_LIBBIN:-}"
    unset REALGAS_DEBIAN_PROJECT WM_PROJECT_DIR WM_THIRD_PARTY_DIR WM_OPTIONS FOAM_API FOAM_APP \
        FOAM_SOLVERS FOAM_UTILITIES FOAM_TUTORIALS FOAM_SITE_APPBIN FOAM_SITE_LIBBIN \
        FOAM_USER_APPBIN FOAM_USER_LIBBIN
}

# realGasLoadConda FOLDER: loads the OpenFOAM of a conda environment, without conda itself, whose
# own idea of the active environment stays as it is.
realGasLoadConda() {
    realGasUnloadOpenFoam
    set -- "$1" "${CONDA_PREFIX:-}"
    CONDA_PREFIX=$1
    # shellcheck disable=SC1091 # it comes with the package
    . "$1/etc/conda/activate.d/openfoam_activate.sh"
    if [ -n "$2" ]; then CONDA_PREFIX=$2; else unset CONDA_PREFIX; fi
    PATH=$(realGasPrepend "$1/bin" "$PATH")
    export GXX=g++
}

# What the package leaves unset: wmake takes its compiler from GXX.
realGasCompleteConda() {
    export GXX="${GXX:-g++}" FOAM_TUTORIALS="$WM_PROJECT_DIR/tutorials"
}
