#include "reading.hpp"

namespace rcpp {
namespace {

using namespace std::string_literals;
using testing::HasSubstr;

std::string in_utf16(std::string_view latin, bool is_little) {
    std::string bytes;
    for (const char byte : latin)
        bytes += is_little ? std::string{byte, '\0'} : std::string{'\0', byte};
    return bytes;
}

TEST(Order, EveryWayOfSavingGivesTheSameProducts) {
    const std::string clean =
        "name,quantity,outer_diameter,wall,weight\nGrün,1200,110,6.6,26.16\nB,30,450,26.7,433.2\n";
    const std::string latin = "name\tquantity\touter_diameter\twall\tweight\r\nGr\xfcn\t1200\t110\t6.6\t26."
                              "16\r\nB\t30\t450\t26.7\t433.2";
    for (
        const std::string& bytes :
        {clean, "\xef\xbb\xbf" + clean, latin, "\xff\xfe" + in_utf16(latin, true), in_utf16(latin, false),
         "sep=,\n" + clean, "Order 17, for Monday\n\n" + clean + "\n,,,,\nTotal,1230,,,44388\n",
         clean + ",1230\n", clean + "Call before delivery\n",
         "Product;Qty;OD (mm);ID (mm);kg/m;Length (m)\rGrün;1.200;110;96,8;2,18;12\rB;30;450;396,6;36,1;12\r"s,
         "WALL [cm],Note,Weight (kg/m),Outer Diameter cm,length,QTY,Name\n0.66,\"a,\n\"\"b\"\"\",2.18,11,12000,\"1,200\",Grün\n2.67,,36.1,45,12,30,B\n"s,
         "ID;Name;Qty;OD;Wall;Inner diameter;Weight\n1;Grün;1 200 pcs;110 mm;6,6;97;26,16 kg\n2;B;30;0,45 m;;396,6;433,2\n"s,
         "name,qty,outer radius,inner radius,weight\n,pcs,mm,mm,g\nGrün,1.2e3,55,48.4,26160\nB,30.0,225,198.3,433200\n"s}) {
        const std::vector<RingType> types = types_in(bytes);
        EXPECT_THAT(types,
                    testing::ElementsAre(RingType{1200, 48.4, 55, 26.16}, RingType{30, 198.3, 225, 433.2}))
            << bytes;
        EXPECT_EQ(types.at(0).name, "Grün");
    }
}

TEST(Order, TheHeadersUnitComesBeforeTheFlags) {
    EXPECT_THAT(types_in("qty,od,wall (mm)\n1,10,7\n", {"--unit", "in"}),
                testing::ElementsAre(RingType{1, 120, 127}));
    EXPECT_THAT(types_in("qty,od (in)\n1,1.315\n"), testing::ElementsAre(RingType{1, 0, 16.7005}));
}

TEST(Order, AProductMayBeNamedLikeATotal) {
    EXPECT_EQ(types_in("name,qty,od\nA,5,10\nSump pipe,7,20\n").size(), 2U);
}

TEST(Order, NoProductIsLostAsATotalOrANote) {
    const std::string start = "name,qty,od,wall,note\nA,5,110,6\n";
    for (const char* row : {"Sump pipe,5,200,6", "B,5,200,6,Summer delivery", "B,5,200,6,total 60 m",
                            "Total drain,7,200,6", "Total drain,5,200,6"})
        EXPECT_EQ(types_in(start + row).size(), 2U) << row;
    for (const char* row :
         {"Sump pipe,7", "Sump pipe,,200", "B,,DN200,7", "B,five,,7", ",5,,7", ",5\nC,1,50", "Total,6,200",
          "Total,6", "Total drain,5,,6", "\"B,3,50\n\"C\",2,40", "B,3,50,2,\"x\nC,2,40,2,\"y\""})
        EXPECT_THAT(refusal_of(start + row), HasSubstr("order.csv:3: cell ")) << row;
}

TEST(Order, SubtotalsAreNoProducts) {
    EXPECT_EQ(
        types_in(
            "name,qty,od\nA,5,110\nB,3,50\nSubtotal,8,160\nC,2,40\nD,2,30\nSubtotal:,4,70\nTotal,12,230\n")
            .size(),
        4U);
    EXPECT_THAT(refusal_of("name,qty,od\nA,5,110\nB,3,50\n,8,160\n"), HasSubstr("cell B4"));
}

TEST(Order, EveryWordOfAHeaderCounts) {
    for (const char* bytes : {"qty,od,wall,Weight (kg) per m,length\n5,110,10,3,12",
                              "qty,od,wall,Weight (kg)/m,length\n5,110,10,3,12",
                              "Qty (pcs.),Diameter (outer) [mm],Diameter (inner) [cm],kg\n5,110,9,36",
                              "qty,Outer diameter (OD) [mm] *,wall,weight\n-,,cm,g\n5,110,1,36000",
                              "STÜCK;Ø;WANDSTÄRKE;GEWICHT\n5;110;10;36"})
        EXPECT_THAT(types_in(bytes), testing::ElementsAre(RingType{5, 45, 55, 36})) << bytes;
    for (const char* header : {"Weight (kg) total", "Weight (total) (kg)"})
        EXPECT_THAT(types_in("qty,od,"s + header + "\n5,110,300"), testing::ElementsAre(pipes(5, 110, 0, 60)))
            << header;
    EXPECT_THAT(refusal_of("qty,Diameter (inner)\n5,110"), HasSubstr("no column for the outer diameter"));
    EXPECT_THAT(refusal_of("Qty (bundles),od\n5,110"), HasSubstr("number of pieces"));
    EXPECT_THAT(refusal_of("id,qty,od\n10,5,110\n20,5,140"), HasSubstr("running number"));
    EXPECT_THAT(refusal_of("qty,od,wall,note\n5,110,6,6,red"), HasSubstr("cell E2"));
}

TEST(Order, SaysWhichRowsAreSolid) {
    EXPECT_THAT(notes_on("qty,od,wall\n5,110,6\n3,50,\n"),
                testing::Contains("assumed: solid, for want of a wall or an inner diameter: row 3"));
    EXPECT_THAT(refusal_of("name,qty,od,wall\nA,5,110,6\nPipe B,3,50,\n"), HasSubstr("its wall is missing"));
}

TEST(Order, SaysHowItWasUnderstood) {
    const OrderReading reading =
        parse_order("Title\nQty;Colour;OD (cm)\n3;r\xf6t;1,5\nTotal 3\n", "").reading;
    EXPECT_THAT(reading.summary,
                testing::ElementsAre("Windows-1252, separated by semicolons, decimal commas, header in row 2",
                                     "A quantity, C outer diameter in cm"));
    EXPECT_THAT(reading.notes,
                testing::ElementsAre("assumed: the encoding is Windows-1252", "left out: row 4 (totals)",
                                     "left out: row 1 (text)", "left out: column B \"Colour\"",
                                     HasSubstr("all are solid"), HasSubstr("no weights")));
}

TEST(Order, WhatIsAmbiguousNamesItsCell) {
    EXPECT_THAT(refusal_of("qty;od;wall\n\n1,200;110;6,6\n"),
                HasSubstr("if cell A3, \"1,200\", has 1200: --decimal-mark point"));
    EXPECT_THAT(refusal_of("qty;od;weight\n5;600;2.500\n"),
                HasSubstr("if cell C2, \"2.500\", has 2.5: --decimal-mark point"));
    EXPECT_THAT(refusal_of("qty,od\n5.000,110\n"), HasSubstr("cell A2"));
    EXPECT_THAT(refusal_of("qty,od,wall,id\n5,110,6.6,90\n"),
                HasSubstr("cell D2, \"90\": the wall in cell C2 gives an inner diameter of 96.8"));
    EXPECT_THAT(refusal_of("id,qty,od\n1,5,110\n2,5,140\n"),
                HasSubstr("column A \"id\" may be the inner diameter or a running number"));
    EXPECT_THAT(refusal_of("qty,od,kg/m,length\n5,110,2,120\n"), HasSubstr("--column length=D:in"));
    EXPECT_THAT(refusal_of("qty,od,wall\n5,110,6,6\n"), HasSubstr("cell D2"));
    EXPECT_THAT(refusal_of("qty,od,outer diameter\n5,110,120\n"),
                HasSubstr("may both be the outer diameter"));
}

TEST(Order, TwoStrayQuotesNeverSwallowTheRowsBetweenThem) {
    for (const char separator : {',', ';', '\t'})
        for (const char* end : {"\n", "\r\n"})
            for (const std::vector<std::string>& rows : std::vector<std::vector<std::string>>{
                     {"\"|20|400|36.3|6", "\"|30|400|15.3|6"},
                     {"B|20|\"|36.3|6", "C|30|\"|15.3|6"},
                     {"B|20|400|36.3|\"", "C|30|400|15.3|\""},
                     {"\"Big one|20|400|36.3|6", "C|5|200|9|6", "Pipe 4\"|30|114|6|6"},
                     {"\"Big\" one|20|400|36.3|6", "Pipe 4\"|30|114|6|6"}}) {
                std::string order =
                    std::string("name|qty|od (mm)|wall (mm)|length (m)") + end + "A|10|400|23.7|6" + end;
                for (const std::string& row : rows)
                    order += row + end;
                std::ranges::replace(order, '|', separator);
                EXPECT_THAT(refusal_of(order), HasSubstr("order.csv:3: ")) << order;
            }
    EXPECT_EQ(parse_order("qty,od (mm),name\n1,200,\"blue, capped,\nin 2, 3 lots\"\n3,400,B\n", "order.csv")
                  .types.size(),
              2);
}

TEST(Order, DescriptionsAndAddressesMaySpanLines) {
    const std::string header = "name,qty,od (mm),wall (mm)\n";
    for (const char* rows : {"\"PE100, SDR 11, 12 m, blue\n2 bundles\",10,400,23.7\n",
                             "A,10,400,23.7\n\"Deliver to:\n12 Dock Road, 20457 Hamburg\"\n"})
        EXPECT_EQ(parse_order(header + rows, "order.csv").types.at(0).demand, 10);
    const std::string lots = header + "\"Lots:\n1,2,3,4\",10,400,23.7\n";
    EXPECT_THAT(refusal_of(lots), HasSubstr("--keep-row 2"));
    EXPECT_EQ(parse_order(lots, "order.csv", {.kept_rows = {"2"}}).types.at(0).demand, 10);
}

TEST(Order, WhatIsWrongGetsItsRemedy) {
    EXPECT_THAT(refusal_of("PK\x03\x04..."), HasSubstr("save it as CSV"));
    EXPECT_THAT(refusal_of(""), HasSubstr("there is no header"));
    EXPECT_THAT(refusal_of("name,od\nA,3\n"), HasSubstr("no column for the quantity"));
    EXPECT_THAT(refusal_of("qty,od\n"), HasSubstr("no product"));
    EXPECT_THAT(refusal_of("qty,od,name\n1,2,\"A\n3,4,B\n"), HasSubstr("order.csv:2: a quote opens"));
    EXPECT_THAT(refusal_of("qty,od\n1,2\n,3\n"), HasSubstr("cell A3, \"\": the quantity is missing"));
    EXPECT_THAT(refusal_of("name,qty,od\nA,1,2\nB,1,\n"), HasSubstr("cell C3"));
    EXPECT_THAT(refusal_of("qty,od\n1,big\n"), HasSubstr("must be a number"));
    EXPECT_THAT(refusal_of("qty,od\n-1,2\n"), HasSubstr("between 0 and"));
    EXPECT_THAT(refusal_of("qty,od\n2.5,2\n"), HasSubstr("whole number"));
    EXPECT_THAT(refusal_of("qty,od\n1000000001,2\n"), HasSubstr("at most 1000000000"));
    EXPECT_THAT(refusal_of("qty (m),od\n600,2\n"), HasSubstr("number of pieces"));
    EXPECT_THAT(refusal_of("qty,od (yd)\n1,2\n"), HasSubstr("\"od (yd)\" has a word that is not known"));
    EXPECT_THAT(refusal_of("qty,od,wall\n1,10,6\n"), HasSubstr("thicker than half"));
    EXPECT_THAT(refusal_of("qty,od,kg/m\n1,100,6\n"), HasSubstr("needs a length"));
    EXPECT_THAT(refusal_of("qty,od,weight\n1,10,1\n1,10,\n"), HasSubstr("the weight is missing"));
    std::string many = "qty,od\n";
    for (int row = 0; row < 1001; ++row)
        many += "1," + std::to_string(row + 10) + "\n";
    EXPECT_THAT(refusal_of(many), HasSubstr("order.csv:1002: there are 1001 different products"));
}

} // namespace
} // namespace rcpp
