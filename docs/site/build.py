"""Builds the manual as a site that needs no network, and fails if a link in it is broken."""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from links import broken_links

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]

API_PAGE = """# API reference

Doxygen makes the reference from the installed headers. It has a search of its own.

| part | has |
| --- | --- |
| [namespace `rcpp`](api/namespacercpp.html) | the ring packer: instances, `solve`, plans, certificates, shapes and files |
| [namespace `bap`](api/namespacebap.html) | the engine: models, pricers, verifiers and branching rules |
| [classes](api/annotated.html) | all classes and structs of both |
| [headers](api/files.html) | each header, with its source |
"""


def gather_pages(pages: Path, katex: Path) -> None:
    """The README and docs/ keep their places relative to each other, so their links need no rewriting."""
    shutil.copytree(ROOT / "docs", pages / "docs", ignore=shutil.ignore_patterns("site", "*.py", "__pycache__"))
    shutil.copy(ROOT / "README.md", pages)
    (pages / "api.md").write_text(API_PAGE, encoding="utf-8")
    # The dollar signs of this page are currencies. The program reads its table, so they are not escaped at the source.
    words = pages / "docs/order-words.md"
    words.write_bytes(words.read_bytes().replace(b"$", rb"\$"))

    for name in ("formulas.js", "style.css"):
        shutil.copy(HERE / name, pages)
    shutil.copytree(katex / "fonts", pages / "katex/fonts")
    for name in ("katex.min.js", "katex.min.css"):
        shutil.copy(katex / name, pages / "katex")


def build(site: Path, katex: Path) -> None:
    with tempfile.TemporaryDirectory(prefix="rcpp-site-") as scratch:
        pages = Path(scratch) / "pages"
        gather_pages(pages, katex)
        subprocess.run(["doxygen", HERE / "Doxyfile"], cwd=ROOT, env=os.environ | {"RCPP_PAGES": str(pages)}, check=True)
        settings = shutil.copy(HERE / "mkdocs.yml", scratch)
        # With --quiet, MkDocs would not count its warnings, and so would not fail on them.
        subprocess.run(["mkdocs", "build", "--config-file", settings, "--site-dir", site], check=True)


def main() -> int:
    parser = argparse.ArgumentParser(prog="./run docs", description=__doc__)
    parser.add_argument("--katex", type=Path, default=Path("/usr/share/javascript/katex"), metavar="FOLDER",
                        help="the folder with katex.min.js, katex.min.css and fonts/ (default: %(default)s)")
    katex = parser.parse_args().katex
    site = ROOT / "build/site"
    try:
        build(site, katex)
    except (OSError, subprocess.CalledProcessError) as error:
        print(f"docs: {error}", file=sys.stderr)
        return 1
    faults = broken_links(site)
    for fault in faults:
        print(f"docs: {fault}", file=sys.stderr)
    if faults:
        return 1
    print(f"The manual is {site / 'index.html'}. Its search needs a server, such as:\n"
          f"    python3 -m http.server --bind 127.0.0.1 --directory {site}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
