// A program written against release 1.1. Every later release has to build and pass it unchanged.
// Usage: client FIXTURES SCRATCH

#include <bap/bap.hpp>
#include <rcpp/rcpp.hpp>

#include <atomic>
#include <iostream>
#include <sstream>

namespace {

namespace fs = std::filesystem;

void expect(bool holds, const char* promise) {
    if (!holds)
        throw std::runtime_error(promise);
}

/// Puts a lone circle into the middle.
struct Centring : rcpp::Packer {
    [[nodiscard]] std::string name() const override { return "centring"; }

    [[nodiscard]] std::vector<rcpp::Circle> pack(const rcpp::PackingProblem& problem,
                                                 bap::Budget& budget) const override {
        budget.spend(0.01);
        const rcpp::Box box = problem.region.bounds();
        const rcpp::Point middle = 0.5 * (box.low + box.high);
        if (problem.radii.size() != 1 || problem.region.wall_count() != 1 ||
            problem.region.wall(0, middle).distance + problem.tolerance < problem.radii[0])
            return {};
        return {{middle, problem.radii[0]}};
    }
};

/// Proposes one circle of each radius on its own.
struct Singles : rcpp::PatternPricer {
    [[nodiscard]] std::string name() const override { return "singles"; }

    [[nodiscard]] std::vector<rcpp::PatternCounts> price(const rcpp::PatternProblem& problem,
                                                         bap::Budget& /*budget*/) const override {
        ++calls;
        std::vector<rcpp::PatternCounts> patterns;
        for (std::size_t size = 0; size < problem.oracle.radii().size(); ++size)
            if (problem.most[size] > 0 && problem.prices[size] > 0)
                patterns.emplace_back(problem.prices.size()).at(size) = 1;
        return patterns;
    }

    mutable std::atomic<int> calls = 0;
};

/// Circles cover no more than the region's box.
struct ByBox : rcpp::Refuter {
    [[nodiscard]] std::string name() const override { return "by_box"; }

    [[nodiscard]] std::vector<rcpp::CountingRule> rules(const rcpp::Region& region,
                                                        std::span<const double> radii) const override {
        rcpp::CountingRule rule{.weights = {},
                                .capacity = region.bounds().width() * region.bounds().height()};
        for (const double radius : radii)
            rule.weights.push_back(3 * radius * radius);
        return {rule};
    }

    [[nodiscard]] bool refutes(const rcpp::PackingProblem& problem, bap::Budget& /*budget*/) const override {
        return !problem.radii.empty() && 2 * problem.radii[0] > problem.region.bounds().width();
    }
};

/// A disc of radius 3 around a post of radius 1.
struct Washer : rcpp::Region {
    [[nodiscard]] std::string name() const override { return "washer"; }
    [[nodiscard]] rcpp::Box bounds() const override { return {{-3, -3}, {3, 3}}; }
    [[nodiscard]] int wall_count() const override { return 2; }
    [[nodiscard]] double floor_area() const override { return 25.2; }

    [[nodiscard]] rcpp::WallKind wall_kind(int index) const override {
        return index == 0 ? rcpp::WallKind::tangent : rcpp::WallKind::block;
    }

