import csv
import importlib.util
import unittest
from xml.etree import ElementTree

from bench.study import TABLES, StudyTest

COLUMNS = dict(instance="a", method="price-and-verify", types=3, alpha=2, status="feasible", containers="", lower_bound=0,
               seconds=1, stopped_by="", check="", fault="", history="", result_digest="", instance_digest="", version="",
               machine="", options="")


@unittest.skipUnless(importlib.util.find_spec("matplotlib"), "needs matplotlib")
class Tables(StudyTest):
    def write_results(self, *rows):
        with open(self.scratch / "results.csv", "w", newline="") as file:
            writer = csv.DictWriter(file, list(COLUMNS))
            writer.writeheader()
            writer.writerows(COLUMNS | row for row in rows)

    def page_of(self, *rows):
        self.write_results(*rows)
        self.call(*TABLES, "results.csv", "--output", "out")
        return (self.scratch / "out/tables.md").read_text()

    def test_gaps_fall_into_the_papers_classes_and_a_fault_proves_nothing(self):
        plans = [dict(instance=plan, containers=plan, lower_bound=4) for plan in (5, 6, 8, 9)]
        page = self.page_of(*plans, dict(instance="b", containers=4, lower_bound=4, status="optimal"),
                            dict(instance="c", containers=4, lower_bound=4, status="fault"),
                            dict(instance="s03i3", containers=95, lower_bound=85))
        self.assertIn("| price-and-verify | all | 6 | 1 | 1 | 1 | 1 | 2 |", page)
        self.assertIn("| price-and-verify | 6 | 1 | 1 | 60.00% | 125.0% | 32 | 20 |", page)
        self.assertIn("| s03i3 | 85..95 | 82..98 | 95 |", page)
        self.assertNotIn("| 2018 paper | all", page)

    def test_the_papers_instances_get_its_figures_and_every_plot(self):
        solved = dict(status="optimal", containers=1, lower_bound=1)
        page = self.page_of(*(dict(instance=f"enum{types}_R2.0-2.0_V{index}", types=types) | each
                              for types in (3, 4, 5, 10) for index in range(200)
                              for each in (solved, dict(method="patterns", status="complete", seconds=3))))
        self.assertIn("| 2018 paper | all | 800 | 287 | 45 | 370 | 97 | 1 |", page)
        self.assertIn("| 2.0 | 800 | 800 | 3.00 | 80 | 1.1 |", page)
        for name in ("gaps.svg", "over_time.svg", "enumeration.svg"):
            self.assertIn(name, page)
            self.assertTrue(ElementTree.parse(self.scratch / "out" / name).getroot().tag.endswith("svg"))

    def test_scip_is_compared_at_the_time_when_both_plan_and_bound_are_reached(self):
        page = self.page_of(dict(containers=7, lower_bound=7, history="0.01:9:1 0.02:8:6 3:7:7"),
                            dict(method="scip", containers=9, lower_bound=5, seconds=10, history="1:9:2 4:9:5"))
        self.assertIn("4.00 s, or 200 times", page)
        self.assertIn("10.00 s, or 500 times", page)
        self.assertEqual(page.count("1 better, 0 equal, 0 worse"), 2)

    def test_grasp_is_compared_at_its_own_limit(self):
        page = self.page_of(dict(containers=7, lower_bound=7, history="0.5:9:1 3:7:7", options="longer"),
                            dict(method="grasp", containers=10, lower_bound=5, seconds=1, stopped_by="time-limit",
                                 history="0.1:10:5"))
        self.assertIn("| all | 1 | 90.0 | 1 | 0 |", page)

    def test_a_bound_that_a_checked_plan_contradicts_is_a_fault(self):
        page = self.page_of(dict(containers=9, lower_bound=8, check="plan"),
                            dict(method="scip", status="optimal", containers=10, lower_bound=10, history="1:10:10"))
        self.assertIn("| scip | 1 | 0 | 1 |", page)
        self.assertNotIn("Against SCIP", page)

    def test_text_from_the_file_is_no_markup(self):
        page = self.page_of(dict(machine="<b>|[x](y)"))
        self.assertIn("&#60;b&#62;&#124;&#91;x&#93;&#40;y&#41;", page)

    def test_a_damaged_file_is_refused_with_its_line(self):
        self.write("bad.csv", ",".join(COLUMNS) + "\na,dw,three\n")
        self.assertIn('bad.csv:2: the types "three"', self.call(*TABLES, "bad.csv", "-o", "out", status=2).stderr)
        self.assertFalse((self.scratch / "out").exists())

    def test_a_cell_that_no_campaign_writes_is_refused_and_not_miscounted(self):
        for column, cell in dict(status="Optimal", check="plan ", method="greedy", alpha="nan", seconds="-1").items():
            self.write_results({column: cell})
            error = self.call(*TABLES, "results.csv", "-o", "out", status=2).stderr
            self.assertIn(f'results.csv:2: the {column} "{cell}"', error)
