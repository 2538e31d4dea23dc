#include "listed_master.hpp"
#include "plugins.hpp"
#include "property.hpp"

#include <cmath>

namespace bap {
namespace {

bool one_in(int chances) {
    return draw(1, chances) == 1;
}

/// A toy with a random choice of features, and what a second algorithm says about it.
class Trial {
public:
    /// The feature of that name is always on.
    Trial(std::string feature, bool has_false_columns)
        : feature_(std::move(feature)),
          toy_(Toy::random(*rc::gen::element(Toy::Kind::general, Toy::Kind::general, Toy::Kind::partitioning,
                                             Toy::Kind::agents),
                           has_false_columns, draw_seed())) {
        change_the_problem();
        model = toy_->model();
        options = {.work_limit = 2e4,
                   .smoothing = !one_in(4),
                   .early_termination = !one_in(4),
                   .primal_heuristics = has("finder") || one_in(2),
                   .check_plugins = one_in(2),
                   .relax = has("relax")};
        for (std::size_t index = 0; index < toy_->columns.size(); ++index)
            if (!toy_->false_columns.contains(index))
                real_.push_back(toy_->columns[index]);
        truth_ = toy_->skeleton;
        for (Variable& each : truth_.variables)
            each.integer = each.integer && !options.relax;
        for (Subproblem& each : truth_.subproblems)
            each.integer = each.integer && !options.relax;
        optimum = optimum_over(truth_, real_);
        change_the_search();
    }

    /// Asserts all that must hold however the run ends. Nothing if the engine calls the LP unbounded.
    std::optional<Result> solve_soundly() {
        options.on_progress = [&](const Progress& now) { assert_bracket(now.lower_bound, now.upper_bound); };
        Result result;
        try {
            result = solve(model, options);
        } catch (const std::invalid_argument& fault) {
            // False columns and missing lazy constraints can make a master unbounded, too.
            RC_ASSERT(std::string(fault.what()).starts_with("the master LP is unbounded"));
            RC_ASSERT(!optimum || model.verifier || !model.lazy_separators.empty());
            return std::nullopt;
        }
        assert_bracket(result.lower_bound, result.upper_bound);
        RC_ASSERT(result.objective == (model.maximise ? result.lower_bound : result.upper_bound));
        RC_ASSERT(result.solution.has_value() == std::isfinite(result.objective));
        if (result.solution)
            RC_ASSERT(std::abs(checked_value(truth_, real_, *result.solution) - result.objective) < 1e-7);
        if (result.status == Status::optimal)
            RC_ASSERT(std::abs(result.objective - optimum.value()) < 1e-5);
        if (result.status == Status::infeasible)
            RC_ASSERT(std::isinf(optimum.value()));
        return result;
    }

    [[nodiscard]] double sign() const { return model.maximise ? -1 : 1; }

    Model model;
    Options options;
    std::optional<double> optimum;

private:
    [[nodiscard]] bool has(const std::string& feature) const { return feature == feature_ || one_in(5); }

    void assert_bracket(double lower, double upper) const {
        const double truth = optimum.value_or(sign() * -unlimited);
        if (optimum) {
            RC_ASSERT(lower <= truth + 1e-7);
            RC_ASSERT(upper >= truth - 1e-7);
        } else {
            RC_ASSERT((model.maximise ? upper : lower) == truth);
        }
    }

    void change_the_problem() {
        Model& skeleton = toy_->skeleton;
        if (has("continuous")) {
            skeleton.integral_costs = false;
            skeleton.subproblems.back().integer = false;
        }
        for (Subproblem& each : skeleton.subproblems)
            if (each.integer || one_in(2)) // or branching might go on for ever
                each.uses.upper = std::min(each.uses.upper, 8.0);
        if (has("unbounded"))
            add_unbounded_variables();
        const bool is_limited = std::ranges::all_of(
            skeleton.subproblems, [](const Subproblem& each) { return each.uses.upper < unlimited; });
        if (is_limited && has("least_cost"))
            for (Subproblem& each : skeleton.subproblems)
                each.least_cost = one_in(2) ? 0 : -unlimited;
        if (is_limited && has("maximise")) {
            skeleton.maximise = true;
            for (Column& each : toy_->columns)
                each.cost = -each.cost;
            for (Variable& each : skeleton.variables)
                each.cost = -each.cost;
        }
    }

    void add_unbounded_variables() {
        Model& skeleton = toy_->skeleton;
        skeleton.integral_costs = false;
        const auto any_row = [&] {
            return static_cast<std::size_t>(draw(0, static_cast<int>(skeleton.rows.size()) - 1));
        };
        for (int count = draw(1, 2); count > 0; --count) {
            Variable variable{draw(-3, 20) / 3.0,
                              {{any_row(), draw(1, 9) / (one_in(3) ? -7.0 : 7.0)}},
                              *rc::gen::element(at_least(0), at_least(-1), at_most(1), Interval{}),
                              false};
            if (const std::size_t row = any_row(); row != variable.entries[0].row)
                variable.entries.push_back({row, draw(1, 9) / 3.0});
            skeleton.variables.push_back(variable);
        }
    }

