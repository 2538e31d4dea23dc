import os
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

os.environ["MPLBACKEND"] = "Agg"


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def script():
    """Runs code in a Python of its own, so that a deadlock or a crash fails one test. Returns what it printed."""
    def run(code):
        environment = os.environ | {"PYTHONPATH": f"{os.environ['PYTHONPATH']}:{Path(__file__).parent}"}
        outcome = subprocess.run([sys.executable, "-B", "-X", "faulthandler", "-c", textwrap.dedent(code)],
                                 capture_output=True, text=True, timeout=200, env=environment)
        assert outcome.returncode == 0, outcome.stderr
        return outcome.stdout
    return run
