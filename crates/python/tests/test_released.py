"""Programs written against a released package keep working."""

import doctest
from pathlib import Path


def test_released_calls_answer_as_they_did():
    frozen = Path(__file__).parents[3] / "tests/frozen-python.txt"
    result = doctest.testfile(str(frozen), module_relative=False, encoding="utf-8")
    assert result.attempted and not result.failed