    void change_the_search() {
        model.branching = *rc::gen::element<std::vector<std::shared_ptr<BranchingRule>>>(
            std::vector<std::shared_ptr<BranchingRule>>{}, std::vector{class_sums({{}, {.subproblem = 0}})},
            std::vector{strong_branching(component_bounds(), 3, 2)});
        if (model.rows.size() > 3 && one_in(2))
            model.branching = {one_in(2) ? assignments() : ryan_foster()};
        if (has("lazy"))
            make_a_row_lazy();
        if (has("threads")) {
            options.pricing_threads = 2;
            for (Subproblem& each : model.subproblems)
                each.pricers = {
                    std::make_shared<PricerFrom>([toy = toy_](const PricingProblem& problem, Budget& budget) {
                        return toy->price(problem, budget);
                    })};
        }
        if (feature_ == "finder")
            add_finder();
    }

    void make_a_row_lazy() {
        Cut cut{std::exchange(model.rows[0], {}), [](const Column& column) { return column.coefficient(0); }};
        for (std::size_t index = 0; index < model.variables.size(); ++index)
            cut.variables.push_back({index, Column{0, model.variables[index].entries}.coefficient(0)});
        model.lazy_separators = {std::make_shared<FixedLazyCut>(cut)};
    }

    /// It offers what an earlier run has found, which the lazy constraint may or may not allow.
    void add_finder() {
        Model earlier = model;
        earlier.lazy_separators.clear();
        earlier.verifier = {};
        earlier.columns = real_;
        for (Subproblem& each : earlier.subproblems)
            each.pricers.clear();
        try {
            model.finders = {std::make_shared<FixedSolution>(
                solve(earlier, {.work_limit = 50, .gap_limit = draw(0, 5) / 10.0}).solution)};
        } catch (const std::invalid_argument&) {
            RC_DISCARD("unbounded");
        }
    }

    std::string feature_;
    std::shared_ptr<Toy> toy_;
    Model truth_;
    std::vector<Column> real_;
};

class MixedFeatures : public testing::TestWithParam<const char*> {};

TEST_P(MixedFeatures, AgreeWithASecondAlgorithm) {
    rc::detail::checkGTest([&] {
        Trial trial(GetParam(), one_in(2));
        const std::optional<Result> result = trial.solve_soundly();
        if (result)
            RC_ASSERT(result->stopped_by == StopReason::proof);
        RC_CLASSIFY(!result, "unbounded");
        RC_CLASSIFY(result && result->progress.nodes > 1, "branched");
        RC_CLASSIFY(result && result->status == Status::infeasible, "infeasible");
    });
}

TEST_P(MixedFeatures, AreBracketedAtAnyWorkLimit) {
    rc::detail::checkGTest([&] {
        Trial trial(GetParam(), one_in(2));
        trial.options.work_limit = draw(1, 100) / 20.0;
        trial.solve_soundly();
    });
}

INSTANTIATE_TEST_SUITE_P(With, MixedFeatures,
                         testing::Values("maximise", "continuous", "relax", "unbounded", "lazy", "threads",
                                         "least_cost", "finder"),
                         [](const auto& each) { return std::string(each.param); });

TEST(Limits, ACutoffLosesNoSolutionThatBeatsIt) {
    rc::detail::checkGTest([] {
        Trial trial("", one_in(2));
        RC_PRE(trial.optimum.has_value());
        const double optimum = trial.optimum.value();
        const double cutoff = (std::isfinite(optimum) ? optimum : 0) + draw(-4, 4) / 2.0 + 0.25;
        trial.options.cutoff = [&, calls = draw(0, 3)]() mutable {
            return cutoff + trial.sign() * std::max(calls--, 0);
        };
        const std::optional<Result> result = trial.solve_soundly();
        RC_PRE(result.has_value());
        const double bound = trial.model.maximise ? result.value().upper_bound : result.value().lower_bound;
        if (trial.sign() * (optimum - cutoff) < 0)
            RC_ASSERT(result.value().status == Status::optimal);
        else
            RC_ASSERT(trial.sign() * (bound - cutoff) >= -1e-5);
    });
}

TEST(Limits, AGapLimitIsMetByTheTrueOptimum) {
    rc::detail::checkGTest([] {
        Trial trial("", one_in(2));
        trial.options.gap_limit = draw(1, 6) / 10.0;
        const std::optional<Result> result = trial.solve_soundly();
        if (result && result->status != Status::infeasible)
            RC_ASSERT(std::abs(result->objective - trial.optimum.value()) <
                      trial.options.gap_limit * std::max(std::abs(result->objective), 1.0) + 1e-7);
    });
}

TEST(Threads, TheirNumberDoesNotChangeTheRun) {
    rc::detail::checkGTest([] {
        Trial trial("threads", false);
        trial.options.work_limit = draw(1, 30);
        const std::optional<Result> two = trial.solve_soundly();
        trial.options.pricing_threads = 5;
        const std::optional<Result> five = trial.solve_soundly();
        RC_PRE(two && five);
        const auto course = [](const Progress& run) {
            return std::tuple(run.work, run.nodes, run.pricing_rounds, run.lower_bound, run.upper_bound);
        };
        RC_ASSERT(course(two.value().progress) == course(five.value().progress));
    });
}

} // namespace
} // namespace bap
