# shellcheck shell=sh
# Shared by the bashrc of a checkout and that of an installation.

# True for an OpenFOAM that the user has loaded, as opposed to Debian's, which we set up ourselves.
realGasOpenFoamIsLoaded() {
    [ -n "${WM_PROJECT_DIR:-}" ] && [ -n "${WM_OPTIONS:-}" ] && [ -n "${FOAM_USER_LIBBIN:-}" ] &&
        [ "$WM_PROJECT_DIR" != "${REALGAS_DEBIAN_PROJECT:-}" ] &&
        [ "$WM_PROJECT_DIR" != /usr/share/openfoam ]
}

# realGasPrepend FOLDER LIST: prints the colon-separated list with the folder first, and only once.
realGasPrepend() {
    printf '%s\n' "$1:$2" | tr : '\n' | awk 'NF && !seen[$0]++' | paste -s -d : -
}