    [[nodiscard]] rcpp::Wall wall(int index, rcpp::Point point) const override {
        const double away = std::hypot(point.x, point.y);
        const rcpp::Point out = away > 0 ? (1 / away) * point : rcpp::Point{1, 0};
        return index == 0 ? rcpp::Wall{3 - away, -1 * out, 1.0 / 3} : rcpp::Wall{away - 1, out, -1};
    }
};

const rcpp::Options brief{.search = {.work_limit = 2000}, .threads = 1};

void use_plugins(const fs::path& fixtures, const fs::path& scratch) {
    const auto packer = std::make_shared<Centring>();
    const auto pricer = std::make_shared<Singles>();
    const auto refuter = std::make_shared<ByBox>();
    expect(!rcpp::find_fault(*packer) && !rcpp::find_fault(*pricer) && !rcpp::find_fault(*refuter),
           "sound plug-ins pass their contract tests");
    pricer->calls = 0;
    rcpp::ProblemSample sample(5);
    rcpp::Options options = brief;
    options.plugins = {.packers = {packer, rcpp::basin_hopping()},
                       .pricers = {pricer, rcpp::circle_exchange()},
                       .refuters = {refuter, rcpp::counting_and_pruning()},
                       .on_problem = sample.recorder()};
    const rcpp::Instance instance = rcpp::read_instance(fixtures / "../1.0/inputs/pipes.rpa");
    const rcpp::Plan plan = rcpp::solve(instance, options).plan;
    expect(plan.containers_used() == 9 && pricer->calls > 0, "plug-ins join ours");
    expect(rcpp::confirm_bound(plan, instance).outcome == rcpp::BoundCheck::Outcome::confirmed,
           "a bound that our own proofs reach is confirmed");

    rcpp::write_problems(scratch / "problems-1.1.json", sample.problems());
    for (const fs::path& path : {scratch / "problems-1.1.json", fixtures / "problems.json"}) {
        const rcpp::RecordedProblem problem = rcpp::read_problems(path).at(0);
        bap::Budget budget(20);
        expect(rcpp::replay(problem, *rcpp::circle_exchange(), budget).value > 0, "problems are replayed");
    }
}

void use_shapes_and_the_oracle() {
    expect(!rcpp::find_fault(Washer()), "a shape may have a block");
    for (const rcpp::SharedRegion& shape :
         {rcpp::SharedRegion(std::make_shared<Washer>()), rcpp::annulus(3, 1).shape,
          rcpp::blocked(rcpp::disc(3), {rcpp::Circle{{0, 0}, 1}}).shape}) {
        const std::unique_ptr<rcpp::PatternOracle> oracle = rcpp::make_oracle(shape, {1.2, 0.99});
        bap::Budget budget(2000);
        expect(oracle->ask({0, 6}, budget).packing.size() == 6, "the oracle packs");
        expect(oracle->ask({1, 0}, budget).core == rcpp::PatternCounts{1, 0}, "the oracle refutes");
        expect(oracle->add({{{2, 0}, 0.99}}) && !oracle->known().empty(), "the oracle learns");
    }
    expect(rcpp::fit({rcpp::ellipse(3, 1.5).shape, false, {{2, 1}}}, brief).verdict == rcpp::Verdict::fits,
           "an ellipse is a container");
    const rcpp::FitQuestion strip{rcpp::rectangle(4, 1).shape, true, {{2, 1}}, rcpp::Freedom::height};
    expect(std::abs(rcpp::fit(strip, brief).size() - 2) < 1e-3, "a strip's height is found");
}

void use_shipping(const fs::path& fixtures, const fs::path& scratch) {
    rcpp::Instance order =
        rcpp::read_order(fixtures / "inputs/open.csv", {rcpp::shipping_container("20ft", true, 10)},
                         {.unit = "cm",
                          .columns = {"wall=D"},
                          .encoding = "Windows-1252",
                          .length = 5.5,
                          .ignored_rows = {"3"}});
    expect(order.types.size() == 2 && order.types[1].length == 5500 && order.types[1].row == 4 &&
               order.order.value().size_unit == "cm" && order.containers[0].length == 5898,
           "an order is read with options");
    order.rules.nesting_share = 0.015;
    const rcpp::Result result = rcpp::ship(order, brief);
    expect(result.plan.containers_used() == 1 && rcpp::balance_of(result.plan.layouts[0], order).is_kept(),
           "an order is shipped");
    rcpp::write_plan(scratch / "plan-1.1.json", result, order);
    rcpp::write_report(scratch / "sheet-1.1.html", result, order);
    rcpp::write_packing_list(scratch / "list-1.1.csv", result, order);
    expect(rcpp::read_plan(scratch / "plan-1.1.json", order).layouts.at(0).rings.back().z >= 0,
           "a shipment is read back");
}

/// Any one of three rows, for a profit of its number from 1.
struct Items : bap::Pricer {
    bap::Pricing price(const bap::PricingProblem& problem, bap::Budget& /*budget*/) override {
        bap::Pricing pricing{.exact = true};
        for (std::size_t row = 0; row < 3; ++row)
            if (const bap::Column column{static_cast<double>(row + 1), {{row, 1}}}; problem.allows(column))
                pricing.columns.push_back(column);
        return pricing;
    }
};

struct AtMostTwo : bap::LazySeparator {
    std::vector<bap::Cut> separate(const bap::Solution& candidate) override {
        if (candidate.columns.size() <= 2)
            return {};
        return {{.sum = bap::at_most(2), .coefficient = [](const bap::Column& /*column*/) { return 1.0; }}};
    }
};

struct FindingNothing : bap::SolutionFinder {
    std::optional<bap::Solution> find(const bap::Relaxation& /*relaxation*/,
                                      const std::optional<bap::Solution>& best,
                                      bap::Budget& /*budget*/) override {
        return best;
    }
};

void use_the_engine() {
    const bap::Model model{.rows = {bap::at_most(1), bap::at_most(1), bap::at_most(1)},
                           .subproblems = {{.pricers = {std::make_shared<Items>()}, .uses = bap::at_most(3)}},
                           .branching = {bap::strong_branching(bap::assignments(), 4, 2)},
                           .finders = {std::make_shared<FindingNothing>()},
                           .lazy_separators = {std::make_shared<AtMostTwo>()},
                           .maximise = true};
    std::ostringstream log;
    int events = 0;
    const bap::Result result =
        bap::solve(model, {.on_progress = bap::log_to(log),
                           .keep_columns = true,
                           .on_event = [&](const bap::Event&, const bap::Progress&) { ++events; },
                           .pricing_threads = 2});
    expect(std::abs(result.upper_bound - 5) < 1e-4 && result.lower_bound == 5, "a lazy constraint holds");
    expect(events > 0 && !log.str().empty(), "a run is observed");
    expect(std::abs(bap::solve(model, {.relax = true}).upper_bound - 6) < 1e-4, "the LP is solved alone");
    std::ostringstream mps;
    bap::write_mps(mps, model, result.columns);
    expect(mps.str().find("ENDATA") != std::string::npos, "the master is written");
}

} // namespace

int main(int argc, char** argv) try {
    expect(argc == 3, "usage: client FIXTURES SCRATCH");
    use_plugins(argv[1], argv[2]);
    use_shapes_and_the_oracle();
    use_shipping(argv[1], argv[2]);
    use_the_engine();
} catch (const std::exception& broken) {
    std::cerr << "broken promise: " << broken.what() << '\n';
    return 1;
}
