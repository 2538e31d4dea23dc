#include "reading.hpp"

namespace rcpp {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

TEST(Trade, QuantitiesInMetresAreRoundedUpAndSaid) {
    const char* order = "Product,Qty,UOM,OD,Wall,kg/m,Length "
                        "(m)\nA,150,Mtr,315,18.7,17.6,13\nB,7,Nos,110,6.6,2.18,6\nC,35.4,m,110,6.6,2.18,11.8";
    EXPECT_THAT(types_in(order), ElementsAre(pipes(12, 315, 277.6, 228.8), pipes(7, 110, 96.8, 13.08),
                                             pipes(3, 110, 96.8, 25.724)));
    EXPECT_THAT(notes_on(order), Contains(HasSubstr("rounded up")).Times(1));
    EXPECT_THAT(notes_on(order),
                Contains("rounded up: \"A\" (row 2) comes to 11.5385 pipes, so 12 are planned"));
    EXPECT_THAT(types_in("OD,Wall,Length (m),Qty (m),Total weight (kg)\n315,18.7,13,150,2640"),
                ElementsAre(pipes(12, 315, 277.6, 228.8)));
    EXPECT_THAT(types_after_answer("OD,Wall,Qty (m)\n315,18.7,1200"), ElementsAre(pipes(100, 315, 277.6)));
}

TEST(Trade, QuantitiesComeInTonnesBundlesAndTallies) {
    EXPECT_THAT(types_in("OD,Wall,kg/m,Length,Qty (t)\n219,8,41.6,12,10"),
                ElementsAre(pipes(21, 219, 203, 499.2)));
    EXPECT_THAT(types_in("OD,Wall,Bundles,Pcs/bundle\n60.3,3,4,37"), ElementsAre(pipes(148, 60.3, 54.3)));
    EXPECT_THAT(types_in("Joint No.,OD (in),Wall (in),Length (ft)\n1,7,0.362,40\n2,7,0.362,40\n3,7,0.408,40"),
                ElementsAre(pipes(2, 177.8, 159.41), pipes(1, 177.8, 157.07)));
    std::string tally = "qty,od,wall\n";
    for (int row = 0; row < 1500; ++row)
        tally += row % 3 == 0 ? "1,200,5\n" : "1,100,5\n";
    EXPECT_THAT(types_in(tally), ElementsAre(pipes(500, 200, 190), pipes(1000, 100, 90)));
}

TEST(Trade, WallsComeFromRatiosSchedulesAndSizes) {
    for (const char* order :
         {"Qty,OD,SDR\n5,340,17", "Qty,OD,Wall\n5,340,SDR 17", "Qty,Size\n5,Ø340x20", "Qty,WT x OD\n5,20*340",
          "Qty,OD/ID\n5,340/300", "Qty,ID,Wall\n5,300,20", "Qty,Description\n5,PE100 340x20 black",
          "Qty,OD,Item\n5,340,PE 340 SDR17", "Qty,OD,Class\n5,340,PN10 SDR17",
          "Item,Qty,OD\nPE100 SDR 17\nA,5,340", "Qty,OD (mm),OD (in),Wall (mm)\n5,340,13.39,20"})
        EXPECT_THAT(types_in(order), ElementsAre(pipes(5, 340, 300))) << order;
    for (const char* order :
         {"Qty,NPS,Sch\n5,6,40", "Qty,Size,Schedule\n5,\"6\"\"\",STD", "Qty,Size,Sch\n5,6,Sch 40",
          "Qty,DN,Sch\n5,150,40S", "Qty,OD,Sch\n5,168.3,40", "Qty,Description\n5,\"Pipe 6\"\" SCH40 A106\""})
        EXPECT_THAT(types_in(order), ElementsAre(pipes(5, 168.28, 154.06))) << order;
    EXPECT_THAT(refusal_of("Qty,NPS,Sch\n5,22,40"), HasSubstr("no pipe of 558.8 mm in schedule 40"));
}

TEST(Trade, ANominalSizeIsNoDiameter) {
    const char* order = "Qty,DN,Wall (mm)\n5,300,7.2";
    EXPECT_THAT(refusal_of(order),
                HasSubstr("nominal size (DN), whose outer diameter depends on the material"));
    EXPECT_THAT(types_in(order, {"--column", "outer=DN:mm"}), ElementsAre(pipes(5, 300, 285.6)));
    EXPECT_THAT(types_after_answer(order), ElementsAre(pipes(5, 323.85, 309.45)));
    EXPECT_THAT(refusal_of("Qty,Size (mm),Wall\n5,100,4\n5,150,5"), HasSubstr("may be a nominal size"));
    EXPECT_THAT(refusal_of("Qty,Size (in),Wall (in)\n5,6,0.28"), HasSubstr("--column outer=B:nps"));
    EXPECT_THAT(types_in("Qty,DN,OD,Wall\n5,300,326,7"), ElementsAre(pipes(5, 326, 312)));
}

TEST(Trade, HeadersRunOverTwoRows) {
    for (const char* order :
         {"Item,Qty,Dimensions (mm),,,Weight "
          "(kg),\n,,OD,Wall,Length,each,total\nA,30,630,37.4,11.8,830,24900",
          ",,Dimensions (cm),,Tonnes\nItem,Qty,OD,Wall,Weight per pipe\nA,30,63,3.74,0.83",
          "品名,数量,外径,壁厚,单重\nItem,Qty,OD,Wall,Unit weight\n,pcs,mm,mm,kg/pc\nA,30,630,37.4,830",
          "Customer,Acme\nItem,Qty,Diameter,,Weight\n,,outer,inner,\nA,30,630,555.2,830"})
        EXPECT_THAT(types_in(order), ElementsAre(pipes(30, 630, 555.2, 830))) << order;
}

TEST(Physics, SettlesWhatTheFileLeavesOpen) {
    EXPECT_THAT(types_in("Qty,OD (in),Wall\n5,24,2.182"), ElementsAre(pipes(5, 609.6, 498.75)));
    EXPECT_THAT(types_in("Qty,OD (in),Wall\n5,24,12.7"), ElementsAre(pipes(5, 609.6, 584.2)));
    EXPECT_THAT(types_in("Qty,OD,Wall,Weight,Length\n5,9.625,0.395,40,39"),
                ElementsAre(pipes(5, 244.48, 224.41, 707.6)));
    EXPECT_THAT(types_in("Qty\tOD\tWall\tWeight\n40\t610\t10\t1.776"),
                ElementsAre(pipes(40, 610, 590, 1776)));
    const char* lines = "Qty,OD,Wall,Length (m),Weight (kg)\n60,315,18.7,12,12600\n120,180,10.7,12,8280";
    EXPECT_THAT(types_in(lines), ElementsAre(pipes(60, 315, 277.6, 210), pipes(120, 180, 158.6, 69)));
    EXPECT_THAT(notes_on(lines),
                Contains(HasSubstr("is the weight of the whole row, in kg, since the density is then 1.01")));
    EXPECT_THAT(types_in("All dimensions in inches\nQty,OD,Wall\n5,24,2"), ElementsAre(pipes(5, 609.6, 508)));
}

TEST(Physics, AsksWhereTwoReadingsFit) {
    EXPECT_THAT(refusal_of("Qty,OD (in),Wall (in),Weight\n5,12.75,0.375,900"),
                testing::AllOf(HasSubstr("--column weight=D:kg"), HasSubstr("--column weight=D:lb")));
    EXPECT_THAT(types_after_answer("Qty,OD,Wall\n5,24,2.182"), ElementsAre(pipes(5, 609.6, 498.75)));
    EXPECT_THAT(types_after_answer("Qty,OD,Wall,Weight (kg)\n60,315,18.7,12600"),
                ElementsAre(pipes(60, 315, 277.6, 210)));
    EXPECT_THAT(types_after_answer("Qty,OD,Wall,Weight\n60,315,18.7,17.6"),
                ElementsAre(pipes(60, 315, 277.6, 211.2)));
    EXPECT_THAT(types_after_answer("Name,Qty,OD,WT\nPE SDR17,60,630,100"),
                ElementsAre(pipes(60, 630, 555.88, 100)));
}

TEST(Physics, AsksIfTheSumsContradictEveryRow) {
    EXPECT_THAT(refusal_of("Qty (pcs),OD,Length (m),Total length (m)\n50,110,12,4711"),
                HasSubstr("--column ignore=D"));
    EXPECT_THAT(types_in("Artikel-Nr.;Menge;ME;Ø;Länge\n386811;1.200;m;110,0;12"),
                ElementsAre(pipes(100, 110, 0)));
}

TEST(Physics, AsksAboutAPartOfAPipeAndAHollowRod) {
    EXPECT_THAT(refusal_of("Qty (ft);OD (in);Wall (in);Length (ft)\n4,800;12,75;0,375;40"),
                HasSubstr("less than one pipe"));
    EXPECT_THAT(refusal_of("Qty,OD,Wall,kg/m,Length\n5,110,6.6,2.18,12\n5,315,,17.6,12"),
                HasSubstr("its wall is missing"));
}

TEST(Physics, OnlyWarnsOfWhatTheFileStates) {
    const char* order = "Name,Qty,OD (mm),Wall (mm),Length (m),Weight per piece (kg)\nA,60,315,18.7,12,12600";
    EXPECT_THAT(types_in(order), ElementsAre(pipes(60, 315, 277.6, 12600)));
    EXPECT_THAT(notes_on(order), Contains(HasSubstr("warning: \"A\" (row 2) has a density of 60.3")));
    EXPECT_THAT(types_in("name,quantity,outer_diameter,wall,weight\nA,30,100,5,1000"),
                ElementsAre(pipes(30, 100, 90, 1000)));
    const Order abstract = parse_order("qty,od,wall,weight\n30,1.5,0.125,1000", "", {}, Scale::any);
    EXPECT_THAT(abstract.types, ElementsAre(pipes(30, 1.5, 1.25, 1000)));
    EXPECT_THAT(abstract.reading.notes, Not(Contains(HasSubstr("warning"))));
}

TEST(LeftOut, AColumnThatMayHoldWhatIsMissingIsAskedAbout) {
    const std::vector<std::pair<const char*, const char*>> cases{
        {"Qty,OD,Wall,Paino (kg)\n5,323.9,9.5,884", "--column weight=D:kg"},
        {"Qty,OD,Wall,Paino\n5,323.9,9.5,884\n5,168.3,7.1,339", "--column weight=D"},
        {"Qty,OD,Wall,\n5,323.9,9.5,884 kg", "=D"},
        {"Qty,OD,Wall,Weight with packing\n5,323.9,9.5,884", "--column weight=D"},
        {"Qty,OD,Seinämä\n5,323.9,9.5", "--column wall=C"},
        {"Qty,OD,PN\n5,315,10", "--column ignore=C"},
        {"Qty,OD,Yksikkö,Wall,Length\n600,315,m,18.7,12", "--column unit=C"},
        {"Kpl,OD,Wall\n5,315,18.7", "--column quantity=A"}};
    for (const auto& [order, flag] : cases)
        EXPECT_THAT(refusal_of(order), HasSubstr(flag)) << order;
    EXPECT_THAT(types_in("Pos,Qty,OD,Wall,Price,Colour,Remarks,Kostenstelle\n1,5,315,18.7,210,red,5 more "
                         "soon,4711\n2,5,110,6.6,26,red,,4711"),
                ElementsAre(pipes(5, 315, 277.6), pipes(5, 110, 96.8)));
}

TEST(LeftOut, AnUnknownWordPassesOnlyIfTheFiguresBearItOut) {
    const char* order =
        "Bestilt qty,OD,Godstykkelse / Wall (mm),Length,Vekt / Weight (kg)\n60,315,18.7,12,12600";
    EXPECT_THAT(types_in(order), ElementsAre(pipes(60, 315, 277.6, 210)));
    EXPECT_THAT(notes_on(order), Contains(HasSubstr("the unknown word in")).Times(3));
    for (const char* doubtful :
         {"Qty (kasser),OD\n5,110", "Qty,OD (tommer)\n5,6", "Qty,OD,Lak thickness (mm)\n5,315,0.2",
          "Qty,OD,Wall,Weight per kasse (kg)\n50,315,18.7,600"})
        EXPECT_THAT(refusal_of(doubtful), HasSubstr("has a word that is not known")) << doubtful;
    EXPECT_THAT(types_in("Qty,OD,Wall,Price,Total\n5,315,18.7,210,1050"), ElementsAre(pipes(5, 315, 277.6)));
}

TEST(Physics, ACasingMayBeOfPvc) {
    const std::string header = "Product,Qty,OD (mm),Wall (mm),kg/m,Length (m)\n";
    EXPECT_THAT(notes_on(header + "Casing 200,400,200,8.9,7.5,3"), testing::IsEmpty());
    EXPECT_THAT(notes_on(header + "Casing 200,400,200,8.9,20,3"), Contains(HasSubstr("density")));
}

TEST(LeftOut, ASocketGetsRoomOnlyOnRequest) {
    const char* order = "Qty,OD,Wall,Socket OD\n5,315,7.7,358";
    EXPECT_THAT(notes_on(order), Contains(HasSubstr("the sockets get no room; --column socket=D")));
    EXPECT_THAT(types_in(order, {"--column", "socket=D"}), ElementsAre(pipes(5, 358, 299.6)));
}

TEST(Flags, NameAColumnByItsLetterPlaceOrText) {
    const char* order = "Tuote;Kpl;D;Seinämä: s\nTeräs;100;12;0,5";
    for (const char* wall : {"wall=#4:in", "wall=seinama: S:inch"})
        EXPECT_THAT(types_in(order, {"--column", "quantity=b", "--column", "outer=C:in", "--column", wall}),
                    ElementsAre(pipes(100, 304.8, 279.4)));
    EXPECT_THAT(
        types_in("5,110,10\n", {"--column", "quantity=A", "--column", "outer=B", "--column", "wall=C"}),
        ElementsAre(pipes(5, 110, 90)));
    const std::vector<std::pair<const char*, const char*>> cases{
        {"wall=D", "may mean column C \"D\" or column D"},
        {"wall=E", "no such column"},
        {"wall=C:kg", "the wall takes mm"},
        {"hole=C", "the field must be one of"},
        {"wall", "FIELD=COLUMN"}};
    for (const auto& [flag, cause] : cases)
        EXPECT_THAT(refusal_of(order, {"--column", flag}), HasSubstr(cause));
    EXPECT_THAT(refusal_of(order, {"--ignore-row", "3-2"}), HasSubstr("--ignore-row"));
    EXPECT_THAT(refusal_of(order, {"--encoding", "UTF-8//IGNORE"}), HasSubstr("is not known"));
}

TEST(LegacyEncoding, IsToldByItsWordsOrAskedFor) {
    const auto name_in = [](const std::string& name, const std::vector<std::string>& flags = {}) {
        return types_in("Name,Qty,OD\n" + name + ",5,110\n", flags).at(0).name;
    };
    EXPECT_EQ(name_in("\xce\xde\xb7\xec\xb8\xd6\xb9\xdc"), "无缝钢管");
    EXPECT_EQ(name_in("Tubula\xe7\xe3o \xd8"), "Tubulação Ø");
    EXPECT_EQ(name_in("Diki\xfesiz boru"), "Dikişsiz boru");
    EXPECT_EQ(name_in("\xd2\xf0\xf3\xe1\xe0", {"--encoding", "cp1251"}), "Труба");
    EXPECT_THAT(refusal_of("Name,Qty,OD\n\xd2\xf0\xf3\xe1\xe0,5,110\n"),
                HasSubstr("if it has \"Труба\": --encoding Windows-1251"));
}

} // namespace
} // namespace rcpp
