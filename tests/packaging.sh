#!/usr/bin/env bash
# The libraries can be packaged, and the committed command and Python package install outside the checkout.

# shellcheck source=scripts/env.sh
. "$(dirname "$0")/../scripts/env.sh"

checkout=$PWD
export CARGO_TARGET_DIR="$checkout/target/packaging"
# The core is compiled six times here, and its speed is not in question.
export CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16
export CARGO_PROFILE_RELEASE_DEBUG_ASSERTIONS=true CARGO_PROFILE_RELEASE_OVERFLOW_CHECKS=true
export CARGO_PROFILE_DEV_DEBUG=false
cargo package --quiet --locked --allow-dirty -p antiatom -p antiatom-diagram

elsewhere=$(mktemp -d)
trap 'rm -rf "$elsewhere"' EXIT
cd "$elsewhere"
cargo install --quiet --locked --root from-path --path "$checkout/crates/cli"
cargo install --quiet --locked --root from-git --git "file://$checkout" antiatom-cli
for root in from-path from-git; do
  [ "$("$root/bin/antiatom" count 10,101..109)" = 126905 ] || fail "the command installed $root miscounts"
done

# pip fetches maturin itself for the source distribution and the git URL.
python_crate=(--manifest-path "$checkout/crates/python/Cargo.toml" --out packages)
"$TOOLS/venv/bin/maturin" build --quiet --locked --release "${python_crate[@]}"
"$TOOLS/venv/bin/maturin" sdist "${python_crate[@]}" 2>/dev/null
pytest=$(grep '^pytest' "$checkout/scripts/requirements-test.txt")
for source in packages/*abi3*.whl packages/*.tar.gz "git+file://$checkout#subdirectory=crates/python"; do
  python3 -m venv --clear fresh
  fresh/bin/pip install --quiet --disable-pip-version-check "$source" "$pytest"
  fresh/bin/pytest --quiet -p no:cacheprovider "$checkout/crates/python/tests/test_api.py"
done
echo "packaging: passed"
