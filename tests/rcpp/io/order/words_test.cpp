#include "rcpp/io/order/steel_pipes.hpp"
#include "rcpp/io/order/words/folding.hpp"
#include "rcpp/io/order/words/heading.hpp"
#include "rcpp/io/order/words/size_text.hpp"

#include <gmock/gmock.h>

namespace rcpp::orders {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

TEST(Vocabulary, HasNoWordInTwoRowsAndNoUnknownMeaning) {
    EXPECT_THAT(faults_of_vocabulary(vocabulary_page()), IsEmpty());
    EXPECT_THAT(
        faults_of_vocabulary(
            "| wall | Thk. | | | | | | | |\n| weight + heft | thk | | | | | | | |\n| mm | a | b | c |"),
        ElementsAre("no such meaning: heft", "in two rows: thk", "not a cell for each language: mm"));
    EXPECT_EQ(spelling_of(Word::unknown), "unknown");
}

TEST(Vocabulary, FoldsWhatAPersonTakesForTheSame) {
    EXPECT_EQ(folded("ＯＤ（ｍｍ）"), "od(mm)");
    EXPECT_EQ(folded("DIŞ ÇAP Kalınlığı"), "dis cap kalinligi");
    EXPECT_EQ(folded("Φ110×4½″"), "ø110x4 1/2\"");
    EXPECT_EQ(folded("AUẞEN"), "aussen");
}

TEST(Heading, IsReadInEightLanguages) {
    const std::vector<std::tuple<Role, std::string, std::vector<const char*>>> cases{
        {Role::quantity,
         "pcs",
         {"No. of pieces", "Stückzahl", "Nb de tubes", "Cantidad (uds)", "Qtd. (pç)", "N° pezzi", "Adet",
          "支数", "Joints"}},
        {Role::quantity, "m", {"Qty (Mtrs)", "Menge in m", "Quantité (ml)", "Miktar (metre)", "数量（米）"}},
        {Role::outer,
         "mm",
         {"O.D. mm", "Außen-Ø [mm]", "Diamètre extérieur (mm)", "Diám. ext. (mm)", "Dış Çap (mm)", "外径/mm",
          "外径 OD (mm)", "DE (mm)", "OuterDiameter_mm"}},
        {Role::outer, "nps", {"NPS", "Nominal size (in)", "NB (inch)"}},
        {Role::outer, "dn", {"DN", "Nennweite", "Diamètre nominal", "公称直径"}},
        {Role::wall,
         "mm",
         {"Min. wall (mm)", "Wandstärke in mm", "Ép. (mm)", "Espessura (mm)", "Spessore mm",
          "Et Kalınlığı (mm)", "壁厚(mm)", "s [mm]", "t (mm)"}},
        {Role::weight_per_length,
         "kg/m",
         {"Wt/Mtr (kg)", "Metergewicht", "Poids au mètre (kg)", "Peso kg/ml", "Peso (kg/mt)", "米重",
          "Weight (per m) [kg]"}},
        {Role::weight_per_length, "lb/ft", {"Wt/Ft", "PPF", "Weight (#/ft)"}},
        {Role::line_weight,
         "t",
         {"Total Wt (MT)", "Gesamtgewicht (t)", "Toplam Ağırlık (tonne)", "总重（吨）"}},
        {Role::weight, "kg", {"Stückgewicht kg", "Poids unitaire (kg)", "N.W. (KGS)", "kg/pc"}},
        {Role::length, "m", {"L (m)", "Rohrlänge m", "Comprimento (m)", "Boy (mt)", "m/pc"}},
        {Role::total_length, "m", {"Total (m)", "Metraj", "Gesamtlänge m"}},
        {Role::ignore,
         "",
         {"Rate/MT", "Preis €/m", "Colour", "Pos.", "Heat No.", "Total value (USD)", "备注"}}};
    for (const auto& [role, unit, texts] : cases) {
        for (const char* text : texts) {
            const Heading heading = read_heading(text);
            EXPECT_EQ(heading.role, role) << text;
            EXPECT_EQ(heading.unit, unit) << text;
            EXPECT_FALSE(heading.is_doubtful) << text;
        }
    }
}

TEST(Heading, IsDoubtfulIfAWordIsUnknownOrOutOfPlace) {
    for (const char* text : {"Paino (kg)", "Coating thickness", "Weight per bundle", "Weight (kg/100 m)",
                             "OD (yd)", "NW", "Masse (mm)", "Wall (kg)", "OD (mm) (in)"})
        EXPECT_TRUE(read_heading(text).is_doubtful) << text;
}

TEST(CellNumber, ReadsTheTradesWays) {
    const std::vector<std::tuple<const char*, double, const char*>> cases{{"4 1/2\"", 4.5, "in"},
                                                                          {"9-5/8 in", 9.625, "in"},
                                                                          {"¾″", 0.75, "in"},
                                                                          {"40'", 40, "ft"},
                                                                          {"39' - 6\"", 39.5, "ft"},
                                                                          {"Ø 110", 110, ""},
                                                                          {"DN300", 300, "dn"},
                                                                          {"２４", 24, ""},
                                                                          {"1'200 Stk.", 1200, "pcs"},
                                                                          {"88,20,000.00", 8820000, ""},
                                                                          {".375", 0.375, ""},
                                                                          {"ca. 12 m", 12, "m"},
                                                                          {"-3", -3, ""},
                                                                          {"17,6 kg/m", 17.6, "kg/m"}};
    for (const auto& [text, value, unit] : cases) {
        const CellNumber number = CellNumber::read(text).value_or(CellNumber());
        EXPECT_EQ(number.value(), value) << text;
        EXPECT_EQ(number.unit(), unit) << text;
    }
    for (const char* text : {"11-12", "6/12", "PE100", "R3", "1,2,3", "12 34", "3/0", ">5", "110x6"})
        EXPECT_FALSE(CellNumber::read(text)) << text;
}

TEST(Description, GivesSizesButNoGradesOrStandards) {
    using Figures = std::map<Role, double>;
    const std::vector<std::pair<const char*, Figures>> cases{
        {"PE100 Ø110x6,6 SDR17 12m",
         {{Role::outer, 110}, {Role::wall, 6.6}, {Role::ratio, 17}, {Role::length, 12}}},
        {"无缝管 273*6*5800", {{Role::outer, 273}, {Role::wall, 6}, {Role::length, 5800}}},
        {"HDPE 315 x 12 m", {{Role::outer, 315}, {Role::length, 12}}},
        {"PE 100 315 SDR 11 PN 16", {{Role::outer, 315}, {Role::ratio, 11}}},
        {"API 5L 610 X52", {}},
        {"110mm OD 6.6mm wall", {{Role::outer, 110}, {Role::wall, 6.6}}},
        {"6\" OD 168.3 mm", {{Role::outer, 168.3}}},
        {"2 7/8\" 6.50# L-80 tubing", {{Role::outer, 2.875}, {Role::weight_per_length, 6.5}}},
        {"EN 10220 219.1x8 X60 L=6000", {{Role::outer, 219.1}, {Role::wall, 8}, {Role::length, 6000}}},
        {"PE 100 SDR 17", {{Role::ratio, 17}}},
        {"6 m or 12 m", {}}};
    for (const auto& [text, expected] : cases) {
        Figures found;
        for (const auto& [role, number] : read_description(text).numbers)
            found[role] = number.value();
        EXPECT_EQ(found, expected) << text;
    }
    EXPECT_EQ(read_description("6\" Sch.10S A312").schedule, "10s");
}

TEST(SteelPipes, KeepTheStandardsOwnRules) {
    for (int eighths = 1; eighths <= 48 * 8; ++eighths) {
        const SteelPipe* pipe = steel_pipe_of_nps(eighths / 8.0);
        if (pipe == nullptr)
            continue;
        EXPECT_EQ(pipe->inches == pipe->nps, pipe->nps >= 14);
        EXPECT_EQ(pipe->wall("std") == pipe->wall("40"), pipe->nps <= 10);
        EXPECT_EQ(pipe->wall("xs") == pipe->wall("80"), pipe->nps <= 8);
        EXPECT_EQ(steel_pipe_of_outer(pipe->outer()), pipe);
        double thinner = 0;
        for (const char* schedule : {"5", "10", "20", "30", "40", "60", "80", "100", "120", "140", "160"}) {
            EXPECT_GT(pipe->wall(schedule).value_or(thinner + 1), thinner) << pipe->nps << ' ' << schedule;
            thinner = pipe->wall(schedule).value_or(thinner);
        }
    }
}

} // namespace
} // namespace rcpp::orders
