"""Runs the manual's commands as a reader would. That builds the committed tree again, so CI runs this, and ctest does not."""

import os
import re

from manual.pages import PAGES, blocks_of
from product import ROOT, ProductTest


class Commands(ProductTest):
    def test_each_page_runs_and_prints_what_it_says(self):
        for name in ("run", "build", "instances", "framework", "rcpp", ".git"):
            (self.scratch / name).symlink_to(ROOT / name)
        # The build type None is the quickest to compile.
        environment = os.environ | {"HOME": str(self.scratch), "PWD": str(self.scratch), "CMAKE_BUILD_TYPE": "None"}
        blocks_run = 0
        for page in PAGES:
            with self.subTest(page.name):
                printed = ""
                for line_before, language, code in blocks_of(page):
                    if language == "cmake":
                        self.write(re.search(r"as `([^`]*)`:$", line_before)[1], code)
                    elif language == "sh":
                        script = code.replace("./run test\n", "")  # CI has just run it
                        printed = self.call("bash", "-e", "-o", "pipefail", "-c", script, env=environment).stdout
                        blocks_run += 1
                    elif language == "python":
                        printed = self.call("./run", "python", "-B", "-c", code, env=environment).stdout
                    elif language == "text":
                        for line in code.splitlines():
                            self.assertIn(line, printed.splitlines())
        self.assertGreater(blocks_run, 10)
