#!/usr/bin/env bash
# Usage: test.sh [STAGE...]. With no stage it installs what is missing and runs them all.
# With ALL_CHECKS=1 it also installs the heavy programs, skips no check, and tests the packages.

# shellcheck source=scripts/env.sh
. "$(dirname "$0")/env.sh"
export PATH="$PATH:$TOOLS/venv/bin"

LOGS=target/logs

stage_rust_lints() {
  cargo fmt --all --check
  cargo clippy --quiet --locked --workspace --all-targets -- -D warnings
  scripts/wasm.sh cargo clippy --quiet --locked -p antiatom-web --target "$WASM_TARGET" -- -D warnings
  RUSTDOCFLAGS="-D warnings" cargo doc --quiet --locked --no-deps -p antiatom -p antiatom-diagram
}

stage_script_lints() {
  tsc
  eslint --max-warnings 0
  prettier --log-level warn --check '*.js' '{web,scripts,bench,tests}/**/*.{js,ts}' 'web/style/*.css'
  stylelint 'web/style/*.css'
  shellcheck -x scripts/*.sh scripts/*.sbatch bench/*.sh tests/*.sh .ci/run
  ruff check --quiet --no-cache
  ruff format --quiet --no-cache --check
  mypy --strict --ignore-missing-imports --cache-dir target/mypy/scripts --no-error-summary bench scripts
  mypy --strict --cache-dir target/mypy/package --no-error-summary crates/python/python
}

stage_rust() { cargo test --quiet --locked --workspace; }
stage_python() { tests/python.sh; }
stage_site() { scripts/site.sh; }
stage_browser() { playwright test; }
stage_programs() { tests/other-programs.sh; }
stage_packaging() { tests/packaging.sh; }

# Runs stages in order. Each prints its times and what it skipped, or its whole log if it fails.
run() {
  local name log status TIMEFORMAT='%0R s (CPU: %0U s, and %0S s in the system)'
  for name in "$@"; do
    declare -F "stage_$name" >/dev/null || fail "there is no stage called $name"
    log=$LOGS/$name.log
    # Not under `||`, where Bash would go on past a command that fails.
    set +e
    { time { (set -e && "stage_$name") >"$log" 2>&1; }; } 2>"$log.time"
    status=$?
    set -e
    if [ "$status" != 0 ]; then
      cat "$log" >&2
      fail "the stage $name failed; its log is $log"
    fi
    grep -E '^(SKIPPED|==> Skipped)' "$log" >&2 || true
    say "$name passed in $(cat "$log.time")"
  done
}

# Runs stages in the background.
start() { scripts/test.sh "$@" & }

# Waits for these processes, and notes if one has failed.
finish() {
  local process
  for process in "$@"; do wait "$process" || has_failed=1; done
}

mkdir -p "$LOGS"
if [ $# -gt 0 ]; then
  run "$@"
  exit
fi

has_failed=
# The Rust tests need no set-up, so they use the cores while it waits on the network.
start rust
rust=$!
scripts/setup.sh site test ${ALL_CHECKS:+exports}
run site
start script_lints ${ALL_CHECKS:+packaging}
others=$!
# These share cargo's build folder with the Rust tests, so they come after them.
finish "$rust"
start python programs rust_lints
finish "$!" "$others"
# The browser's tests have timeouts, so they wait until no compiler is running.
start browser
finish "$!"
[ -z "$has_failed" ] || fail "some checks failed: see above"
say "All checks passed in $SECONDS s"
