// A program written against release 1.0. Every later release has to build and pass it unchanged.
// Usage: client FIXTURES SCRATCH

#include <bap/bap.hpp>
#include <rcpp/rcpp.hpp>

#include <iostream>

namespace {

namespace fs = std::filesystem;

void expect(bool holds, const char* promise) {
    if (!holds)
        throw std::runtime_error(promise);
}

template <class Error, class Action>
void expect_error(Action action, const char* promise) {
    try {
        action();
    } catch (const Error&) {
        return;
    }
    throw std::runtime_error(promise);
}

/// Proposes every pair of three rows on trust.
struct Pairs : bap::Pricer {
    bap::Pricing price(const bap::PricingProblem& problem, bap::Budget& budget) override {
        budget.spend(0.01);
        bap::Pricing pricing{.exact = true};
        for (std::size_t row = 0; row < 3; ++row)
            for (const bap::Column& column :
                 {bap::Column{1, {{row, 1}}}, bap::Column{1, {{row}, {(row + 1) % 3}}}})
                if (problem.allows(column))
                    pricing.unverified.push_back(column);
        return pricing;
    }
};

struct Agreeing : bap::Verifier {
    bap::Verification verify(const bap::Column& /*column*/, bap::Budget& /*budget*/) override {
        return {.verdict = bap::Verdict::feasible, .also_refutes = {}, .discovered = {}};
    }
};

struct AtLeastTwo : bap::Separator {
    std::vector<bap::Cut> separate(const bap::Relaxation& /*relaxation*/, bap::Budget& /*budget*/) override {
        return {{.sum = bap::at_least(2), .coefficient = [](const bap::Column& /*column*/) { return 1.0; }}};
    }
};

struct Abstaining : bap::BranchingRule {
    std::vector<bap::Branching> propose(const bap::BranchingNode& /*node*/) override { return {}; }
};

void use_the_engine() {
    bap::Model model{
        .rows = {bap::exactly(1), bap::exactly(1), bap::exactly(1)},
        .subproblems = {{.pricers = {std::make_shared<Pairs>()}, .least_cost = 1, .uses = {0, 3}}},
        .variables = {{.cost = 5, .entries = {{0, 1}}, .values = {0, 1}, .integer = true}},
        .verifier = std::make_shared<Agreeing>(),
        .branching = {std::make_shared<Abstaining>(), bap::strong_branching(bap::ryan_foster(), 4),
                      bap::class_sums({{}}), bap::component_bounds(), bap::plain_variables()},
        .separators = {std::make_shared<AtLeastTwo>()},
        .integral_costs = true};
    double reported = bap::unlimited;
    const bap::Result result = bap::solve(
        model, {.time_limit = 60,
                .work_limit = 1e4,
                .seed = 1,
                .keep_proof = true,
                .check_plugins = true,
                .on_progress = [&](const bap::Progress& progress) { reported = progress.objective; }});
    expect(result.status == bap::Status::optimal && name_of(result.stopped_by) == "proof",
           "the engine proves");
    expect(result.objective == 2 && result.lower_bound == 2 && reported == 2, "three rows take two columns");
    expect(result.solution && result.solution->columns.size() == 2 && !result.proof.empty(),
           "the engine's result is whole");
    model.rows[0] = {1, 0};
    expect_error<std::invalid_argument>([&] { bap::solve(model); }, "a malformed model is refused");
}

/// With no more than a shape needs.
struct Pipe : rcpp::Region {
    [[nodiscard]] std::string name() const override { return "pipe:3"; }
    [[nodiscard]] rcpp::Box bounds() const override { return {{-3, -3}, {3, 3}}; }
    [[nodiscard]] rcpp::Wall wall(int /*index*/, rcpp::Point from) const override {
        const double away = length(from);
        return {.distance = 3 - away,
                .inward = away > 0 ? (-1 / away) * from : rcpp::Point{1, 0},
                .curvature = 1.0 / 3};
    }
};

const rcpp::Options options{
    .search = {.work_limit = 20'000}, .threads = 1, .method = rcpp::Method::price_and_verify};

void use_a_shape(const fs::path& fixtures, const fs::path& scratch) {
    expect(!rcpp::find_fault(Pipe()), "the shape keeps its contract");
    const rcpp::Instance instance{
        .name = "pipes",
        .containers = {{.shape = std::make_shared<Pipe>(), .cost = 2}},
        .types = {{.demand = 6, .inner_radius = 1, .outer_radius = 1.45}, {6, 0, 0.9}}};
    const rcpp::Result result = rcpp::solve(instance, options);
    expect(result.plan.is_optimal() && result.plan.containers_used() == 3 && result.plan.cost() == 6,
           "two rings fit a pipe");
    expect(result.plan.layouts.at(0).count > 0 && result.plan.layouts[0].rings.at(0).type < 2,
           "a plan has layouts");
    rcpp::write_plan(scratch / "client.json", result, instance);
    rcpp::write_report(scratch / "client.html", result, instance);
    expect(rcpp::read_plan(scratch / "client.json", instance) == result.plan, "a plan reads back");

    const rcpp::Plan stored = rcpp::read_plan(fixtures / "client.json", instance);
    expect(!rcpp::find_fault(stored, instance) && stored.lower_bound == 6, "a stored plan is valid");
    expect(rcpp::confirm_bound(stored, instance, options).outcome == rcpp::BoundCheck::Outcome::confirmed,
           "a stored bound is confirmed");
}

void use_the_solver(const fs::path& fixtures) {
    rcpp::Instance order = rcpp::read_instance(fixtures / "inputs/order.csv", {rcpp::rectangle(1000, 800)});
    expect(order.types.at(0).name == "Main" && order.types[0].outer_radius == 200 && !rcpp::find_fault(order),
           "an order is read");
    const rcpp::Plan stated = rcpp::read_unchecked_plan(fixtures / "plans/inches.unit.json");
    rcpp::Instance inches = rcpp::read_instance(fixtures / "inputs/inches.tsv", stated.containers, "in");
    inches.rules = stated.rules;
    expect(rcpp::read_plan(fixtures / "plans/inches.unit.json", inches) == stated,
           "the command line's plan is read");
    order.rules = {.clearance = 2, .nesting_clearance = 4, .max_nesting = 1};
    order.containers = {rcpp::polygon({{0, 0}, {10, 0}, {0, 10}})};
    expect_error<rcpp::NoPlan>([&] { (void)rcpp::solve(order, options); },
                               "a ring that is too large has no plan");
    expect_error<rcpp::InputError>([&] { (void)rcpp::read_instance(fixtures / "none.rpa"); },
                                   "a missing file is an error");

    const rcpp::FitQuestion seven{.container = rcpp::disc(3).shape, .circles = {{.count = 7, .radius = 1}}};
    expect(rcpp::fit(seven, options).circles.size() == 7, "seven circles fit");
    expect(rcpp::fit({seven.container, false, {{2, 1.6}}}, options).verdict == rcpp::Verdict::does_not_fit,
           "two large circles do not");
    const rcpp::LoadResult load =
        rcpp::load({"", {rcpp::rectangle(4, 2)}, {{5, 0, 1}}}, rcpp::LoadValue::count, options);
    expect(load.load.value == 2 && load.load.is_optimal && load.load.layout.rings.size() == 2,
           "the best load has two rings");
}

} // namespace

int main(int argc, char** argv) {
    try {
        expect(argc == 3, "there are two arguments");
        use_the_engine();
        use_a_shape(argv[1], argv[2]);
        use_the_solver(argv[1]);
    } catch (const std::exception& error) {
        std::cerr << "this does not hold: " << error.what() << '\n';
        return 1;
    }
}
