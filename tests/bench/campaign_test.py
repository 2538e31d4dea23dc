import json
import os
import shutil
import signal
import unittest

from bench.study import StudyTest
from product import RCPP

WORK = ["--methods", "price-and-verify,grasp,patterns", "--work-limit", 60]

# Like SCIP, it calls its restricted problem solved.
SCIP = """#!/bin/sh
echo 'SCIP version 9.0.0 [precision: 8 byte]'
[ "$1" = --version ] && exit
cat <<END
+++++++++++++ update dual bound to 2
 time | node  |  dualbound   | primalbound  |  gap
  0.0s|     1 | 2.000000e+00 |      --      |    Inf
r 0.1s|     1 | 9.000000e+00 | 9.000000e+00 |   0.00%
SCIP Status        : problem is solved [optimal solution found]
Primal Bound       : +9.00000000000000e+00 (4 solutions)
Dual Bound         : +9.00000000000000e+00
Ringpacking        :       dual     ntypes
                   :       DUAL          1
END
"""


@unittest.skipUnless(shutil.which("parallel"), "needs GNU parallel")
class Campaign(StudyTest):
    def write_six_containers(self, name="six"):
        return self.write(f"set/{name}.rpa", "five fit\n1 2350 2392\n30 0 457\n")

    def tampering_rcpp(self, edit):
        """It applies a sed script to each plan."""
        return self.write("rcpp", f'#!/bin/sh\n"{RCPP}" "$@" || exit\n[ "$1" != solve ] || sed -i \'{edit}\' out.json\n', True)

    def test_a_row_says_what_was_found_by_what_and_how(self):
        self.write_six_containers()
        self.campaign("out", "--time-limit", 60, "--seed", 3)
        row, = self.rows("out")
        self.assertEqual([row[key] for key in ("instance", "status", "containers", "lower_bound", "check", "options")],
                         ["six", "optimal", "6", "6", "plan and bound", "time-limit=60 threads=1 seed=3"])
        self.assertIn(self.call(RCPP, "--version").stdout.strip(), row["version"])
        self.assertIn(os.uname().machine, row["machine"])
        self.assertEqual(json.loads((self.scratch / "out/outputs/price-and-verify/six.json").read_text())["cost"], 6)

    def test_one_that_is_killed_and_resumed_gives_the_same_and_repeats_no_run(self):
        self.generate(4)
        self.campaign("whole", *WORK)
        self.assertEqual(len(self.rows("whole")), 12)
        for ending in (signal.SIGKILL, signal.SIGINT, signal.SIGTERM):
            with self.subTest(ending.name):
                process = self.start_campaign(ending.name, *WORK, "--jobs", 1)
                self.wait_for_runs(process, ending.name, 4)
                os.killpg(process.pid, ending)
                self.assertEqual(process.wait(), -ending if ending == signal.SIGKILL else 3)
                before = self.finished_runs(ending.name)
                self.assertLess(len(before), 12)
                self.campaign(ending.name, *WORK)
                self.assertEqual(self.untimed_rows(ending.name), self.untimed_rows("whole"))
                self.assertLessEqual(before.items(), self.finished_runs(ending.name).items())

    def test_an_interrupted_solver_leaves_no_result(self):
        self.write_six_containers()
        outcome = self.campaign("out", "--rcpp", self.tampering_rcpp('s/"proof"/"interrupt"/'), status=3)
        self.assertIn("unfinished: 1", outcome.stdout)
        self.assertEqual(self.rows("out"), [])

    def test_an_invalid_plan_and_a_false_certificate_are_faults(self):
        self.write_six_containers()
        for folder, edit in [("overlap", r's/"x": [^,]*/"x": 500/'), ("core", 's/"least": 6/"least": 7/')]:
            self.campaign(folder, "--rcpp", self.tampering_rcpp(edit), status=1)
            row, = self.rows(folder)
            self.assertEqual((row["status"], row["check"]), ("fault", "failed"))
            self.assertIn("invalid", row["fault"])

    def test_runs_of_other_options_or_instances_are_not_mixed_in(self):
        instance = self.write_six_containers()
        self.campaign("out", "--work-limit", 500)
        rows = self.rows("out")
        self.assertIn("another folder", self.campaign("out", "--work-limit", 400, status=2).stderr)
        instance.write_text("changed\n1 2350 2392\n31 0 457\n")
        self.assertIn("has changed", self.campaign("out", "--work-limit", 500, status=2).stderr)
        self.assertEqual(self.rows("out"), rows)

    def test_bad_input_is_refused_before_any_run(self):
        self.assertIn("no directory with .rpa", self.campaign("out", status=2).stderr)
        self.write_six_containers()
        self.assertIn("no seven.rpa", self.campaign("out", "--only", self.write("list", "seven\n"), status=2).stderr)
        self.assertIn("holds other files", self.campaign("set", status=2).stderr)
        self.assertIn("finite", self.campaign("out", "--time-limit", "nan", status=2).stderr)
        self.write("set/junk.rpa", "junk\n")
        self.assertIn("junk.rpa", self.campaign("out", status=2).stderr)
        self.assertFalse((self.scratch / "out").exists())

    def test_what_rcpp_refuses_is_bad_input_and_runs_once_it_is_mended(self):
        self.write("set/six.rpa", "negative\n1 10 10\n-3 0 1\n")
        self.assertIn("six.rpa:3: the demand is -3", self.campaign("out", status=2).stderr)
        self.write_six_containers()
        self.campaign("out")
        self.assertEqual([row["containers"] for row in self.rows("out")], ["6"])

    def test_a_name_stays_text(self):
        self.write_six_containers("=a b,{}$(c)'")
        self.campaign("o {} %u", "--time-limit", 60)
        self.assertEqual([(row["instance"], row["status"]) for row in self.rows("o {} %u")], [("'=a b,{}$(c)'", "optimal")])

    def test_scips_bound_is_the_one_in_its_own_table(self):
        self.write_six_containers()
        self.campaign("out", "--methods", "scip", "--scip", self.write("scip", SCIP.replace("DUAL", "4.00"), True))
        row, = self.rows("out")
        self.assertEqual([row[key] for key in ("status", "containers", "lower_bound", "check")], ["feasible", "9", "4", ""])

    def test_scip_gets_a_plain_copy_of_each_instance(self) -> None:
        self.write("set/loose.rpa", "\ufeffloose\r\n\r\n3 1e1 12\r\n1e2 0.5 1\r\n\r\n0 1 2\r\n+4\t2 3\r\n\r\n")
        self.write("set/nameless.rpa", "\n2 10 12\n1 0.5 1\n7 2 3\n")  # its first type could pass for a header
        echoing = self.write("scip", SCIP.replace("DUAL", "4.00") + "cat instance.rpa\n", True)
        self.campaign("out", "--methods", "scip", "--scip", echoing)
        for name, demands in [("loose", (100, 4)), ("nameless", (1, 7))]:
            log = (self.scratch / f"out/outputs/scip/{name}.log").read_text()
            self.assertEqual(log.partition("\ninstance\n")[2], "2 10.0 12.0\n{} 0.5 1.0\n{} 2.0 3.0\n".format(*demands))

    def test_scip_is_not_blamed_for_a_bad_instance(self) -> None:
        scip = self.write("scip", SCIP.replace("DUAL", "4.00"), True)
        for row, cause in [("-3 0 1", "no valid instance"), ("0 0 1", "no ring is in demand")]:
            self.write("set/bad.rpa", f"bad\n1 10 10\n{row}\n")
            self.assertIn(cause, self.campaign("out", "--methods", "scip", "--scip", scip, status=2).stderr)
            self.assertEqual(self.rows("out"), [])

    def test_a_bound_above_another_methods_plan_is_a_fault(self):
        self.write_six_containers()
        outcome = self.campaign("out", "--methods", "price-and-verify,scip", "--time-limit", 60,
                                "--scip", self.write("scip", SCIP.replace("DUAL", "7.00"), True), status=1)
        self.assertIn("scip: false bound 7", outcome.stdout)
