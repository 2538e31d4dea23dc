"""The page in headless Chromium. That needs chromium-driver and Selenium, so CI runs this, and ctest does not.

Each step leaves a wide and a narrow screenshot in build/screenshots.
"""

import json
import os
import shutil

import openpyxl
from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.select import Select

from page.served import OPEN_ORDER, SMALL_ORDER, ServedTest, until, without_statistics
from product import BUILD, RCPP

WIDTHS = {"narrow": 360, "wide": 1200}


class Page(ServedTest):
    def setUp(self):
        super().setUp()
        self.serve("--no-browser")
        self.downloads = self.scratch / "downloads"
        options = webdriver.ChromeOptions()
        for flag in ("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
                     "--disable-background-networking", "--disable-component-update", f"--user-data-dir={self.scratch}/browser",
                     "--window-size=1200,900", *(["--no-sandbox"] if os.geteuid() == 0 else [])):
            options.add_argument(flag)
        options.add_experimental_option("prefs", {"download.default_directory": str(self.downloads)})
        self.browser = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
        self.addCleanup(self.browser.quit)
        self.browser.get(self.address)
        self.wait_for("#version", "rcpp")

    def tearDown(self):
        """A script's error, or anything that the browser had to block, is a fault. A refused request is not."""
        self.assertEqual([entry for entry in self.browser.get_log("browser") if entry["source"] != "network"], [])

    def find(self, selector):
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def text(self, selector):
        """Empty if it is missing or hidden."""
        return self.browser.execute_script(
            "const own = document.querySelector(arguments[0]); return own?.checkVisibility() ? own.innerText : ''", selector)

    def wait_for(self, selector, text):
        try:
            until(lambda: text in self.text(selector))
        except AssertionError:
            self.fail(f"{selector} never had {text!r} in\n{self.text('main')}")

    def press(self, *keys):
        webdriver.ActionChains(self.browser).send_keys(*keys).perform()

    def tab_to(self, name):
        for _ in range(150):
            if self.browser.switch_to.active_element.get_attribute("id") == name:
                return
            self.press(Keys.TAB)
        self.fail(f"the keyboard does not reach {name}")

    def give(self, path):
        self.find("#file").send_keys(str(path))
        self.wait_for("#order-name", path.name)

    def fill(self, selector, text):
        self.find(selector).send_keys(Keys.CONTROL, "a", Keys.NULL, Keys.DELETE, text, Keys.TAB)

    def paste(self, selector, text):
        self.browser.execute_script("""
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", arguments[1]);
            arguments[0].dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
            """, self.find(selector), text)

    def download(self, file):
        link = self.find(f"[data-download='{file}']")
        link.click()
        path = self.downloads / link.get_attribute("download")
        until(lambda: path.exists() and path.stat().st_size > 0)
        return path

    def look(self, step):
        """Also insists that nothing makes the page wider than the screen."""
        (BUILD / "screenshots").mkdir(exist_ok=True)
        for name, width in WIDTHS.items():
            metrics = {"width": width, "height": 900, "deviceScaleFactor": 1, "mobile": False}
            self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)
            size = self.browser.execute_script("const all = document.documentElement; return [all.scrollWidth, all.scrollHeight]")
            self.assertLessEqual(size[0], width, step)
            self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics | {"height": size[1]})
            self.browser.save_screenshot(str(BUILD / f"screenshots/{step}-{name}.png"))
        self.browser.execute_cdp_cmd("Emulation.clearDeviceMetricsOverride", {})

    def workbook(self):
        """Its walls stand under a header that means nothing."""
        book = openpyxl.Workbook()
        for row in (["Order 2718"], ["Product", "Qty", "OD (mm)", "Zx", "Length (m)", "kg/m"],
                    ["PE 630 <b>blue</b>", 30, 630, 37.4, 5.8, 70], ["PE 400", 44, 400, 23.7, 5.8, 28],
                    ["PE 250", 90, 250, 14.8, 5.8, 11]):
            book.active.append(row)
        book.save(self.scratch / "order 2718.xlsx")
        return self.scratch / "order 2718.xlsx"

    def test_from_a_workbook_with_an_unknown_column_to_a_downloaded_sheet(self):
        self.look("1-empty")
        self.give(self.workbook())
        self.wait_for("tr.question", "Zx")
        self.assertEqual(self.text("td.doubted"), "Zx")
        self.look("2-question")
        self.find("#plan").click()
        self.wait_for("#search-error", "step 1")
        self.answer("wall")
        self.wait_for("#totals", "164 pipes of 3 products. Total length 951.2 m, total weight 25068 kg.")
        self.assertEqual([self.find(name).get_attribute("value") for name in ("#role-3", "#unit-3")], ["wall", "mm"])
        self.assertIn("<b>blue</b>", self.text("#table"))
        self.look("3-read")
        self.find("#repeatable").click()
        self.fill("#seconds", "1")
        self.find("#plan").click()
        self.wait_for("#step-text", "Step 1 of")
        first = self.find("#step-stack").get_attribute("src")
        self.find("#step").send_keys(*[Keys.ARROW_RIGHT] * 7)
        self.wait_for("#step-text", "Step 8 of")
        self.assertNotEqual(self.find("#step-stack").get_attribute("src"), first)
        self.look("4-result")
        sheet, packing_list, plan = map(self.download, ("sheet.html", "packing-list.csv", "plan.json"))
        self.assertIn("Loading sheet: order 2718.xlsx", sheet.read_text())
        self.repeat(self.text("#command"))
        for file, reading in ((sheet, str), (packing_list, str), (plan, without_statistics)):
            self.assertEqual(reading(file.read_text()), reading((self.scratch / file.name).read_text()))
        self.browser.execute_script("arguments[0].contentWindow.print = () => document.title = 'printed'", self.find("#sheet"))
        self.find("#print").click()
        self.assertEqual(self.browser.title, "printed")
        loaded = self.browser.execute_script("return performance.getEntriesByType('resource').map(entry => entry.name)")
        self.assertEqual([address for address in loaded if not address.startswith(self.address)], [])

    def test_a_reload_and_a_new_tab_find_the_running_search_and_stop_keeps_its_plan(self):
        self.give(self.write("open.csv", OPEN_ORDER))
        self.fill("[data-flag='--margin']", "20")
        self.fill("#seconds", "600")
        self.find("#plan").click()
        self.wait_for("#state", "The best plan so far")
        search = self.ask("start")["latest"]["id"]
        for come_back in (self.browser.refresh, self.open_in_new_tab):
            come_back()
            self.wait_for("#state", "The best plan so far")
            self.wait_for("#totals", "of 12 products")
            self.assertEqual(self.find("[data-flag='--margin']").get_attribute("value"), "20")
        self.look("5-search")
        self.find("#stop").click()
        self.wait_for("#verdict", "containers")
        self.assertEqual((self.text("#state"), self.text("#stale"), self.ask("start")["latest"]["id"]), ("Stopped.", "", search))
        self.call(RCPP, "check", "open.csv", self.download("plan.json"), "--work-limit", 1)
        self.assertEqual(self.printed()[:23], "Loading sheet: open.csv")
        self.find("[data-flag='--margin']").send_keys("0")
        self.wait_for("#stale", "have changed")
        self.assertNotIn("Loading sheet", self.printed())
        self.look("6-stopped")
        self.find("#example").click()
        self.wait_for("#totals", "659 pipes")
        self.assertEqual(self.text("#result"), "")
        self.find("#afresh").click()
        until(lambda: self.text("#bring-back") == "Go back to pipe_order.csv")
        self.assertEqual(self.find("[data-flag='--margin']").get_attribute("value"), "")

    def printed(self):
        """What the browser's own Print would give in place of the page."""
        return self.browser.execute_script("""
            dispatchEvent(new Event("beforeprint"));
            return document.querySelector(".prints-sheet #printed")?.shadowRoot.querySelector("h1").textContent ?? "";""")

    def answer(self, words):
        self.wait_for("#doubt-answer", words)
        next(option for option in Select(self.find("#doubt-answer")).options if words in option.text).click()

    def open_in_new_tab(self):
        old = self.browser.current_window_handle
        self.browser.switch_to.new_window("tab")
        new = self.browser.current_window_handle
        self.browser.switch_to.window(old)
        self.browser.close()
        self.browser.switch_to.window(new)
        self.browser.get(self.address)

    def test_a_refused_file_and_then_a_dropped_good_one(self):
        self.find("#file").send_keys(str(self.write("huge.csv", "x" * (17 << 20))))
        self.wait_for("#upload-error", "more than 16 MB")
        self.give(self.write("<i>broken.xlsx", "PK\3\4 and nothing else"))
        self.wait_for("#doubt", "workbook")
        self.look("7-refused")
        self.browser.execute_script("""
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([arguments[0]], "good.csv"));
            document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
            """, SMALL_ORDER)
        self.wait_for("#totals", "120 pipes")
        self.assertEqual(self.text("#doubt") + self.text("#upload-error"), "")
        self.find("#plan").click()
        self.wait_for("#verdict", "container")

    def test_the_keyboard_alone_types_an_order_and_plans_it(self):
        self.tab_to("type")
        self.press(Keys.ENTER)
        self.press("Main\t30\t630\t37.4\t5.8\t70", Keys.ENTER, "Branch\t90\t250\t14.8\t5.8\t11")
        self.browser.refresh()
        self.wait_for("#totals", "120 pipes of 2 products. Total length 696 m, total weight 17922 kg.")
        self.look("8-typed")
        self.tab_to("plan")
        self.press(Keys.ENTER)
        self.wait_for("#step-text", "Step 1 of")
        self.tab_to("step")
        self.press(Keys.ARROW_RIGHT)
        self.wait_for("#step-text", "Step 2 of")
        self.assertIn("Branch\t90\t250\t14.8\t5.8\t11\n", self.download("order").read_text())

    def test_arrow_keys_settle_nothing_and_a_length_is_never_taken_from_an_example(self):
        self.paste("body", "Qty\tOD (mm)\tWall (mm)\n10\t400\t23.7\n")
        self.wait_for("#doubt", "length")
        self.tab_to("doubt-answer")
        self.press(Keys.ARROW_DOWN)
        self.assertFalse(self.find("#doubt-length").is_displayed())
        self.press(Keys.ENTER, Keys.ENTER)
        self.assertEqual(self.text("#answers"), "")
        self.press("5.5", Keys.ENTER)
        self.wait_for("#totals", "Total length 55 m")
        self.find("#answers button").click()
        self.wait_for("#doubt", "length")

    def test_a_columns_meaning_can_be_changed_and_is_not_carried_to_the_next_order(self):
        self.give(self.write("first.csv", SMALL_ORDER))
        self.wait_for("#totals", "17922 kg")
        Select(self.find("#role-5")).select_by_value("ignore")
        self.wait_for("#totals", "weight not known")
        self.give(self.write("second.csv", SMALL_ORDER))
        self.wait_for("#totals", "17922 kg")
        self.find("#bring-back").click()
        self.wait_for("#totals", "weight not known")

    def test_the_example_is_edited_and_planned_in_a_mixed_fleet(self):
        self.find("#example").click()
        self.wait_for("#totals", "659 pipes")
        self.fill("#cell-2-1", "some")
        self.wait_for("tr.question", "B2")
        self.paste("#cell-2-1", "4\r\n0\r\n")
        self.wait_for("#totals", "609 pipes")
        self.find("#add-container").click()
        Select(self.find("#kind-1")).select_by_value("other")
        self.wait_for("#settings-error", "Width")
        self.fill("#payload-0", "26.000")
        self.wait_for("#settings-error", "Payload")
        self.find("#plan").click()
        self.wait_for("#search-error", "Correct the containers")
        self.fill("#payload-0", "")
        self.look("9-fault")
        for name, value in {"width": "2400", "height": "2600", "length": "12000", "payload": "25000", "cost": "0.8"}.items():
            self.fill(f"#{name}-1", value)
        self.fill("[data-flag='--clearance']", "1,5")
        self.wait_for("#settings-error", "Gap between neighbours: ")
        self.fill("[data-flag='--clearance']", "1.5")
        self.fill("#seconds", "1")
        self.find("#plan").click()
        self.wait_for("#verdict", "at a cost of")
        plan = json.loads(self.download("plan.json").read_text())
        self.assertEqual([(each["width"], each["cost"]) for each in plan["containers"]], [(2338, 1), (2400, 0.8)])
        self.assertEqual(plan["rules"]["clearance"], 1.5)

    def test_the_answers_about_one_sheet_do_not_reach_another(self):
        book = openpyxl.Workbook()
        for sheet, third in ((book.active, ["Gaskets", 50]), (book.create_sheet("Lot 2"), ["PE 400", 200, 400, 23.7, 5.8])):
            for row in (["Product", "Qty", "OD (mm)", "Wall (mm)", "Length (m)"], ["PE 630", 30, 630, 37.4, 5.8], third,
                        ["PE 250", 90, 250, 14.8, 5.8]):
                sheet.append(row)
        book.save(self.scratch / "lots.xlsx")
        self.give(self.scratch / "lots.xlsx")
        self.answer("Sheet")
        self.answer("Leave out row 3")
        self.wait_for("#totals", "120 pipes of 2 products. Total length 696 m, total weight not known. Left out: row 3.")
        self.assertIn("Gaskets", self.text("tr.left-out"))
        self.look("10-left-out")
        self.find("#answers button").click()
        self.answer("Lot 2")
        self.wait_for("#totals", "320 pipes")

    def test_a_row_that_was_left_out_counts_again_once_it_is_corrected(self):
        self.paste("body", SMALL_ORDER.replace(",", "\t") + "Stub\t\t400\t23.7\t5.8\t28\n")
        self.answer("Leave out row 4")
        self.wait_for("#totals", "Left out: row 4")
        self.fill("#cell-4-1", "200")
        self.wait_for("#totals", "320 pipes")
        self.find("[aria-label='Clear row 2']").click()
        self.wait_for("#totals", "290 pipes")
        self.paste("#cell-1-0", "Qty\tOD (mm)\tLength (m)\n5\t100\t6\n")
        self.wait_for("#totals", "5 pipes of 1 product")

    def test_a_drop_down_shows_the_unit_that_is_planned_and_not_the_one_that_the_cells_overrule(self):
        self.give(self.write("feet.csv", "Qty,OD (mm),Length\n10,400,20 ft\n"))
        self.wait_for("#totals", "200 ft")
        Select(self.find("#unit-2")).select_by_value("m")
        self.wait_for("#notes", "Warning: column C is read in ft")
        self.assertEqual(self.find("#unit-2").get_attribute("value"), "ft")
