"""The manual's pages, and their code blocks."""

import re
from typing import NamedTuple

from product import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]


class Block(NamedTuple):
    line_before: str
    language: str
    code: str


def blocks_of(page):
    return [Block(*found) for found in re.findall(r"(?:([^\n`][^\n]*)\n\n)?^```(\w*)\n(.*?)^```$", page.read_text(),
                                                  re.MULTILINE | re.DOTALL)]
