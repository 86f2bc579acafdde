#!/usr/bin/env bash
# Every check, on a site that is already built. With ALL_CHECKS=1, a check that lacks its tool fails.

# shellcheck source=scripts/env.sh
. "$(dirname "$0")/env.sh"
export PATH="$PATH:$TOOLS/venv/bin"

say "Formatting and lints"
cargo fmt --all --check
cargo clippy --quiet --locked --workspace --all-targets -- -D warnings
scripts/wasm.sh cargo clippy --quiet --locked -p antiatom-web --target "$WASM_TARGET" -- -D warnings
RUSTDOCFLAGS="-D warnings" cargo doc --quiet --locked --no-deps -p antiatom -p antiatom-diagram
tsc
eslint --max-warnings 0
prettier --log-level warn --check '*.js' '{web,scripts,bench,tests}/**/*.{js,ts}' 'web/style/*.css'
stylelint 'web/style/*.css'
shellcheck -x scripts/*.sh scripts/*.sbatch bench/*.sh tests/*.sh .ci/run
ruff check --quiet --no-cache
ruff format --quiet --no-cache --check
mypy --strict --ignore-missing-imports --cache-dir target/mypy --no-error-summary bench scripts
mypy --strict --cache-dir target/mypy --no-error-summary crates/python/python

say "Rust tests"
cargo test --quiet --locked --workspace

say "Python tests"
tests/python.sh

say "Browser tests"
playwright test

say "Checks with other programs"
tests/other-programs.sh
