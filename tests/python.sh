#!/usr/bin/env bash
# Builds the wheel into target/python, and tests it as installed. Then runs the manual's examples.

# shellcheck source=scripts/env.sh
. "$(dirname "$0")/../scripts/env.sh"
export PATH="$PWD/target/debug:$TOOLS/venv/bin:$PATH"

build_command
rm -rf target/python
maturin build --quiet --locked --profile dev --manifest-path crates/python/Cargo.toml --out target/python
pip install --quiet --disable-pip-version-check --force-reinstall target/python/*.whl
MYPY_CACHE_DIR=target/mypy python -m mypy.stubtest --concise antiatom
pytest --quiet -p no:cacheprovider -r s crates/python/tests tests/test_docs.py
