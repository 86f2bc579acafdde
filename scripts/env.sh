# shellcheck shell=bash disable=SC2034
# Shared by the other scripts: the pinned versions, and where the tools live.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

TRUNK_VERSION=0.21.14
WASM_BINDGEN_VERSION=0.2.126
WASM_TARGET=wasm32-unknown-unknown
TOOLS="$PWD/.tools"
export PATH="$TOOLS/bin:$PWD/node_modules/.bin:$PATH"

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null; }

# rustup adds targets to its own compiler, so that one must come before any other on the path.
PATH="$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
if have rustup && rustc=$(rustup which rustc 2>/dev/null) &&
  [ "$(rustc --print sysroot 2>/dev/null)" != "$("$rustc" --print sysroot)" ]; then
  PATH="$(dirname "$rustc"):$PATH"
fi

# Makes target/debug/antiatom. `cargo build` would choose other features than the tests, and compile again.
build_command() { cargo test --quiet --locked --workspace --no-run --test command; }

has_wasm_target() { [ -d "$(rustc --print sysroot)/lib/rustlib/$WASM_TARGET" ]; }

# Runs a command as root. It uses sudo only in CI, or once the user has agreed at a terminal.
as_root() {
  local answer=
  if [ "$(id -u)" = 0 ]; then
    sh -c "$1"
    return
  elif [ -n "${CI:-}" ]; then
    answer=y
  elif [ -t 0 ] && [ -t 2 ]; then
    read -r -p "This needs root: $1"$'\n'"Run it with sudo? [y/N] " answer
  fi
  case $answer in
  [yY]*) sudo sh -c "$1" ;;
  *)
    say "Not run, as it needs root. To do it yourself: sudo sh -c '$1'"
    return 1
    ;;
  esac
}

# Installs those of the Debian packages that are missing. Fails where there is no apt.
apt_install() {
  have apt-get || return 1
  local package missing=()
  for package in "$@"; do
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  say "Installing Debian packages: ${missing[*]}"
  as_root "apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-remove --no-install-recommends ${missing[*]}" >/dev/null
}
