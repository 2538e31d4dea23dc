#include "property.hpp"
#include "toy.hpp"

#include <cmath>

namespace bap {
namespace {

using Kind = Toy::Kind;

/// Chvátal–Gomory cuts: half the sum of some rows that ask for at least something, rounded up.
class HalfSums : public Separator {
public:
    explicit HalfSums(std::vector<Interval> rows) : rows_(std::move(rows)) {}

    std::vector<Cut> separate(const Relaxation& /*relaxation*/, Budget& /*budget*/) override {
        std::vector<Cut> cuts;
        for (unsigned set = 1; set < 1U << rows_.size(); ++set) {
            double asked = 0;
            for (std::size_t row = 0; row < rows_.size(); ++row)
                asked += (set >> row & 1U) != 0 ? rows_[row].lower : 0;
            cuts.push_back({at_least(std::ceil(asked / 2)), [set](const Column& column) {
                                double sum = 0;
                                for (const Entry& entry : column.entries)
                                    sum += (set >> entry.row & 1U) != 0 ? entry.coefficient : 0;
                                return std::ceil(sum / 2);
                            }});
        }
        return cuts;
    }

private:
    std::vector<Interval> rows_;
};

struct Setting {
    const char* name;
    Kind kind;
    void (*configure)(Model&);

    friend std::ostream& operator<<(std::ostream& out, const Setting& setting) { return out << setting.name; }
};

void by_default(Model& /*model*/) {}
void by_pairs(Model& model) {
    model.branching = {ryan_foster()};
}
void by_strong_pairs(Model& model) {
    model.branching = {strong_branching(ryan_foster(), 8)};
}
void by_strong_components(Model& model) {
    model.branching = {strong_branching(component_bounds(), 3), strong_branching(plain_variables(), 8)};
}
void by_priced_pairs(Model& model) {
    model.branching = {strong_branching(ryan_foster(), 6, 3), strong_branching(component_bounds(), 3, 2)};
}
void by_classes(Model& model) {
    for (Subproblem& subproblem : model.subproblems) // or an infeasible toy's sums could rise for ever
        subproblem.uses.upper = std::min(subproblem.uses.upper, 14.0);
    model.branching = {class_sums({{}, {.subproblem = 0}, {{}, {{0, {1, 1}}}}, {0, {{0, {.most = 0}}}}})};
}
void by_assignments(Model& model) {
    model.branching = {assignments()};
}
/// A variable for each subproblem and row: what the one gives to the other.
void by_shares(Model& model) {
    model.branching = {original_variables([rows = model.rows.size()](const Column& column) {
        std::vector<OriginalValue> shares;
        for (const Entry& entry : column.entries)
            shares.push_back({column.subproblem * rows + entry.row, entry.coefficient});
        return shares;
    })};
}
void with_cuts(Model& model) {
    model.separators = {std::make_shared<HalfSums>(model.rows)};
    by_strong_pairs(model);
}

class BruteForce : public testing::TestWithParam<Setting> {
protected:
    /// Solves, and asserts all that must hold however the run has ended.
    static Result solve_soundly(Toy& toy, double work_limit) {
        Model model = toy.model();
        GetParam().configure(model);
        const double optimum = toy.optimum();
        const Options options{.work_limit = work_limit,
                              .smoothing = draw(0, 3) > 0,
                              .early_termination = draw(0, 3) > 0,
                              .primal_heuristics =
                                  draw(0, 2) == 0, // or they would seldom leave the tree a solution to find
                              .check_plugins = draw(0, 1) > 0,
                              .on_progress = [&](const Progress& progress) {
                                  RC_ASSERT(progress.lower_bound <= optimum + 1e-12);
                              }};
        Result result = solve(model, options);

        RC_ASSERT(result.progress.lower_bound <= optimum + 1e-12);
        RC_ASSERT(result.root_bound <= optimum + 1e-12);
        RC_ASSERT(result.solution.has_value() ==
                  (result.status == Status::optimal || result.status == Status::feasible));
        if (result.solution)
            RC_ASSERT(std::abs(toy.checked_cost(*result.solution) - result.progress.objective) < 1e-9);
        if (result.status == Status::optimal)
            RC_ASSERT(std::abs(result.progress.objective - optimum) < 1e-6);
        RC_CLASSIFY(result.progress.nodes > 1, "branched");
        RC_CLASSIFY(result.status == Status::infeasible, "infeasible");
        return result;
    }

    template <class Property>
    static void for_toys(bool has_false_columns, Property property) {
        rc::detail::checkGTest(
            [&] { property(*Toy::random(GetParam().kind, has_false_columns, draw_seed())); });
    }
};

TEST_P(BruteForce, AgreesFromAnEmptyStart) {
    for_toys(false, [](Toy& toy) { RC_ASSERT(solve_soundly(toy, 2e3).stopped_by == StopReason::proof); });
}

TEST_P(BruteForce, AgreesDespiteFalseColumnsAndSlowPlugins) {
    for_toys(true, [](Toy& toy) {
        toy.work_to_verify = *rc::gen::element(0.0, 0.7, 5.0);
        toy.work_to_price = *rc::gen::element(0.0, 4.0);
        RC_ASSERT(solve_soundly(toy, 3e4).stopped_by == StopReason::proof);
    });
}

TEST_P(BruteForce, IsBracketedIfTheVerifierLeavesColumnsUnknownForEver) {
    for_toys(true, [](Toy& toy) {
        toy.work_to_verify = unlimited;
        solve_soundly(toy, 60);
    });
}

TEST_P(BruteForce, IsBracketedAtAnyWorkLimit) {
    for_toys(true, [](Toy& toy) {
        toy.work_to_price = 0.05;
        solve_soundly(toy, draw(0, 100) / 15.0);
    });
}

INSTANTIATE_TEST_SUITE_P(Rules, BruteForce,
                         testing::Values(Setting{"general_components", Kind::general, by_default},
                                         Setting{"general_strong", Kind::general, by_strong_components},
                                         Setting{"general_classes", Kind::general, by_classes},
                                         Setting{"partitioning_components", Kind::partitioning, by_default},
                                         Setting{"partitioning_pairs", Kind::partitioning, by_pairs},
                                         Setting{"partitioning_cuts", Kind::partitioning, with_cuts},
                                         Setting{"agents_components", Kind::agents, by_default},
                                         Setting{"agents_assignments", Kind::agents, by_assignments},
                                         Setting{"agents_priced_pairs", Kind::agents, by_priced_pairs},
                                         Setting{"general_priced_pairs", Kind::general, by_priced_pairs},
                                         Setting{"agents_shares", Kind::agents, by_shares},
                                         Setting{"agents_cuts", Kind::agents, with_cuts},
                                         Setting{"hereditary_assignments", Kind::hereditary, by_assignments},
                                         Setting{"hereditary_components", Kind::hereditary, by_default},
                                         Setting{"hereditary_pairs", Kind::hereditary, by_pairs},
                                         Setting{"hereditary_strong_pairs", Kind::hereditary,
                                                 by_strong_pairs},
                                         Setting{"hereditary_cuts", Kind::hereditary, with_cuts}));

} // namespace
} // namespace bap
