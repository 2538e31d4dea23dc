import json
import re

from manual.pages import PAGES, blocks_of
from product import RCPP, ROOT, ProductTest


def samples(language, page=None):
    return [block.code for each in PAGES if page in (None, each.name) for block in blocks_of(each)
            if block.language == language]


def anchors_of(page):
    return [re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in re.findall(r"(?m)^#+ (.*)", page.read_text())]


class Manual(ProductTest):
    def test_every_cpp_sample_is_part_of_a_compiled_file(self):
        code = [path.read_text().split() for folder in ("framework", "rcpp", "tests", "bench")
                for path in (ROOT / folder).rglob("*.[ch]pp")]
        self.assertGreater(len(samples("cpp")), 4)
        for sample in samples("cpp"):
            self.assertTrue(any(" ".join(sample.split()) in " ".join(words) for words in code), sample)

    def test_the_tutorials_are_whole_and_short(self):
        self.assertEqual(samples("cpp", "engine-tutorial.md"), [(ROOT / "framework/examples/tutorial.cpp").read_text()])
        self.assertEqual(samples("cpp", "shape-tutorial.md"),
                         [(ROOT / "rcpp/examples" / name).read_text() for name in ("stadium.hpp", "stadium.cpp", "crescent.hpp")])
        self.assertEqual(samples("cpp", "plugin-tutorial.md"), [(ROOT / "rcpp/examples/compare_pricers.cpp").read_text()])
        self.assertLess(samples("cpp", "plugin-tutorial.md")[0].count("\n"), 60)
        self.assertLess(samples("cpp", "engine-tutorial.md")[0].count("\n"), 60)

    def test_the_python_pages_show_their_examples_whole(self):
        for page, example in [("python.md", "rcpp/python/examples/order_to_picture.py"),
                              ("python.md", "rcpp/python/examples/new_shape.py"),
                              ("engine-python.md", "framework/python/examples/cutting_stock.py")]:
            self.assertIn((ROOT / example).read_text(), samples("python", page))

    def test_the_samples_of_formats_are_valid(self):
        self.assertIn("optimal", self.call(RCPP, "solve", self.write("a.rpa", samples("", "formats.md")[0])).stdout)
        order = self.write("order.csv", samples("", "README.md")[0])
        self.assertIn("PE 710", self.call(RCPP, "solve", order, "--container", "40hc").stdout)
        instance = self.write("b.rpa", "b\n2 4 4\n3 1.9 2\n3 0 1\n")
        plan = self.write("plan.json", samples("json", "formats.md")[0])
        self.assertRegex(self.call(RCPP, "check", instance, plan).stdout, "^valid")

    def test_the_sample_certificate_proves_its_bound(self):
        instance = ROOT / "instances/two_sizes.rpa"
        self.call(RCPP, "solve", instance, "--output", "plan.json")
        plan = json.loads((self.scratch / "plan.json").read_text()) | json.loads(f"{{{samples('json', 'certificates.md')[0]}}}")
        checked = self.call(RCPP, "check", instance, self.write("plan.json", json.dumps(plan)))
        self.assertIn("\nconfirmed: the lower bound of 4", checked.stdout)

    def test_the_worked_example_has_the_certificate_that_it_shows_and_needs_its_second_core(self):
        instance = ROOT / "instances/two_sizes.rpa"
        self.call(RCPP, "solve", instance, "--work-limit", 1000, "--threads", 1, "--output", "plan.json")
        plan = json.loads((self.scratch / "plan.json").read_text())
        shown = json.loads(f"{{{samples('json', 'example.md')[0]}}}")
        self.assertCountEqual(plan["certificate"]["cores"], shown["cores"])
        for field, numbers in shown["tree"][0].items():
            for written, number in zip(plan["certificate"]["tree"][0][field], numbers, strict=True):
                self.assertAlmostEqual(written, number)
        plan["certificate"]["cores"] = shown["cores"][:1]
        checked = self.call(RCPP, "check", instance, self.write("plan.json", json.dumps(plan)), status=1)
        self.assertIn("prove only 3", checked.stdout)

    def test_every_link_and_path_leads_somewhere(self):
        for page in PAGES:
            text = re.sub(r"(?s)```.*?```", "", page.read_text())
            for name, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", text):
                target = page.parent / (name or page.name)
                self.assertTrue(target.exists(), f"{page}: {name}")
                if anchor:
                    self.assertIn(anchor, anchors_of(target), page)
            for path in re.findall(r"`((?:framework|rcpp|tests|bench|instances)/[\w./-]*)`", text):
                self.assertTrue((ROOT / path).exists(), f"{page}: {path}")
