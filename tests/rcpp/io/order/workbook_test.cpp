#include "reading.hpp"
#include "zipped.hpp"

// Odd and damaged workbooks, written by hand. workbook_writers_test.py has those that other programs write.

namespace rcpp {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::string inline_cell(const std::string& text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
}

std::string xlsx_order(const std::string& rows, const std::string& after = "") {
    return xlsx_of("<sheetData><row><c t='s'><v>0</v></c>" + inline_cell("OD") + inline_cell("Wall") +
                       "</row>" + rows + "</sheetData>" + after,
                   "<si><r><t>Q</t></r><r><t>ty</t></r><rPh><t>x</t></rPh></si>",
                   "<numFmts><numFmt numFmtId='164' formatCode='[Red]0.000\\\"'/></numFmts>"
                   "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='16'/></cellXfs>");
}

std::string ods_order(const std::string& rows) {
    const auto cell = [](const std::string& text) {
        return "<t:table-cell><x:p>" + text + "</x:p></t:table-cell>";
    };
    return ods_of("<t:table t:name='One'><t:table-header-rows><t:table-row>" + cell("Qty") +
                  cell("O<x:span>D</x:span>") + cell("Wall<x:s/>(mm)") +
                  "</t:table-row></t:table-header-rows>" + rows + "</t:table>");
}

std::string ods_number(const std::string& value, const std::string& more = "") {
    return "<t:table-cell o:value-type='float' o:value='" + value + "' " + more + "/>";
}

TEST(Workbook, NumbersAreExactAndKeepTheUnitOfTheirFormat) {
    EXPECT_THAT(
        types_in(xlsx_order(
            "<row r='5'><c><v>5</v></c><c s='1'><v>6.625</v></c><c><v>7.1120000000000001</v></c></row>")),
        ElementsAre(pipes(5, 168.275, 154.051)));
}

TEST(Workbook, ADateOrAFormulaWithNoResultIsNoNumber) {
    EXPECT_THAT(
        refusal_of(xlsx_order("<row><c><v>5</v></c><c><v>110</v></c><c s='2'><v>46179</v></c></row>")),
        HasSubstr("cell C2, \"(a date)\""));
    EXPECT_THAT(refusal_of(xlsx_order("<row><c><f>2*3</f><v/></c><c><v>110</v></c></row>")),
                HasSubstr("a formula with no result"));
}

TEST(Workbook, AHiddenRowIsAskedAbout) {
    const std::string book = xlsx_order(
        "<row><c><v>5</v></c><c><v>110</v></c></row><row hidden='1'><c><v>7</v></c><c><v>90</v></c></row>");
    EXPECT_THAT(types_after_answer(book), ElementsAre(pipes(5, 110, 0)));
    EXPECT_EQ(types_in(book, {"--keep-row", "3"}).size(), 2U);
}

TEST(Workbook, AMergedSizeHoldsForEachRowButAMergedQuantityDoesNot) {
    const std::string first = "<row><c><v>5</v></c><c><v>110</v></c><c><v>5</v></c></row>";
    EXPECT_THAT(types_in(xlsx_order(first + "<row><c><v>7</v></c><c r='C3'><v>10</v></c></row>",
                                    "<mergeCells><mergeCell ref='B2:B3'/></mergeCells>")),
                ElementsAre(pipes(5, 110, 100), pipes(7, 110, 90)));
    EXPECT_THAT(refusal_of(xlsx_order(first + "<row><c r='B3'><v>90</v></c></row>",
                                      "<mergeCells><mergeCell ref='A2:A3'/></mergeCells>")),
                HasSubstr("merged"));
}

TEST(Workbook, RepeatedRowsAndCellsCount) {
    const std::vector<RingType> types = types_in(
        ods_order("<t:table-row t:number-rows-repeated='1000000'><t:table-cell "
                  "t:number-columns-repeated='16384'/></t:table-row>"
                  "<t:table-row t:number-rows-repeated='2'>" +
                  ods_number("110", "t:number-columns-repeated='2'") + ods_number("10") + "</t:table-row>"));
    EXPECT_THAT(types, ElementsAre(pipes(110, 110, 90), pipes(110, 110, 90)));
    EXPECT_EQ(types.at(1).row, 1'000'003U);
}

TEST(Workbook, ASmallFileCannotFillTheMemory) {
    EXPECT_THAT(refusal_of(ods_order("<t:table-row t:number-rows-repeated='99999999999'>" + ods_number("1") +
                                     "</t:table-row>")),
                HasSubstr("too many rows"));
    EXPECT_THAT(refusal_of(xlsx_order("<row><c r='XFD2'><v>1</v></c></row>")),
                HasSubstr("too many rows or columns"));
    EXPECT_THAT(refusal_of(ods_of(std::string(65U << 20U, ' '))), HasSubstr("limit of 64 MB"));
}

TEST(Workbook, DamageIsNamed) {
    const std::string book = xlsx_order("<row><c><v>5</v></c><c><v>110</v></c></row>");
    EXPECT_THAT(refusal_of(book.substr(0, book.size() / 2)), HasSubstr("cannot be unpacked"));
    EXPECT_THAT(refusal_of(xlsx_order("<row>")), HasSubstr("not well-formed"));
    EXPECT_THAT(refusal_of(xlsx_order("<row><c t='s'><v>9</v></c></row>")), HasSubstr("text is missing"));
    EXPECT_THAT(refusal_of(zipped({{"notes.txt", "hello"}})), HasSubstr("neither .xlsx nor .ods"));
    EXPECT_THAT(refusal_of("\xd0\xcf\x11\xe0"), HasSubstr("old .xls"));
    EXPECT_THAT(refusal_of(book, {"--sheet", "Two"}), HasSubstr("--sheet One"));
}

} // namespace
} // namespace rcpp
