"""Builds the site from a copy of the manual. That needs the packages of `./run docs`, so CI runs this, and ctest does not."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


class Website(unittest.TestCase):
    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory(prefix="rcpp-test-")
        self.addCleanup(scratch.cleanup)
        self.root = Path(scratch.name)
        self.site = self.root / "build/site"
        shutil.copy(ROOT / "README.md", self.root)
        for folder in ("docs", "rcpp/include", "framework/include"):
            shutil.copytree(ROOT / folder, self.root / folder)

    def build(self, added_text: str = "", status: int = 0) -> str:
        """Adds the text to a page, insists on the exit status, and returns the complaints."""
        with (self.root / "docs/method.md").open("a") as page:
            page.write(f"\n{added_text}\n")
        outcome = subprocess.run([sys.executable, "-B", self.root / "docs/site/build.py"], capture_output=True, text=True)
        self.assertEqual(outcome.returncode, status, outcome.stderr)
        return outcome.stderr

    def test_it_has_a_search_and_a_reference_of_both_libraries(self) -> None:
        self.build()
        found = json.loads((self.site / "search/search_index.json").read_text())["docs"]
        self.assertIn("docs/pattern-master.html#reduced-costs", [entry["location"] for entry in found])
        self.assertIn("confirm_bound", (self.site / "api/namespacercpp.html").read_text())
        self.assertIn("ryan_foster", (self.site / "api/namespacebap.html").read_text())
        self.assertNotIn('class="arithmatex"', (self.site / "docs/order-words.html").read_text())

    def test_a_link_to_a_missing_page_fails_the_build(self) -> None:
        self.assertIn("nowhere.md", self.build("[a page](nowhere.md)", status=1))

    def test_missing_anchors_and_pictures_fail_the_build(self) -> None:
        complaints = self.build('[there](engine.md#nowhere) [here](#nothing) <img src="figures/none.svg">', status=1)
        self.assertIn("docs/method.html: engine.html#nowhere leads to no anchor", complaints)
        self.assertIn("docs/method.html: #nothing leads to no anchor", complaints)
        self.assertIn("docs/method.html: figures/none.svg leads to no file", complaints)

    def test_a_picture_from_the_network_fails_the_build_and_a_link_there_does_not(self) -> None:
        complaints = self.build("![a](https://example.invalid/a.png) [b](https://example.invalid/b.html)", status=1)
        self.assertIn("a.png would be loaded from the network", complaints)
        self.assertNotIn("b.html", complaints)

    @unittest.skipUnless(shutil.which("chromium"), "needs chromium")
    def test_a_browser_renders_every_formula_from_the_files_alone(self) -> None:
        self.build()
        pages = [page for page in sorted(self.site.glob("docs/*.html")) if 'class="arithmatex"' in page.read_text()]
        self.assertGreater(len(pages), 5)
        for page in pages:
            with self.subTest(page.name):
                shown = self.in_browser(page)
                self.assertEqual(shown.count('class="katex"'), page.read_text().count('class="arithmatex"'))
                self.assertEqual(shown.count("#cc0000"), 0, "KaTeX shows what it cannot read in this red")

    def in_browser(self, page: Path) -> str:
        command = ["chromium", "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
                   "--disable-background-networking", "--disable-component-update", f"--user-data-dir={self.root / 'browser'}",
                   *(["--no-sandbox"] if os.geteuid() == 0 else []), "--dump-dom", page.as_uri()]
        return subprocess.run(command, capture_output=True, text=True, check=True, timeout=120).stdout
