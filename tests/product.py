"""What the tests in Python share. They use the build as a user does."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
BUILD = Path(os.environ.get("RCPP_BUILD", ROOT / "build"))
RCPP = BUILD / "bin/rcpp"


class ProductTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="rcpp-test-")
        self.addCleanup(scratch.cleanup)
        self.scratch = Path(scratch.name)

    def call(self, *command, status=0, **settings):
        """Runs it in the scratch folder, and insists on the exit status."""
        outcome = subprocess.run(list(map(str, command)), cwd=self.scratch, capture_output=True, text=True, **settings)
        self.assertEqual(outcome.returncode, status, f"{command}\n{outcome.stdout}\n{outcome.stderr}")
        return outcome

    def write(self, name, text, executable=False):
        path = self.scratch / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
        path.chmod(0o755 if executable else 0o644)
        return path
