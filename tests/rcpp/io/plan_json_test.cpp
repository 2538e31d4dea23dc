#include "rcpp/io/json/plan_json.hpp"

#include "rcpp/io/json/stated_plan.hpp"

#include "property.hpp"
#include "rcpp/input_error.hpp"
#include "rcpp/instances.hpp"

#include <gmock/gmock.h>

namespace rcpp {
namespace {

using testing::HasSubstr;

/// Format 1 with only the fields that it requires. Every later version must still read this.
constexpr std::string_view format_1 = R"({"format": 1, "status": "optimal", "stopped_by": "proof",
"containers_used": 3, "cost": 3, "lower_bound": 3, "layouts": [{"count": 3, "container": 0, "rings": [
{"type": 0, "x": 2.0, "y": 2.0, "parent": null}, {"type": 1, "x": 2.0, "y": 1.2, "parent": 0}]}],
"certificate": {}, "statistics": {"seconds": 0.01}})";

Plan certified_plan() {
    const Certificate::Branch branch{{0, {{1, 2}, {0, 0, 3}}}, 4'000'000'000};
    return {{rectangle(4, 4)},
            {},
            0,
            Certificate{{rectangle(4, 0.1 + 0.2),
                         {disc(1.0 / 3).shape, 0.15, 7},
                         polygon({{0, 0}, {1.0 / 3, 0}, {0, 1}})},
                        {{1'000'000'000, 1.9, 2}, {0, 0, 1.0 / 3}},
                        {{{}, {{0, 2}}, 2}, {0, {{0, 1}, {1, 7}}}},
                        {branch, Certificate::Leaf{{1.0 / 7, 0}, {-1e-300, 8e-15}, {1 + 6e-13, 0, 2}, {-0.5}},
                         Certificate::Leaf{{1e22, 5e-324}, {0, 0}, {0}, {2.0 / 3}}}}};
}

std::string complaint_with(std::string_view original, std::string_view replacement,
                           std::string json = std::string(format_1)) {
    json.replace(json.find(original), original.size(), replacement);
    try {
        return find_misstatement(parse_plan(json, "plan.json", {rectangle(4, 4)})).value_or("none");
    } catch (const InputError& error) {
        return error.what();
    }
}

TEST(PlanJson, ReadsFormatOne) {
    const Plan expected{{rectangle(4, 4)}, {{3, {{0, {2, 2}, {}}, {1, {2, 1.2}, 0}}}}, 3};
    EXPECT_EQ(parse_plan(format_1, "plan.json", {rectangle(4, 4)}).plan, expected);
}

RC_GTEST_PROP(PlanJson, ReadsBackEveryBitOfWhatItWrote, ()) {
    Random random(draw_seed());
    const auto any_length = [&] { return std::exp(random.uniform(-30, 30)); };
    Plan plan{{random_container(random), random_container(random)},
              std::vector<Layout>(random.below(4)),
              draw(0, 3) / 10.0};
    plan.containers[0].cost = draw(1, 999) / 100.0;
    for (Layout& layout : plan.layouts) {
        layout = {draw(1, 1'000'000'000), std::vector<Ring>(random.below(4)), random.below(2)};
        for (Ring& ring : layout.rings)
            ring = {random.below(9),
                    {any_length(), any_length()},
                    random.chance(0.5) ? std::optional(random.below(4)) : std::nullopt};
    }
    const StatedPlan stated = parse_plan(plan_json({plan}, {}), "plan.json", {});
    RC_ASSERT(stated.plan == plan);
    RC_ASSERT(!find_misstatement(stated));
}

TEST(PlanJson, ReadsBackEveryBitOfACertificate) {
    Plan bare = certified_plan();
    bare.certificate = Certificate{{rectangle(4, 4)}, {}, {}, {}};
    Plan coarse = certified_plan();
    Certificate& proof = coarse.certificate.value();
    proof.coarse = {{{0.1, 1.0 / 3, {1, 0}}, {0, 0.25, {}}}, proof.cores, proof.tree};
    for (const Plan& plan : {certified_plan(), bare, coarse})
        EXPECT_EQ(parse_plan(plan_json({plan}, {}), "plan.json", {}).plan, plan);
}

TEST(PlanJson, ErrorsInACertificateNameThePlaceAndTheCause) {
    const std::string json = plan_json({certified_plan()}, {});
    EXPECT_THAT(complaint_with("\"least\": 7", "\"least\": -7", json),
                HasSubstr("certificate.cores[1].counts[1].least must not be negative"));
    EXPECT_THAT(complaint_with("\"least\": 7", "\"least\": 4294967297", json), HasSubstr("is too large"));
    EXPECT_THAT(complaint_with("4000000000", "0.5", json), HasSubstr("tree[0].uses must be a whole number"));
    EXPECT_THAT(complaint_with("-0.5", "null", json), HasSubstr("tree[1].branch_prices[0] must be a number"));
    EXPECT_THAT(complaint_with("\"cores\"", "\"kernels\"", json), HasSubstr("the field \"cores\""));
}

TEST(PlanJson, ErrorsNameThePlaceAndTheCause) {
    EXPECT_THAT(complaint_with("\"format\": 1", "\"format\": 99"), HasSubstr("use a newer rcpp"));
    EXPECT_THAT(complaint_with("1.2", "\"1.2\""), HasSubstr("layouts[0].rings[1].y must be a number"));
    EXPECT_THAT(complaint_with("1.2", "1,2"), HasSubstr("plan.json:3: this is not valid JSON"));
    EXPECT_THAT(complaint_with("1.2", std::string(99, '[')), HasSubstr("more deeply nested"));
    EXPECT_EQ(complaint_with("proof", "\\\"" + std::string(99, '[')), "none");
    EXPECT_THAT(complaint_with("1.2", "1e999"), HasSubstr("too large"));
    EXPECT_THAT(complaint_with("0.01}}", "0.01"), HasSubstr("cut off"));
    EXPECT_THAT(complaint_with("\"count\": 3", "\"count\": 2.5"), HasSubstr("count must be a whole number"));
}

TEST(PlanJson, FiguresMustFollowFromTheLayouts) {
    EXPECT_THAT(complaint_with("used\": 3", "used\": 2"), HasSubstr("containers_used is 2"));
    EXPECT_THAT(complaint_with("cost\": 3", "cost\": 2"), HasSubstr("the cost is 2"));
    EXPECT_THAT(complaint_with("bound\": 3", "bound\": 2"), HasSubstr("the status is optimal"));
}

} // namespace
} // namespace rcpp
