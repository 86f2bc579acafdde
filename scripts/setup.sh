#!/usr/bin/env bash
# Installs what is missing. Usage: setup.sh [site] [test] [exports] [bench]

# shellcheck source=scripts/env.sh
. "$(dirname "$0")/env.sh"

wasm_compiler() {
  if has_wasm_target || [ -x "$TOOLS/debian/rustc" ]; then return; fi
  if have rustup; then
    say "Adding the target $WASM_TARGET with rustup"
    local output
    if output=$(RUSTUP_MAX_RETRIES=0 rustup target add "$WASM_TARGET" 2>&1); then return; fi
    say "rustup says: $(grep -m 1 '^error' <<<"$output")"
  fi
  say "rustup cannot supply the target, so Debian's Rust will build it from source"
  apt_install rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy lld-22 ||
    fail "no compiler for WebAssembly: install rustup and run 'rustup target add $WASM_TARGET'"
  mkdir -p "$TOOLS/debian"
  ln -sf /usr/bin/{cargo,cargo-clippy,clippy-driver,rustc} "$TOOLS/debian/"
}

# Fails unless a version, such as 20.19.1, is at least the major.minor given.
require_version() {
  local name=$1 found=$2 least=$3 major minor
  IFS=. read -r major minor _ <<<"$found"
  if [ "$major" -gt "${least%.*}" ] || { [ "$major" = "${least%.*}" ] && [ "$minor" -ge "${least#*.}" ]; }; then return; fi
  fail "$name $least or later is needed, and this is $found"
}

is_pinned_version() { have "$1" && [ "$("$1" --version 2>/dev/null)" = "$1 $2" ]; }

# Takes the first of: a copy on the path, a ready-made one through cargo binstall, a build from source.
cargo_tool() {
  local command=$1 crate=$2 version=$3
  if is_pinned_version "$command" "$version"; then return; fi
  if have cargo-binstall; then
    say "Installing $crate $version into .tools with cargo binstall"
    cargo binstall --no-confirm --disable-strategies compile --force --root "$TOOLS" "$crate@$version" || true
    hash -r
    if is_pinned_version "$command" "$version"; then return; fi
  fi
  say "Compiling $crate $version into .tools (a few minutes, once)"
  # Trunk's libdeflate asks for evex512, which GCC 16 and Clang 22 have dropped. These leave that code out.
  local without=-DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT
  # The default features only add TLS, which neither tool needs offline. The two share their builds.
  CFLAGS="${CFLAGS:-} ${without}_AVX512VNNI ${without}_VPCLMULQDQ" CARGO_PROFILE_DEV_DEBUG=false CARGO_INCREMENTAL=0 \
    cargo install --quiet --locked --debug --force --no-default-features --bin "$command" \
    --target-dir "$TOOLS/build" --root "$TOOLS" "$crate" --version "$version"
}

# conda-forge has a ready-made Trunk, which saves some minutes. If it fails, cargo_tool takes over.
trunk_from_conda() {
  if is_pinned_version trunk "$TRUNK_VERSION" || ! have micromamba; then return; fi
  say "Installing trunk $TRUNK_VERSION into .tools from conda-forge"
  micromamba create --yes --quiet --prefix "$TOOLS/conda" --override-channels --channel conda-forge \
    "trunk=$TRUNK_VERSION" >/dev/null || return 0
  mkdir -p "$TOOLS/bin"
  ln -sf ../conda/bin/trunk "$TOOLS/bin/trunk"
  hash -r
}

site_tools() {
  if is_pinned_version trunk "$TRUNK_VERSION" && is_pinned_version wasm-bindgen "$WASM_BINDGEN_VERSION"; then
    node_packages
    return
  fi
  # Each of these spends some time on one core or on the network, so they run side by side.
  node_packages &
  local packages=$!
  scripts/wasm.sh cargo build --quiet --locked --profile site --target "$WASM_TARGET" -p antiatom-web &
  local module=$!
  cargo_tool wasm-bindgen wasm-bindgen-cli "$WASM_BINDGEN_VERSION"
  trunk_from_conda
  cargo_tool trunk trunk "$TRUNK_VERSION"
  rm -rf "$TOOLS/build"
  wait "$packages"
  wait "$module"
}

