#include "rcpp/io/minlp.hpp"

#include "property.hpp"
#include "rcpp/input_error.hpp"
#include "rcpp/instances.hpp"
#include "rcpp/solve.hpp"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <map>
#include <set>
#include <sstream>

namespace rcpp {
namespace {

using Values = std::map<std::string, double>;

double stated_scale(const Instance& instance) {
    const std::string text = minlp_text(instance, "");
    return std::stod(text.substr(text.find("Scale: ") + 7));
}

/// A plan in the model's variables. Those that are missing are 0.
Values values_of(const Plan& plan, const Instance& instance) {
    const double scale = stated_scale(instance);
    std::vector<std::int64_t> next{0}; // by type: the index of its next ring
    for (const RingType& type : instance.types)
        next.push_back(next.back() + type.demand);
    Values values;
    int container = 0;
    for (const Layout& layout : plan.layouts) {
        for (std::int64_t copy = 0; copy < layout.count; ++copy, ++container) {
            values[fmt::format("z_{}", container)] = 1;
            std::vector<std::int64_t> indices;
            for (const Ring& ring : layout.rings)
                indices.push_back(next[ring.type]++);
            for (std::size_t place = 0; const Ring& ring : layout.rings) {
                const std::int64_t index = indices[place++];
                values[fmt::format("x_{}", index)] = scale * ring.centre.x;
                values[fmt::format("y_{}", index)] = scale * ring.centre.y;
                values[ring.parent ? fmt::format("u_{}_{}", index, indices[*ring.parent])
                                   : fmt::format("w_{}_{}", index, container)] = 1;
            }
        }
    }
    return values;
}

/// Reads the LP format word by word, and evaluates it at a point.
class Evaluation {
public:
    Evaluation(const std::string& text, Values values)
        : words_(text.substr(text.find("cost:") + 5)), values_(std::move(values)) {
        objective = sum();
        words_ >> word_; // "To"
        for (words_ >> word_; word_ != "Bounds"; words_ >> word_) {
            const std::string name = word_;
            const double left = sum();
            double right = 0;
            words_ >> right;
            if ((word_ != ">=" && left > right + 1e-6) || (word_ != "<=" && left < right - 1e-6))
                broken.insert(name);
        }
        for (words_ >> word_; word_ != "Binaries"; words_ >> word_) {
            const double low = std::stod(word_);
            std::string name;
            double high = 0;
            words_ >> word_ >> name >> word_ >> high;
            if (values_[name] < low - 1e-6 || values_[name] > high + 1e-6)
                broken.insert(name);
        }
    }

    double objective = 0;
    std::set<std::string> broken;

private:
    /// Up to a relation or the next section, which it leaves in `word_`.
    double sum() {
        double total = 0;
        double term = 0;
        bool has_term = false;
        double last = 0;
        while (words_ >> word_ && !word_.ends_with('=') && word_ != "Subject") {
            if (word_ == "+" || word_ == "-") {
                total += term;
                term = word_ == "+" ? 1 : -1;
                has_term = true;
            } else if (word_ != "[" && word_ != "]" && word_ != "*") {
                if (word_ != "^2")
                    last = std::isdigit(word_[0]) != 0 ? std::stod(word_) : values_[word_];
                term = (std::exchange(has_term, true) ? term : 1) * last;
            }
        }
        return total + term;
    }

    std::istringstream words_;
    Values values_;
    std::string word_;
};

RC_GTEST_PROP(Minlp, HoldsAtEveryPlanOfOurs, ()) {
    Random random(draw_seed());
    Instance instance = random_instance(random);
    for (RingType& type : instance.types)
        type.demand %= 4;
    const Plan plan = solve(instance, {.search = {.work_limit = 10}, .threads = 1}).plan;
    const Evaluation evaluation(minlp_text(instance, ""), values_of(plan, instance));
    RC_ASSERT(evaluation.broken == std::set<std::string>{});
    RC_ASSERT(evaluation.objective == plan.cost());
}

void expect_each_overlap_to_break_its_constraint(double unit) {
    SCOPED_TRACE(unit);
    const Instance instance{
        "", {rectangle(10 * unit, 5 * unit)}, {{2, 2 * unit, 2.5 * unit}, {2, 0.5 * unit, unit}}};
    const auto broken_by = [&](std::size_t moved, Point move) {
        Plan plan{instance.containers,
                  {{1, {{0, {2.5, 2.5}, {}}, {0, {7.5, 2.5}, {}}, {1, {1.5, 2.5}, 0}, {1, {3.5, 2.5}, 0}}}}};
        Point& centre = plan.layouts[0].rings[moved].centre;
        centre = centre + move;
        for (Ring& ring : plan.layouts[0].rings)
            ring.centre = unit * ring.centre;
        return Evaluation(minlp_text(instance, ""), values_of(plan, instance)).broken;
    };
    using testing::ElementsAre;
    EXPECT_THAT(broken_by(0, {}), ElementsAre());
    EXPECT_THAT(broken_by(1, {-1e-3, 0}), ElementsAre("apart_w_0_1_0:"));
    EXPECT_THAT(broken_by(1, {0, 1e-3}), ElementsAre("y_1"));
    EXPECT_THAT(broken_by(2, {1e-3, 0}), ElementsAre("apart_u_2_3_0:"));
    EXPECT_THAT(broken_by(2, {-1e-3, 0}), ElementsAre("inside_2_0:"));
}

TEST(Minlp, EachKindOfOverlapBreaksItsConstraintInAnyUnit) {
    for (const double unit : {1e-90, 1e-4, 0.03, 0.1, 1.0, 254.0, 1e7 / 3, 1e90})
        expect_each_overlap_to_break_its_constraint(unit);
}

TEST(Minlp, ScalesOnlyWhatDoesNotSuitASolver) {
    EXPECT_EQ(stated_scale({"", {rectangle(2350, 2392)}, {{2, 0, 30}, {0, 0, 0.01}}}), 1);
    EXPECT_EQ(stated_scale({"", {rectangle(5e-4, 5e-4)}, {{2, 0, 1e-4}}}), 1e6);
    EXPECT_EQ(stated_scale({"", {rectangle(100, 100)}, {{2, 0, 2e-4}}}), 1e3);
}

TEST(Minlp, ARingWithoutAWallCannotHoldItsLike) {
    EXPECT_THAT(minlp_text({"", {rectangle(2, 2)}, {{2, 1, 1}}}, ""), testing::Not(testing::HasSubstr("u_")));
}

TEST(Minlp, RefusesAModelThatIsTooLargeWithItsSize) {
    EXPECT_THAT([] { (void)minlp_text(paper_example(1'000'000'000, 1, 1), "big.rpa"); },
                testing::ThrowsMessage<InputError>(
                    testing::HasSubstr("1000000002 rings would have 3.33e+25 constraints")));
}

} // namespace
} // namespace rcpp
