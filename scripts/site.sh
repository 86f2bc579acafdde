#!/usr/bin/env bash
# Builds the static site into dist/, unless that is newer than all its sources.

# shellcheck source=scripts/env.sh
. "$(dirname "$0")/env.sh"

sources=(Cargo.toml Cargo.lock Trunk.toml index.html crates web scripts/{wasm.sh,one-file.js})
if [ -f dist/index.html ] && [ -z "$(find "${sources[@]}" -newer dist/index.html | head -n 1)" ]; then exit; fi

say "Building the site into dist/"
scripts/wasm.sh trunk build --release --offline --skip-version-check
