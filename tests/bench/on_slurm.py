"""Needs a Slurm of its own, so `with_slurm` runs it, and ctest does not."""

import os
import signal
import sys

from bench.study import StudyTest
from product import RCPP, ROOT

WORK = ["--methods", "price-and-verify,grasp", "--work-limit", 300]


class OnSlurm(StudyTest):
    def test_it_gives_the_local_results_however_it_is_ended_and_resumed(self):
        self.generate(3)
        self.campaign("local", *WORK)
        self.assertEqual(len(self.rows("local")), 6)

        def cancel_the_jobs(process):
            self.call("scancel", "--me")
            self.assertEqual(process.wait(), 3)

        def kill_the_command(process):
            os.killpg(process.pid, signal.SIGKILL)
            process.wait()

        def press_ctrl_c(process):
            os.killpg(process.pid, signal.SIGINT)
            self.assertEqual(process.wait(), 3)
            self.assertEqual(self.call("squeue", "--noheader", "--states=PENDING,RUNNING").stdout, "")

        for end in (cancel_the_jobs, kill_the_command, press_ctrl_c):
            with self.subTest(end.__name__):
                folder = f"{end.__name__} %j"
                process = self.start_campaign(folder, *WORK, "--slurm", "--jobs", 1)
                self.wait_for_runs(process, folder, 3)
                end(process)
                before = self.finished_runs(folder)
                self.assertLess(len(before), 6)
                self.campaign(folder, *WORK, "--slurm")
                self.assertEqual(self.untimed_rows(folder), self.untimed_rows("local"))
                self.assertLessEqual(before.items(), self.finished_runs(folder).items())

    def test_an_element_does_several_runs_if_there_are_more_than_an_array_holds(self):
        self.generate(3)
        self.campaign("local", *WORK)
        with_small_arrays = "import campaign, schedulers; schedulers.MOST_ARRAY_ELEMENTS = 4; exit(campaign.main())"
        self.call(sys.executable, "-B", "-c", with_small_arrays, "set", "--rcpp", RCPP, "--output", "out", *WORK, "--slurm",
                  env=os.environ | {"PYTHONPATH": str(ROOT / "bench/study")})
        self.assertEqual(len(list(self.scratch.glob("out/slurm/*.log"))), 4)
        self.assertEqual(self.untimed_rows("out"), self.untimed_rows("local"))

    def test_a_refused_job_is_an_error_that_names_the_cause(self):
        self.generate(1)
        self.assertIn("partition", self.campaign("out", "--slurm", "--sbatch=--partition=none", status=2).stderr)
