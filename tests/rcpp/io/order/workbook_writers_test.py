"""Orders in workbooks that three other libraries have written."""
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

import odf.opendocument
import odf.table
import odf.text
import openpyxl
import xlsxwriter

PROGRAM = Path(os.environ["RCPP_BUILD"], "bin", "rcpp")
ORDER = [["Packing list"], [], ["Bezeichnung", "Menge", "Maße", None, "Stückgewicht (t)"], [None, None, "Außen-Ø", "Wand"],
         ["PE <630>", 30, 630, 37.4, 0.831], ["钢管", 1200, 610, 10, 1.776], ["Summe", 1230]]
MEANT = [(30, 277.6, 315, 831), (1200, 295, 305, 1776)]
ADDRESSES = [["Name", "Street"], ["Yard", "Quay 3"]]


def with_openpyxl(path, sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)


def with_xlsxwriter(path, sheets):
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for index, row in enumerate(rows):
                sheet.write_row(index, 0, row)


def with_odfpy(path, sheets):
    book = odf.opendocument.OpenDocumentSpreadsheet()
    for name, rows in sheets.items():
        sheet = odf.table.Table(name=name)
        book.spreadsheet.addElement(sheet)
        for row in rows:
            line = odf.table.TableRow()
            sheet.addElement(line)
            for value in row:
                is_number = isinstance(value, (int, float))
                cell = odf.table.TableCell(valuetype="float", value=value) if is_number else odf.table.TableCell()
                cell.addElement(odf.text.P(text=str(round(value) if is_number else value or "")))
                line.addElement(cell)
    book.save(str(path))


class Workbooks(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.plan = self.folder / "plan.json"

    def books(self, sheets):
        for write, ending in (with_openpyxl, "xlsx"), (with_xlsxwriter, "xlsx"), (with_odfpy, "ods"):
            path = self.folder / f"{write.__name__}.{ending}"
            write(path, sheets)
            yield path

    def rcpp(self, *arguments):
        return subprocess.run([PROGRAM, *arguments, "--work-limit", "5"], capture_output=True, text=True)

    def solve(self, book, *flags):
        return self.rcpp("solve", book, "--container", "40hc", "-o", self.plan, *flags)

    def assert_planned_as_meant(self):
        plan = json.loads(self.plan.read_text())
        keys = "demand", "inner_radius", "outer_radius", "weight"
        self.assertEqual([tuple(kind[key] for key in keys) for kind in plan["certificate"]["types"]], MEANT)
        self.assertEqual(plan["names"], ["PE <630>", "钢管"])

    def test_the_sheet_that_holds_an_order_is_chosen(self):
        for book in self.books({"Addresses": ADDRESSES, "Order": ORDER}):
            solved = self.solve(book)
            self.assertEqual(solved.returncode, 0, solved.stderr)
            self.assertIn('left out: sheet "Addresses"', solved.stderr)
            self.assert_planned_as_meant()

    def test_two_orders_are_asked_about_and_the_plan_keeps_the_answer(self):
        for book in self.books({"May": ORDER[:5], "June 2": ORDER}):
            asked = self.solve(book)
            self.assertEqual(asked.returncode, 2)
            self.assertIn("--sheet 'June 2'", asked.stderr)
            self.assertEqual(self.solve(book, "--sheet", "June 2").returncode, 0)
            self.assert_planned_as_meant()
            self.assertEqual(self.rcpp("check", book, self.plan).returncode, 0)
