# For a tag such as v0.1.0, builds the wheels, the command and the one-file explorer, and attaches them
# to a draft release. It uploads to no package index. This workflow has not been tested.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  native:
    strategy:
      matrix:
        include:
          - { os: ubuntu-24.04, name: linux-x86_64 }
          - { os: ubuntu-24.04-arm, name: linux-aarch64 }
          - { os: macos-latest, name: macos-aarch64 }
          - { os: macos-26-intel, name: macos-x86_64 }
          - { os: windows-latest, name: windows-x86_64, ending: .exe }
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.12"
      - name: Build the command
        # On Linux it is static, so that it runs on clusters with an old glibc. It keeps glibc's
        # allocator and not musl's, as large counts allocate on every thread.
        run: |
          target=$(rustc --print host-tuple)
          built=target/$target/release
          if [ "$RUNNER_OS" = Linux ]; then export RUSTFLAGS="-C target-feature=+crt-static"; fi
          cargo build --release --locked -p antiatom-cli --target "$target"
          if [ "$RUNNER_OS" = Linux ]; then file "$built/antiatom" | grep -E 'static(-pie|ally) linked'; fi
          test "$("$built/antiatom" count 10,101..109)" = 126905
          mkdir out
          tar -czf out/antiatom-${{ matrix.name }}.tar.gz LICENSE-* gap/antiatom.g -C "$built" antiatom${{ matrix.ending }}
      - name: Build the wheel
        uses: PyO3/maturin-action@v1
        with:
          args: --release --locked --manifest-path crates/python/Cargo.toml --out wheels
          manylinux: auto
      - name: Try the wheel
        run: |
          python -m pip install wheels/*.whl
          python -c 'import antiatom; assert antiatom.Semigroup("10,101..109").count() == 126905'
          cp wheels/*.whl out
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.name }}
          path: out

  portable:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - uses: PyO3/maturin-action@v1
        with:
          command: sdist
          args: --manifest-path crates/python/Cargo.toml --out out
      - run: make site && cp dist/antiatom.html out
      - uses: actions/upload-artifact@v7
        with:
          name: portable
          path: out

  draft:
    if: github.ref_type == 'tag'
    needs: [native, portable]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          path: out
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" out/* --draft --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
