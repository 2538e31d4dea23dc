#include "rcpp/io/report/report.hpp"
#include "rcpp/io/sheet/load_list.hpp"
#include "rcpp/io/sheet/packing_list.hpp"
#include "rcpp/io/sheet/sheet.hpp"
#include "rcpp/shipments.hpp"

#include <gmock/gmock.h>

namespace rcpp {
namespace {

Instance nested_order() {
    Instance instance{"mains",
                      {of_length(12'000, rectangle(1000, 1000))},
                      {pipe_type(6, 1000, 20, 6), pipe_type(10, 900, 450, 3, 0.1)}};
    instance.types[0].name = "<b>Main</b>";
    instance.types[1].name = " =SUM(A1), \"rod\"";
    return instance;
}

TEST(ForemansSheet, ListsNestsThatAddUpToTheOrder) {
    const Instance instance = nested_order();
    const Plan plan = ship_and_confirm(instance).plan;
    const LoadList list(plan.layouts, instance);
    std::vector<std::int64_t> pipes(2);
    double weight = 0;
    for (const auto& [item, piece] : list.pieces()) {
        for (const std::size_t ring : piece.rings)
            pipes[plan.layouts[piece.layout].rings[ring].type] += piece.count;
        weight += static_cast<double>(piece.count) * piece.weight;
    }
    EXPECT_THAT(pipes, testing::ElementsAre(6, 10));
    EXPECT_NEAR(weight, 6 * instance.types[0].weight + 10 * instance.types[1].weight, 1e-6);
    EXPECT_EQ(list.pieces().at(list.nests().front()).code, "A");
}

TEST(ForemansSheet, SpeaksTheYardsWordsAndKeepsNamesAsText) {
    const Instance instance = nested_order();
    const std::string sheet = sheet_html(instance, ship_and_confirm(instance).plan);
    EXPECT_LT(sheet.find("Nests to make up"), sheet.find("<section class=\"container\""));
    for (const char* wanted :
         {"&#60;b&#62;Main", "Securing the load remains the loader's job", "centre of gravity"})
        EXPECT_THAT(sheet, testing::HasSubstr(wanted));
    for (const char* unwanted : {"<b>Main", " ring", "ayout", "rect:", "search"})
        EXPECT_THAT(sheet, testing::Not(testing::HasSubstr(unwanted)));
}

TEST(ForemansSheet, UsesTheOrdersUnits) {
    Instance instance{"", {shipping_container("40ft")}, {pipe_type(4, 323.85, 9.525, 6.096)}};
    instance.types[0].weight = 991 * 0.45359237;
    instance.order = {.size_unit = "in", .length_unit = "ft", .weight_unit = "lb"};
    const Plan plan = ship_and_confirm(instance).plan;
    EXPECT_THAT(sheet_html(instance, plan), testing::HasSubstr("<td>12.75<td>12<td>20<td>4<td>3964"));
    EXPECT_THAT(packing_list_csv(instance, plan),
                testing::EndsWith("\"Ø 12.75 × 0.375 in\",12.75,12,20,4,3964\r\n"));
}

TEST(PackingList, HasEachContainerAndNoFormula) {
    const Instance instance = nested_order();
    const std::string csv = packing_list_csv(instance, ship_and_confirm(instance).plan);
    EXPECT_EQ(std::ranges::count(csv, '\n'), 7);
    EXPECT_THAT(csv, testing::HasSubstr("\r\n3,\"12 m container\",P2,\"' =SUM(A1), \"\"rod\"\"\",900,0,3,"));
}

TEST(ForemansSheet, StaysSmallWithVeryManyTubesAndSoDoesThatOfSolve) {
    Instance instance{"", {of_length(6000, rectangle(2400, 2400))}, {pipe_type(160'000, 6, 1, 6)}};
    Plan plan{instance.containers, {{1, {}}}};
    for (int row = 0; row < 400; ++row)
        for (int column = 0; column < 400; ++column)
            plan.layouts[0].rings.push_back({0, {3.0 + 6 * column, 3.0 + 6 * row}, {}});
    EXPECT_LT(sheet_html(instance, plan).size(), 100'000);
    instance.containers[0].length.reset();
    EXPECT_LT(report_html(instance, plan, {}).size(), 100'000);
}

} // namespace
} // namespace rcpp
