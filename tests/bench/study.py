"""What the tests of the study share."""

import csv
import os
import signal
import subprocess
import sys
import time

from product import RCPP, ROOT, ProductTest

CAMPAIGN = [sys.executable, "-B", ROOT / "bench/study/campaign.py"]
TABLES = [sys.executable, "-B", ROOT / "bench/study/tables.py"]
TIMED_COLUMNS = ("seconds", "history")


class StudyTest(ProductTest):
    def generate(self, count):
        (self.scratch / "set").mkdir()
        for seed in range(count):
            self.call(RCPP, "generate", "--types", 3 + seed % 2, "--alpha", 2.6, "--beta", 3.5, "--gamma", 2, "--seed", seed,
                      "--output", f"set/random{seed}.rpa")

    def campaign(self, folder, *flags, status=0):
        return self.call(*CAMPAIGN, "set", "--rcpp", RCPP, "--output", folder, *flags, status=status)

    def start_campaign(self, folder, *flags):
        command = [*CAMPAIGN, "set", "--rcpp", RCPP, "--output", folder, *flags]
        process = subprocess.Popen(list(map(str, command)), cwd=self.scratch, start_new_session=True,
                                   stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        self.addCleanup(lambda: process.poll() is None and os.killpg(process.pid, signal.SIGKILL))
        return process

    def finished_runs(self, folder):
        """With the time when each was written."""
        return {path: path.stat().st_mtime_ns for path in (self.scratch / folder).glob("runs/*/*.csv")}

    def wait_for_runs(self, process, folder, count):
        while len(self.finished_runs(folder)) < count:
            self.assertIsNone(process.poll())
            time.sleep(0.01)

    def rows(self, folder):
        with open(self.scratch / folder / "results.csv", newline="") as file:
            return list(csv.DictReader(file))

    def untimed_rows(self, folder):
        return [{key: value for key, value in row.items() if key not in TIMED_COLUMNS} for row in self.rows(folder)]
