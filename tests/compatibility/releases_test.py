"""Each folder here holds what users of one release have stored and rely on. Nothing in one may ever change."""

import json
import shlex
from pathlib import Path

from product import RCPP, ProductTest

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/commands.json"))


def stored_plans():
    """plans/NAME.KIND.json is for inputs/NAME.*."""
    for release in RELEASES:
        for plan in sorted(release.glob("plans/*.json")):
            yield next(release.glob(f"inputs/{plan.name.split('.')[0]}.*")), plan


class Releases(ProductTest):
    def assert_has(self, actual, promised, path):
        """Every promised field is there. A list promises the form of its first item, and null any value."""
        if isinstance(promised, dict):
            for key, value in promised.items():
                self.assertIn(key, actual, path)
                self.assert_has(actual[key], value, f"{path}.{key}")
        elif isinstance(promised, list):
            self.assert_has(actual[0], promised[0], path + "[0]")
        elif promised is not None:
            self.assertEqual(actual, promised, path)

    def test_every_stored_plan_is_valid_and_its_bound_confirmed(self):
        self.assertGreaterEqual(len(list(stored_plans())), 10)
        for instance, plan in stored_plans():
            with self.subTest(plan.name):
                self.call(RCPP, "check", instance, plan, "--time-limit", 100, "--output", "check.json")
                self.assertIs(json.loads((self.scratch / "check.json").read_text())["bound_confirmed"], True)

    def test_every_stored_plan_can_be_drawn_and_gone_on_from(self):
        for instance, plan in stored_plans():
            with self.subTest(plan.name):
                stored = json.loads(plan.read_text())
                self.call(RCPP, "draw", instance, plan, "--svg", plan.stem, "--report", "sheet.html")
                self.assertEqual(len(list((self.scratch / plan.stem).iterdir())), len(stored["layouts"]))
                command = "ship" if "length" in stored["containers"][0] else "solve"
                self.call(RCPP, command, instance, "--start", plan, "--work-limit", 200, "--output", "new.json")
                new = json.loads((self.scratch / "new.json").read_text())
                self.assertLessEqual(new["cost"], stored["cost"])
                self.assertEqual([new.get(key) for key in ("containers", "rules", "names")],
                                 [stored.get(key) for key in ("containers", "rules", "names")])

    def test_commands_keep_their_flags_fields_and_exit_statuses(self):
        for release in RELEASES:
            for case in json.loads((release / "commands.json").read_text()):
                with self.subTest(case["run"]):
                    words = [release / word if word.startswith(("inputs/", "plans/")) else word
                             for word in shlex.split(case["run"])]
                    (self.scratch / "out.json").unlink(missing_ok=True)
                    outcome = self.call(RCPP, *words, status=case.get("status", 0))
                    self.assertRegex(outcome.stdout, case.get("stdout", "^"))
                    if "json" in case:
                        self.assert_has(json.loads((self.scratch / "out.json").read_text()), case["json"], "json")
