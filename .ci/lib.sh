# Shared by the CI scripts, which source it from the repository's root.

# need COMMAND_OR_FILE PACKAGE...: installs the Debian packages unless the command or file is there.
need() {
    local wanted=$1 sudo=
    shift
    if command -v "$wanted" >/dev/null || [ -e "$wanted" ]; then return; fi
    if ! command -v apt-get >/dev/null; then
        echo "error: $wanted is missing; install what Debian calls $*" >&2
        return 1
    fi
    [ "$(id -u)" = 0 ] || sudo=sudo
    # Scripts run side by side, and apt fails rather than wait its turn.
    $sudo flock /var/lib/apt sh -c 'apt-get update -qq &&
        DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@"' apt "$@" >/dev/null
}

# step TITLE: marks a step in the log, with the seconds since the script began.
step() {
    printf '\n== %s (%ss)\n' "$1" "$SECONDS"
}

# cross COMMAND TARGET ARGS...: runs a cargo command for another target. It uses the target from rustup
# if that is installed, and otherwise builds the standard library with Debian's compiler.
cross() {
    local command=$1 target=$2 sysroot
    shift 2
    sysroot=$(rustc --print sysroot)
    if [ -d "$sysroot/lib/rustlib/$target" ]; then
        cargo "$command" --target "$target" "$@"
        return
    fi
    need /usr/lib/rustlib/src/rust/library/core/Cargo.toml rustc-web cargo-web rust-web-src >&2
    local std=-Zbuild-std=core linker="$sysroot/lib/rustlib/$(rustc --print host-tuple)/bin"
    case $target in
        *linux*) std=-Zbuild-std ;;
        wasm32-*) std=-Zbuild-std=std,panic_abort ;;
    esac
    PATH="$PATH:$linker" RUSTC=/usr/bin/rustc RUSTDOC=/usr/bin/rustdoc RUSTC_BOOTSTRAP=1 \
        /usr/bin/cargo "$command" "$std" --target "$target" "$@"
}

# build_programs: builds the command and the examples with the features that `cargo test` gives their dependencies,
# so that neither builds those again. Once .ci/run has, its scripts need not wait for Cargo's lock.
build_programs() {
    [ -n "${PROGRAMS_ARE_BUILT-}" ] || cargo build --quiet --locked --bins --examples
}

# need_rp2040js: installs the RP2040 emulator, and what makes its flat images.
need_rp2040js() {
    need node nodejs
    need npm npm
    need objcopy binutils
    [ -d .ci/rp2040/node_modules ] || npm install --prefix .ci/rp2040 --no-package-lock --no-audit --no-fund --ignore-scripts
}

# need_python PACKAGE...: installs PyPI packages in an environment under target, and sets $python to its interpreter.
need_python() {
    local folder=$PWD/target/python/${1%%=*}
    python=$folder/bin/python
    [ "$(cat "$folder/packages" 2>/dev/null)" = "$*" ] && return
    python3 -c 'import ensurepip' 2>/dev/null || need /usr/lib/python3.11/ensurepip python3 python3-venv
    python3 -m venv "$folder"
    "$python" -m pip install --quiet --disable-pip-version-check --no-compile "$@"
    echo "$*" >"$folder/packages"
}

# with_clippy CROSS build TARGET ARGS...: runs a cross build with the cross compiler's own clippy round the workspace's crates, so
# that the dependencies are built once.
with_clippy() {
    local clippy=clippy-driver
    if [ ! -d "$(rustc --print sysroot)/lib/rustlib/$3" ]; then
        clippy=/usr/bin/clippy-driver
        need $clippy rust-web-clippy
    fi
    RUSTC_WORKSPACE_WRAPPER=$clippy CLIPPY_ARGS=-Dwarnings "$@"
}

# esp32_boards: the names of the bundled boards whose chip is an ESP32.
esp32_boards() {
    local board
    for board in $(basename -s .yaml profiles/boards/*.yaml); do
        if [[ $(target/debug/panel show "$board") =~ host\ +esp32 ]]; then echo "$board"; fi
    done
}

# in_chromium SCRIPT ARGS...: runs one of playground/tests, with the browser that $CHROMIUM names or else Debian's.
in_chromium() {
    local bundle=playground/node_modules/.cache/$1.mjs
    need "${CHROMIUM:-chromium}" chromium
    playground/node_modules/.bin/esbuild "playground/tests/$1.ts" --bundle --platform=node --format=esm \
        --packages=external --sourcemap=inline --log-level=warning --outfile="$bundle"
    node --enable-source-maps --test-reporter=spec "$bundle" "${@:2}"
}
