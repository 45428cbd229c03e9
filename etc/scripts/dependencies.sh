# shellcheck shell=bash
# Installs what is missing, with apt or from conda-forge, or else names it. Needs common.sh.
. etc/scripts/conda.sh

# Whether what the Debian package provides is here, however it was installed.
isPresent() {
    case $1 in
    ninja-build) command -v ninja ;;
    openmpi-bin) command -v mpirun ;;
    xz-utils) command -v xz ;;
    dpkg-dev) command -v dpkg-source ;;
    debhelper) command -v dh ;;
    xvfb) command -v xvfb-run ;;
    python3-paraview) command -v pvpython ;;
    python3-venv) python3 -c 'import ensurepip' ;;
    python3-*) hasPythonModule "${1#python3-}" ;;
    libeigen3-dev) hasCMakePackage Eigen3 ;;
    libgtest-dev) hasCMakePackage GTest ;;
    libgmock-dev) hasDebianPackage "$1" || ! isDebian || [ -d "$WM_PROJECT_DIR/include/gmock" ] ;;
    openfoam | libgl1-mesa-dri) hasDebianPackage "$1" || ! isDebian ;;
    *) command -v "$1" ;;
    esac >/dev/null 2>&1
}

hasPythonModule() {
    local finds="import importlib.util, sys; sys.exit(not importlib.util.find_spec('$1'))"
    python3 -c "$finds" || /usr/bin/python3 -c "$finds"
}

hasCMakePackage() {
    hasDebianPackage "lib${1,,}-dev" && return
    local probe=$REALGAS_BUILD/probe/$1
    mkdir -p "$probe"
    printf '%s\n' 'cmake_minimum_required(VERSION 3.16)' 'project(probe CXX)' \
        "find_package($1 REQUIRED)" >"$probe/CMakeLists.txt"
    cmake -S "$probe" -B "$probe"
}

# requirePackages DEBIAN_PACKAGE...
requirePackages() {
    local package missing=() asRoot=()
    for package; do isPresent "$package" || missing+=("$package"); done
    [ ${#missing[@]} -gt 0 ] || return 0

    local otherwise="Or give -conda, which brings everything and needs no root."
    isDebian || die "these are missing (by their Debian names): ${missing[*]}" \
        "Install them with this system's package manager, then run this again." "$otherwise"
    canInstall || die "packages are missing, and you cannot use sudo." \
        "As root, run: apt-get update && apt-get install ${missing[*]}" "$otherwise"
    [ "$(id -u)" -eq 0 ] || asRoot=(sudo)
    say "Installing with ${asRoot[*]:+sudo }apt-get: ${missing[*]}"
    asRoot+=(env DEBIAN_FRONTEND=noninteractive)
    # Finishes an installation that was interrupted; apt refuses to start until that is done.
    "${asRoot[@]}" dpkg --configure --pending
    "${asRoot[@]}" apt-get -qq update || say "Some package lists could not be updated"
    "${asRoot[@]}" apt-get -qq -y --no-install-recommends install "${missing[@]}" ||
        die "apt-get could not install: ${missing[*]}" "Mend what it reports, then run this again."
}

debianOpenFoamVersion() { dpkg-query -W -f '${source:Version}' openfoam; }

# Fetches the source of the installed openfoam package into the current folder. The sources list and
# state are private, so this needs no root and leaves the system's apt set-up as it is.
downloadOpenFoamSource() {
    local file
    mkdir -p sources lists/partial cache
    for file in /etc/apt/sources.list /etc/apt/sources.list.d/*.{list,sources}; do
        [ -r "$file" ] || continue
        sed -E '/^\s*deb-src\s/d; s/^\s*deb\s/deb-src /; s/^Types:.*/Types: deb-src/' "$file" \
            >"sources/${file##*/}"
    done
    local apt=(apt-get -qq -o Dir::Etc::SourceList=/dev/null -o "Dir::Etc::SourceParts=$PWD/sources"
        -o "Dir::State::Lists=$PWD/lists" -o "Dir::Cache=$PWD/cache")
    # Third-party repositories often have no sources; only the download itself has to succeed.
    "${apt[@]}" update >apt.log 2>&1 || true
    "${apt[@]}" source --download-only "openfoam=$(debianOpenFoamVersion)" >>apt.log 2>&1 ||
        die "could not download Debian's source package of openfoam:" "$(tail -n 5 apt.log)" \
            "Check the network and the sources of apt, then run this again."
}

# Each step leaves its result only when complete, so an interrupted run takes up where it stopped.
prepareOpenFoamHeaders() (
    mkdir -p "${WM_PROJECT_DIR%/*}"
    cd "${WM_PROJECT_DIR%/*}" || exit
    exec 8>lock
    flock 8
    if [ ! -d openfoam ]; then
        say "Fetching OpenFOAM's headers and wmake (45 MB) into $PWD"
        mkdir -p download
        (cd download && downloadOpenFoamSource)
        rm -rf unpacking
        dpkg-source -q --no-check --no-copy -x download/openfoam_*.dsc unpacking
        mv unpacking openfoam
    fi
    if [ ! -e ready ]; then
        say "Preparing OpenFOAM's headers"
        find openfoam/src -name Make -type d -printf '%h\0' |
            xargs -0 -n 1 -P "$(nproc)" "$REALGAS_DIR/etc/scripts/linkHeaders"
        make -s -B -C "$WM_DIR/src" c++OPT=-O1 c++WARN=-w \
            "$WM_PROJECT_DIR/platforms/tools/$WM_ARCH$WM_COMPILER/wmkdepend"
        rm -rf download
        touch ready
    fi
)

checkLoadedOpenFoam() {
    [[ $WM_PROJECT_VERSION != [0-9] && $WM_PROJECT_VERSION != 1[0-9] ]] ||
        die "OpenFOAM $WM_PROJECT_VERSION is from openfoam.org, which is not supported." \
            "Load a release from openfoam.com (v1912 or later), or give -conda."
    if realGasOpenFoamIsConda; then
        mendCondaOpenFoam "$WM_PROJECT_DIR"
    elif ! command -v wmake >/dev/null || [ ! -d "$WM_PROJECT_DIR/src/OpenFOAM/lnInclude" ]; then
        die "the OpenFOAM in $WM_PROJECT_DIR has no wmake or no headers." \
            "Install its development package (such as openfoam2506-dev), or give -conda."
    fi
}

# setUp [DEBIAN_PACKAGE...]: all that a build needs, and these packages too.
setUp() {
    [[ $REALGAS_DIR${WM_PROJECT_DIR:-} != *[[:space:]]* ]] ||
        die "wmake cannot work in a path with a space: $REALGAS_DIR" "Move the checkout."
    local packages=(g++ make cmake ninja-build libeigen3-dev "$@")
    case $route in
    -conda)
        prepareCondaEnvironment
        . etc/bashrc -conda
        ;;
    -debian)
        requirePackages "${packages[@]}" openfoam dpkg-dev bzip2 xz-utils
        prepareOpenFoamHeaders
        ;;
    *)
        checkLoadedOpenFoam
        requirePackages "${packages[@]}"
        ;;
    esac
}

# A pyenv or conda Python may hide the system's, which is the one that apt gave numpy and matplotlib.
usePythonWithNumpy() {
    python3 -c 'import numpy, matplotlib' 2>/dev/null && return
    mkdir -p "$REALGAS_BUILD/python"
    ln -sf /usr/bin/python3 "$REALGAS_BUILD/python/python3"
    PATH=$REALGAS_BUILD/python:$PATH
}
