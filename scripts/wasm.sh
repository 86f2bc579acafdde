#!/usr/bin/env bash
# Runs a command, such as trunk or cargo clippy, with a compiler that can target WebAssembly.

# shellcheck source=scripts/env.sh
. "$(dirname "$0")/env.sh"

if ! has_wasm_target; then
  # Debian's Rust ships the sources of std, but no build of it for this target.
  export PATH="$TOOLS/debian:$PATH"
  export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
fi
export CARGO_TARGET_DIR="$PWD/target/wasm"
# Panic messages would otherwise carry the builder's home folder into the site.
export CARGO_ENCODED_RUSTFLAGS="--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}/registry/src=crates"
# Trunk runs offline, so that it takes our pinned tools and downloads none of its own.
cargo fetch --quiet --locked
# Only with the target named does cargo also fetch what std is built from.
cargo fetch --quiet --locked --target "$WASM_TARGET"
# Trunk takes only true or false here, where other tools take any value.
[ -z "${NO_COLOR:-}" ] || export NO_COLOR=true
exec "$@"
