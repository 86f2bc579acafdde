#!/usr/bin/env bash
# The libraries can be packaged, and the committed command installs outside the checkout.

# shellcheck source=scripts/env.sh
. "$(dirname "$0")/../scripts/env.sh"

checkout=$PWD
export CARGO_TARGET_DIR="$checkout/target/packaging"
cargo package --quiet --locked --allow-dirty -p antiatom -p antiatom-diagram

elsewhere=$(mktemp -d)
trap 'rm -rf "$elsewhere"' EXIT
cd "$elsewhere"
cargo install --quiet --locked --debug --root from-path --path "$checkout/crates/cli"
cargo install --quiet --locked --debug --root from-git --git "file://$checkout" antiatom-cli
for root in from-path from-git; do
  [ "$("$root/bin/antiatom" count 10,101..109)" = 126905 ] || fail "the command installed $root miscounts"
done
echo "packaging: passed"
