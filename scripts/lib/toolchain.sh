# shellcheck shell=bash
# Sourced by the scripts. Each need_* function installs what is missing and is a no-op after that.
# Tools live in the user's cache folder, so a fresh clone reuses them.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

CACHE="${EARMARK_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/earmark}"
WASM=wasm32-unknown-unknown
TRUNK_VERSION=0.21.14
# The generator must be the very version of the library in Cargo.lock.
BINDGEN_VERSION="$(grep -A1 '^name = "wasm-bindgen"$' Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p')"
export PATH="$CACHE/tools/bin:$PWD/node_modules/.bin:$PATH"

say() { printf '\033[1m==> %s\033[0m\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null; }
version_of() { "$1" --version 2>/dev/null | cut -d' ' -f2; }

apt_install() {
    dpkg -s "$@" >/dev/null 2>&1 && return
    have apt-get || die "please install these and run the script again: $*"
    local sudo=()
    [ "$(id -u)" = 0 ] || sudo=(sudo)
    say "Installing system packages with apt-get: $*"
    ${sudo[@]+"${sudo[@]}"} apt-get update -qq
    # Debian's two sets of Rust packages conflict. Without --no-remove, apt would uninstall the one that is there.
    ${sudo[@]+"${sudo[@]}"} env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends --no-remove "$@" >/dev/null ||
        die "apt-get could not install these, or not without removing other packages: $*. Nothing was removed."
}

has_wasm_target() {
    have rustc && compgen -G "$(rustc --print sysroot)/lib/rustlib/$WASM/lib/libstd-*" >/dev/null
}

# Where rustup cannot add the target: Debian's Rust, and a standard library built from its source.
use_debian_rust() {
    apt_install rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy rustfmt-web lld-22
    # Links to Debian's Rust alone: all of /usr/bin first on PATH would hide the user's Node.js.
    mkdir -p "$CACHE/debian-rust"
    local tool
    for tool in cargo rustc rustdoc rustfmt cargo-fmt cargo-clippy clippy-driver; do
        ln -sf "/usr/bin/$tool" "$CACHE/debian-rust/$tool"
    done
    export PATH="$CACHE/debian-rust:$PATH"
    local sysroot
    sysroot="$CACHE/sysroot-$(rustc -V | tr -cs 'A-Za-z0-9.\n' -)"
    [ -d "$sysroot" ] || build_sysroot "$sysroot"
    export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot $sysroot"
}

build_sysroot() {
    say "Building the standard library for WebAssembly (about a minute)"
    local work lib
    work="$(mktemp -d)"
    lib="$work/sysroot/lib/rustlib/$WASM/lib"
    cargo new -q --lib --vcs none "$work/empty"
    # Without embed-bitcode, link-time optimisation fails later.
    (cd "$work/empty" && RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
        cargo build -q --release --target "$WASM" --target-dir target -Zbuild-std=std,panic_abort)
    mkdir -p "$lib"
    cp "$work/empty/target/$WASM/release/deps/"*.{rlib,rmeta} "$lib"
    rm "$lib"/libempty-*
    mv "$work/sysroot" "$1"
    rm -rf "$work"
}

need_rust() {
    has_wasm_target && return
    if [ ! -d "$CACHE/debian-rust" ]; then
        if have rustup; then
            say "Adding Rust's WebAssembly target"
            rustup target add "$WASM" && return
        fi
        have apt-get || die "Rust with the $WASM target is needed: install it from https://rustup.rs"
        say "rustup cannot supply the target; using Debian's Rust packages instead (needs root or sudo)"
    fi
    use_debian_rust
}

# cargo_tool CRATE VERSION OPT_LEVEL [FLAGS...]. A low OPT_LEVEL keeps the install to minutes.
cargo_tool() {
    local crate=$1 version=$2 opt=$3
    shift 3
    say "Installing $crate $version into $CACHE (a few minutes, once)"
    CARGO_PROFILE_RELEASE_OPT_LEVEL=$opt CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
        cargo install -q --force --root "$CACHE/tools" "$@" "$crate@$version"
    hash -r
}

has_bindgen() { [ "$(version_of wasm-bindgen)" = "$BINDGEN_VERSION" ]; }

# wasm-bindgen's command line is mostly a test runner and a web server. Its library alone compiles far sooner.
build_small_bindgen() {
    local crate=$1
    mkdir -p "$crate/src"
    cmp -s scripts/lib/bindgen.rs "$crate/src/main.rs" || cp scripts/lib/bindgen.rs "$crate/src/main.rs"
    [ -f "$crate/Cargo.toml" ] || cat >"$crate/Cargo.toml" <<EOT
package = { name = "bindgen", edition = "2024" }
dependencies = { wasm-bindgen-cli-support = "=$BINDGEN_VERSION" }
profile.dev = { debug = false, debug-assertions = false, overflow-checks = false }
workspace = {}
EOT
    cargo build -q --manifest-path "$crate/Cargo.toml" --target-dir "$crate/target"
}

need_node() {
    have node && have npm || die "Node.js 20 or later, with npm, is needed: see https://nodejs.org"
}

need_node_packages() {
    need_node
    cmp -s package-lock.json node_modules/.installed-lock && return
    say "Installing npm packages (Playwright, TypeScript)"
    npm ci --silent --no-audit --no-fund
    cp package-lock.json node_modules/.installed-lock
}

has_trunk() { [[ "$(version_of trunk)" = "${TRUNK_VERSION%.*}".* ]]; }

# conda-forge has Trunk ready built, which spares five minutes of compiling.
fetch_trunk() {
    have micromamba || return 1
    say "Installing Trunk $TRUNK_VERSION from conda-forge into $CACHE"
    micromamba create -y -q -p "$CACHE/trunk" --override-channels -c conda-forge "trunk=$TRUNK_VERSION" >/dev/null &&
        mkdir -p "$CACHE/tools/bin" && ln -sf "$CACHE/trunk/bin/trunk" "$CACHE/tools/bin/trunk" && hash -r && has_trunk
}

need_page_tools() {
    need_rust
    has_bindgen || cargo_tool wasm-bindgen-cli "$BINDGEN_VERSION" 1 --bin wasm-bindgen
    has_trunk || fetch_trunk || cargo_tool trunk "$TRUNK_VERSION" 0 --locked
    need_node
    cargo fetch -q --locked
}

need_browser() {
    need_node_packages
    have chromium || have chromium-browser || have google-chrome && return
    if [ -d "$CACHE/debian-rust" ]; then
        apt_install chromium
    else
        say "Installing Playwright's Chromium"
        playwright install chromium || apt_install chromium
    fi
}

# Firefox and WebKit, for the main story. Without EARMARK_ALL_BROWSERS, each is tested only if it is there.
need_other_browsers() {
    [ -n "${EARMARK_ALL_BROWSERS:-}" ] || return 0
    have firefox-esr || have firefox || apt_install firefox-esr
    have WebKitWebDriver && have xvfb-run && have xauth || apt_install webkit2gtk-driver xvfb xauth
}

# The site as it is deployed, in dist/.
build_site() {
    need_page_tools
    say "Building the page (some minutes the first time)"
    trunk --log error build --release --offline
    node scripts/lib/one-file.js dist
}

# build_preview FOLDER: the same site, larger but far sooner, with nothing but Rust and Node.js.
build_preview() {
    need_node
    need_rust
    say "Building the page (about five minutes the first time)"
    local bindgen=wasm-bindgen crate="$CACHE/bindgen-$BINDGEN_VERSION" helper=
    if ! has_bindgen; then
        bindgen="$crate/target/debug/bindgen"
        build_small_bindgen "$crate" &
        helper=$!
    fi
    # One run of Cargo for both programs, so that the library is compiled once.
    cargo build --locked --target "$WASM" --profile preview --no-default-features --features page,worker --bin page --bin worker
    [ -z "$helper" ] || wait "$helper"
    node scripts/lib/preview.js "$1" "$bindgen" "${CARGO_TARGET_DIR:-target}/$WASM/preview"
}
