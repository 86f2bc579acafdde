#!/usr/bin/env bash
# Runs the benchmarks. Usage: run.sh [PART...], with the parts that are listed below.

# shellcheck source=scripts/env.sh
. "$(dirname "$0")/../scripts/env.sh"

[ $# -gt 0 ] || set -- counts cliffs bounds reach shards partitions command page tables crossings parser python
cargo build --quiet --locked --release -p antiatom-cli
for part in "$@"; do
  say "Benchmark: $part"
  case $part in
  counts | cliffs | bounds | reach | shards | partitions | command | page | tables) node "bench/$part.js" ;;
  crossings) cargo bench --quiet --locked -p antiatom-diagram --bench crossings ;;
  parser) cargo bench --quiet --locked -p antiatom --bench parser ;;
  python)
    "$TOOLS/venv/bin/pip" install --quiet --disable-pip-version-check --force-reinstall ./crates/python
    "$TOOLS/venv/bin/python" bench/python_package.py
    ;;
  *) fail "unknown benchmark: $part" ;;
  esac
done
