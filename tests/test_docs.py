"""Runs every example of the manual, each page's in a folder of its own.

In an `sh` block the comments are the output. A `console`, `pycon` or `gap` block is a transcript.
"""

import doctest
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = [*sorted(ROOT.glob("*.md")), *sorted(ROOT.glob("docs/*.md")), *sorted(ROOT.glob("crates/*/README.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)

# These build and install the project, or need a cluster. CI itself runs them.
SET_UP = ("make ", "cargo ", "pip ", "scripts/", "node_modules/", "sbatch ")


def blocks(page):
    return [(kind, text) for kind, text in BLOCK.findall(page.read_text()) if kind not in ("text", "rust")]


def need(program, is_set_up=True):
    if not (shutil.which(program) and is_set_up) and not os.environ.get("ALL_CHECKS"):
        pytest.skip(f"{program} is not installed")


def output_of(*command):
    run = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True, check=False)
    assert run.returncode == 0, f"{command}\n{run.stdout}{run.stderr}"
    return run.stdout


def shell(script):
    if "parallel " in script:
        need("parallel")
    return output_of("bash", "-euo", "pipefail", "-c", script)


def run_sh(text):
    lines = [line for line in text.splitlines() if not line.startswith(SET_UP)]
    printed = iter(shell("\n".join(lines)).splitlines())
    for line in lines:
        if comment := re.search(r"(?:^| {2})# (.*)", line):
            assert comment[1] in printed, line
    # Where whole lines of output are shown, they are all there is.
    assert not lines or not lines[-1].startswith("#") or list(printed) == []


def run_console(text):
    for step in re.split(r"^\$ ", text, flags=re.MULTILINE)[1:]:
        command, _, shown = step.partition("\n")
        assert shell(command) == shown


def run_pycon(text):
    result = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, "example", None, 0))
    assert result.attempted and not result.failed


def run_gap(text):
    need("gap", (ROOT / ".tools/gap/pkg/numericalsgps").is_dir())
    Path("example.tst").write_text(text)
    shutil.copytree(ROOT / "gap", "gap", dirs_exist_ok=True)
    output_of("gap", "-q", "-l", f"{ROOT}/.tools/gap;", "-c", 'QuitGap(Test("example.tst"));')


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page)], ids=lambda page: str(page.relative_to(ROOT)))
def test_examples(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PARALLEL_HOME", str(tmp_path))
    for kind, text in blocks(page):
        {"sh": run_sh, "console": run_console, "pycon": run_pycon, "gap": run_gap}[kind](text)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", BLOCK.sub("", page.read_text())):
        file = page.parent / target if target else page
        assert file.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", file.read_text(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]