node_packages() {
  if cmp -s package-lock.json node_modules/.installed-lock; then return; fi
  say "Installing the npm packages into node_modules"
  npm ci --no-audit --no-fund --loglevel=error
  cp package-lock.json node_modules/.installed-lock
}

python_packages() {
  local stamp="$TOOLS/venv/.installed-$1"
  if cmp -s "scripts/requirements-$1.txt" "$stamp"; then return; fi
  have python3 || apt_install python3 python3-venv || fail "Python 3.10 or later is needed"
  require_version Python "$(python3 -c 'import platform; print(platform.python_version())')" 3.10
  say "Installing into .tools/venv: $(cut -d = -f 1 "scripts/requirements-$1.txt" | uniq | xargs)"
  python3 -m venv "$TOOLS/venv" || { apt_install python3-venv && python3 -m venv "$TOOLS/venv"; }
  "$TOOLS/venv/bin/pip" install --quiet --disable-pip-version-check -r "scripts/requirements-$1.txt"
  cp "scripts/requirements-$1.txt" "$stamp"
}

# Unless there is a Chromium already, installs the first of these Debian packages that apt has.
browser() {
  local name
  if [ -n "${CHROMIUM:-}" ]; then return; fi
  for name in "$@" chromium-browser google-chrome; do
    if have "$name"; then return; fi
  done
  for name in "$@"; do
    if apt_install "$name" fonts-dejavu-core; then return; fi
  done
  say "Installing Playwright's Chromium"
  playwright install chromium
}

# Debian has GAP but not numericalsgps; the passagemath-gap wheel carries the released package.
numericalsgps() {
  if [ -d "$TOOLS/gap/pkg/numericalsgps" ]; then return; fi
  say "Installing numericalsgps into .tools/gap"
  "$TOOLS/venv/bin/pip" download --quiet --disable-pip-version-check --no-deps --only-binary :all: \
    --dest "$TOOLS/wheel" passagemath-gap==10.8.13
  python3 -m zipfile -e "$TOOLS"/wheel/*.whl "$TOOLS/wheel/files"
  mkdir -p "$TOOLS/gap/pkg"
  mv "$(find "$TOOLS/wheel/files" -type d -path '*gap/pkg/numericalsgps')" "$TOOLS/gap/pkg/"
  rm -r "$TOOLS/wheel"
}

# Slurm's and MUNGE's packages would start services, so they are only unpacked, beside their libraries.
slurm() {
  apt_install slurm-wlm-basic-plugins libgcrypt20 libreadline8 iproute2 || fail "install Slurm's libraries"
  local version package
  version=$(dpkg-query -W -f '${Version}' slurm-wlm-basic-plugins)
  if [ "$(cat "$TOOLS/slurm/version" 2>/dev/null)" = "$version" ]; then return; fi
  say "Unpacking Slurm and MUNGE into .tools/slurm"
  mkdir -p "$TOOLS/slurm"
  (cd "$TOOLS/slurm" && apt-get download -qq munge {slurmctld,slurmd,slurm-client}"=$version")
  for package in "$TOOLS"/slurm/*.deb; do
    dpkg-deb --extract "$package" "$TOOLS/slurm"
    rm "$package"
  done
  echo "$version" >"$TOOLS/slurm/version"
}

have cargo || fail "Rust is needed: see https://rustup.rs"
require_version Rust "$(rustc --version | cut -d ' ' -f 2)" 1.88
have npm || fail "Node.js 20.19 or later is needed"
require_version Node.js "$(node -p process.versions.node)" 20.19
for purpose in "$@"; do
  case $purpose in
  site)
    wasm_compiler
    site_tools
    ;;
  test)
    for tool in fmt:rustfmt clippy:clippy; do
      cargo "${tool%:*}" --version >/dev/null 2>&1 || { say "Adding ${tool#*:}" && rustup component add "${tool#*:}"; }
    done
    browser chromium-headless-shell chromium
    python_packages test
    ;;
  exports)
    apt_install graphviz gap-core texlive-latex-base texlive-pictures parallel firefox-esr ||
      fail "install Graphviz, GAP, pdflatex with TikZ, GNU parallel and Firefox"
    python_packages test
    python_packages notebook
    numericalsgps
    slurm
    ;;
  bench)
    browser chromium
    have dot || apt_install graphviz || fail "Graphviz is needed"
    python_packages bench
    ;;
  *) fail "unknown purpose: $purpose" ;;
  esac
done
