"""Writes web/style/fonts.css: the few glyphs that the page uses, inlined.

Run it by hand, with fonttools and brotli from PyPI, when the page needs a new symbol. Its argument is
a node_modules folder that holds @fontsource/inter, stix-two-text and stix-two-math.
"""

import base64
import io
import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

ASCII = "".join(map(chr, range(0x20, 0x7F)))
PROSE = ASCII + "\u00a0’“”‹›–—−…·×é↑↓"
GREEK = "κλγΣ"
SYMBOLS = "\u00a0−×·…≠≤≥≈∈∉⊆∪∩∖∅⟨⟩⌊⌋≼≺→↦↑ℕ△"

# Family, style, weight, source and glyphs.
FACES = [
    ("Antiatom Text", "normal", 400, "inter-latin-400-normal", PROSE),
    ("Antiatom Text", "normal", 600, "inter-latin-600-normal", PROSE),
    ("Antiatom Math", "normal", 400, "stix-two-text-latin-400-normal", ASCII),
    ("Antiatom Math", "italic", 400, "stix-two-text-latin-400-italic", ASCII),
    ("Antiatom Math", "italic", 400, "stix-two-text-greek-400-italic", GREEK),
    ("Antiatom Math", "normal", 400, "stix-two-math-latin-400-normal", GREEK + SYMBOLS),
]

HEADING = """/*
 * Written by scripts/fonts.py. Subsets of Inter, copyright 2016 The Inter Project Authors, and of STIX Two,
 * copyright 2001-2021 The STIX Fonts Project Authors. Both are under the SIL Open Font License 1.1: see OFL.txt.
 */
"""


def encoded(source: Path, glyphs: str) -> str:
    font = TTFont(source, recalcTimestamp=False)
    options = subset.Options(layout_features=["kern", "tnum"], hinting=False, name_IDs=[0, 1, 2, 13, 14])
    options.drop_tables += ["MATH"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(text=glyphs)
    subsetter.subset(font)
    data = io.BytesIO()
    font.save(data)
    return base64.b64encode(data.getvalue()).decode()


def rule(modules: Path, family: str, style: str, weight: int, name: str, glyphs: str) -> str:
    (source,) = modules.glob(f"@fontsource/*/files/{name}.woff2")
    others = sorted(set(glyphs) - set(ASCII))
    ranges = ["U+20-7E"] * glyphs.startswith(ASCII) + [f"U+{ord(glyph):X}" for glyph in others]
    return f"""
@font-face {{
  font-family: "{family}";
  font-style: {style};
  font-weight: {weight};
  src: url("data:font/woff2;base64,{encoded(source, glyphs)}");
  unicode-range: {", ".join(ranges)};
}}
"""


rules = [rule(Path(sys.argv[1]), *face) for face in FACES]
Path("web/style/fonts.css").write_text(HEADING + "".join(rules), encoding="utf-8")
