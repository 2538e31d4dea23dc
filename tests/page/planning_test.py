"""What the page's server reads and plans, against the command line and the plan's own file."""

import json
import re

from page.served import OPEN_ORDER, SMALL_ORDER, ServedTest, until, without_statistics
from product import RCPP


class Planning(ServedTest):
    def setUp(self):
        super().setUp()
        self.serve("--no-browser")

    def read(self, order, *flags):
        return self.ask("reading", self.job(order, *flags))

    def test_the_reading_has_each_columns_meaning_and_the_totals(self):
        reading = self.read("Pos,Qty,OD (in),Wall (in),Length (ft),lb/ft\n1,10,12.75,0.375,20,49.6\n2,5,6.625,0.28,30,19\n")
        self.assertEqual([(column["field"], column["unit"]) for column in reading["table"]["columns"][1:]],
                         [("quantity", ""), ("outer", "in"), ("wall", "in"), ("length", "ft"), ("weight_per_length", "lb/ft")])
        self.assertEqual([reading["products"][key] for key in ("pipes", "length", "weight")],
                         ["15 pipes of 2 products", "350 ft", "12770 lb"])

    def test_a_doubt_names_its_cell_and_each_answer_settles_it(self):
        order = SMALL_ORDER.replace("Wall (mm)", "Zx")
        doubt = self.read(order)["doubt"]
        self.assertEqual((doubt["row"], doubt["column"]), (1, 3))
        self.assertGreater(len(doubt["answers"]), 1)
        for answer in doubt["answers"]:
            self.assertIsNotNone(self.read(order, *answer["flags"])["products"], answer)
        self.send("searches", self.job(order), status=400)
        doubt = self.read(SMALL_ORDER.replace("90", "many"))["doubt"]
        self.assertEqual((doubt["row"], doubt["column"]), (3, 1))

    def test_a_file_with_no_header_is_shown_so_that_its_columns_can_be_named(self):
        order = "30;630;5.8\n90;250;5.8\n"
        self.assertEqual([row["cells"] for row in self.read(order)["table"]["rows"]],
                         [["30", "630", "5.8"], ["90", "250", "5.8"]])
        named = self.read(order, "--column", "quantity=A", "--column", "outer=B:mm", "--column", "length=C:m")
        self.assertEqual(named["products"]["pipes"], "120 pipes of 2 products")

    def test_a_long_order_is_shown_in_part_with_the_row_in_doubt(self):
        reading = self.read("Qty,OD (mm),Length (m)\n" + "".join(f"1,{100 + row},6\n" for row in range(700)) + "some,90,6\n")
        self.assertEqual([row["number"] for row in reading["table"]["rows"]], [*range(1, 501), 702])
        self.assertEqual((reading["table"]["more_rows"], reading["table"]["is_whole"]), (201, False))

    def test_under_a_work_limit_the_command_writes_the_pages_three_files(self):
        self.write("my order.csv", OPEN_ORDER)
        search = self.start(OPEN_ORDER, "--container", "20ft:cost=0.7", "--nesting-clearance", "5+1%", "--work-limit", 200,
                            name="my order.csv")
        state = self.ended(search)
        self.assertEqual(state["result"]["stopped_by"], "work-limit")
        self.repeat(state["command"])
        for file, reading in (("plan.json", without_statistics), ("sheet.html", bytes), ("packing-list.csv", bytes)):
            self.assertEqual(reading(self.send(f"{search}/{file}")),
                             reading((self.scratch / state["downloads"][file]).read_bytes()))

    def test_stop_keeps_a_valid_plan_that_is_no_worse_than_the_one_shown(self):
        search = self.start(OPEN_ORDER, "--time-limit", 600)
        shown = until(lambda: [point["cost"] for point in self.ask(search)["history"] if point["cost"]])[-1]
        self.send(f"{search}/plan.json", status=409)
        self.send(f"{search}/stop", {})
        self.assertEqual(self.ended(search)["result"]["stopped_by"], "interrupt")
        plan = self.write("plan.json", self.send(f"{search}/plan.json").decode())
        self.assertLessEqual(json.loads(plan.read_text())["cost"], shown)
        self.assertRegex(self.call(RCPP, "check", self.write("order.csv", OPEN_ORDER), plan, "--work-limit", 1).stdout, "^valid")

    def test_the_steps_load_each_outermost_pipe_once(self):
        search = self.start(SMALL_ORDER, "--work-limit", 50)
        steps = self.ended(search)["result"]["layouts"][0]["steps"]
        texts = [self.ask(f"{search}/steps/0/{number}")["text"] for number in range(1, steps + 1)]
        rings = self.ask(f"{search}/plan.json")["layouts"][0]["rings"]
        self.assertEqual(sum(int(count) for text in texts for count in re.findall(r"(\d+) × ", text)),
                         sum(ring["parent"] is None for ring in rings))
        self.assertTrue(texts[0].startswith("Stack 1, number 1: "))
        self.assertEqual(len(set(texts)), steps)
        for beyond in ("0/0", f"0/{steps + 1}", "99/1", "0/-1"):
            self.send(f"{search}/steps/{beyond}", status=404)

    def test_an_order_that_no_container_takes_ends_with_the_cause(self):
        state = self.ended(self.start(SMALL_ORDER.replace("5.8,70", "14,70")))
        self.assertIsNone(state["result"])
        self.assertRegex(state["failure"], "no plan: .*Main")

    def test_the_bound_is_shown_before_the_search_that_proves_it_has_ended(self):
        bound = self.ended(self.start(OPEN_ORDER, "--work-limit", 300))["history"][-1]["bound"]
        search = self.start(OPEN_ORDER, "--work-limit", 1e9)
        until(lambda: any(point["bound"] >= bound for point in self.ask(search)["history"]))
        self.assertTrue(self.ask(search)["is_running"])
