"""The manual stays short enough to read."""

import re

from tests.docs.blocks import PAGES
from tests.support import ROOT

MOST_WORDS = 34_000
MEASURED = re.compile(r"(?s)<!-- make bench: start -->.*<!-- make bench: end -->")


def test_the_manual_is_within_its_word_limit():
    """Words are counted as `wc -w` does, examples included. What `make bench` writes is not."""
    pages = {*PAGES, *ROOT.glob("*.md")} - {ROOT / "CHANGELOG.md"}  # it grows with each release
    words = {page: len(MEASURED.sub("", page.read_text("utf-8")).split()) for page in pages}
    longest = {page.name: words[page] for page in sorted(pages, key=words.get)[-5:]}
    assert sum(words.values()) <= MOST_WORDS, f"The longest pages are {longest}"
