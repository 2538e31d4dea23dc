"""Installs the last commit with pip. That builds it again, so CI runs this, and ctest does not."""

import os
import shutil
import sys
import zipfile

from product import ROOT, ProductTest

# Debian's wheels of the build back end stand in for an index.
OFFLINE = ["--no-index", "--find-links", "/usr/share/python-wheels"]
EXAMPLES = {"framework/python/examples/cutting_stock.py": "453 rolls, at least 453",
            "framework/python/examples/machines.py": "3 machines, at least 3",
            "rcpp/python/examples/new_shape.py": "10 stadiums, at least 10",
            "rcpp/python/examples/order_to_picture.py": "the first load reaches up to"}


class Pip(ProductTest):
    def setUp(self):
        super().setUp()
        self.call(sys.executable, "-m", "venv", "--system-site-packages", "fresh")
        self.python = self.scratch / "fresh/bin/python"
        # With the settings of .ci/configure and a build folder equally deep, ccache serves the objects of CI's release.
        self.write("setuptools.cfg", "[build]\nbuild_temp = build-native\n")
        self.environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"} | {
            "TMPDIR": str(self.scratch), "CCACHE_BASEDIR": str(self.scratch), "CCACHE_NOHASHDIR": "1",
            "DIST_EXTRA_CONFIG": str(self.scratch / "setuptools.cfg"),
            "CMAKE_ARGS": "-GNinja -DCMAKE_COMPILE_WARNING_AS_ERROR=ON -DCMAKE_CXX_COMPILER_LAUNCHER=ccache "
                          "-DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON"}

    def run_python(self, *arguments):
        return self.call(self.python, *arguments, env=self.environment).stdout

    def run_the_examples(self):
        for module in ("bap", "rcpp"):
            self.assertIn(str(self.scratch / "fresh"), self.run_python("-c", f"import {module}; print({module}.__file__)"))
        for example, line in EXAMPLES.items():
            self.assertIn(line, self.run_python(shutil.copy(ROOT / example, self.scratch)))

    def test_a_wheel_has_its_stubs_and_runs_the_examples(self):
        self.call("git", "clone", "--quiet", ROOT, "clone")
        self.run_python("-m", "pip", "wheel", "--no-deps", *OFFLINE, "./clone")
        shutil.rmtree(self.scratch / "clone")
        wheel, = self.scratch.glob("rcpp-*-cp*-linux_*.whl")
        with zipfile.ZipFile(wheel) as archive:
            self.assertLessEqual({"bap/py.typed", "bap/_native.pyi", "rcpp/py.typed", "rcpp/_native.pyi"},
                                 set(archive.namelist()))
        self.run_python("-m", "pip", "install", *OFFLINE, wheel)
        self.run_the_examples()

    def test_an_install_from_a_git_url_runs_the_examples(self):
        self.run_python("-m", "pip", "install", *OFFLINE, f"git+{ROOT.as_uri()}")
        self.run_the_examples()
