#include "rcpp/shipping/lading_master.hpp"

#include "bap/pricer.hpp"
#include "rcpp/bounds/weight.hpp"
#include "rcpp/shipping/stack_chooser.hpp"

#include <array>

namespace rcpp {
namespace {

constexpr struct {
    int most_tries = 2; ///< The later ones at disturbed prices.
    double disturbance = 0.25;
    double least_gain = 0.02; ///< Of a container's cost. The dives matter more than the last digits.
    double selection_work = 0.03;

    /// Where the payload binds, a kilogram is charged these shares of what the best that was left out earns.
    std::array<double, 2> charges{0.98, 0.6};
} tuning;

} // namespace

/// A column's data is the index of its stacks here, which may hold more pipes than the column does.
class LadingMaster::Pricer final : public bap::Pricer {
public:
    Pricer(const Depot& depot, Random random)
        : depot_(depot), catalogue_(depot.yard().catalogue()), random_(random),
          chooser_(depot, random_.split()) {}

    bap::Pricing price(const bap::PricingProblem& problem, Budget& budget) override {
        bap::Pricing pricing;
        for (int tries = 0;
             tries < tuning.most_tries && pricing.columns.empty() && (tries == 0 || !budget.exhausted());
             ++tries) {
            std::vector<double> prices(problem.duals.begin(),
                                       problem.duals.begin() + std::ssize(catalogue_.types()));
            for (double& price : prices)
                price =
                    std::max(price, 0.0) * (tries == 0 ? 1 : 1 + tuning.disturbance * random_.uniform(-1, 1));
            const double rate = try_prices(problem, prices, 0, pricing, budget);
            for (const double charge : tuning.charges)
                if (rate > 0)
                    try_prices(problem, prices, charge * rate, pricing, budget);
        }
        return pricing;
    }

    /// `pipes` go by the catalogue's types.
    bap::Column column(std::size_t container, std::vector<Filling> stacks, const Counts& pipes) {
        bap::Column column = bare_column(container, pipes);
        column.data = {static_cast<double>(stacks_.size())};
        stacks_.push_back(std::move(stacks));
        return column;
    }

    [[nodiscard]] const std::vector<Filling>& stacks_of(const bap::Column& column) const {
        return stacks_[static_cast<std::size_t>(column.data.at(0))];
    }

    /// By the catalogue's types.
    [[nodiscard]] Counts pipes_of(std::span<const Filling> stacks) const {
        Counts by_input(depot_.yard().types());
        for (const Filling& stack : stacks)
            add_pipes(stack, 1, by_input);
        Counts pipes;
        for (const Catalogue::Type& type : catalogue_.types())
            pipes.push_back(by_input[type.input_index]);
        return pipes;
    }

private:
    [[nodiscard]] bap::Column bare_column(std::size_t container, const Counts& pipes) const {
        bap::Column column{catalogue_.containers()[container].cost, {}, container};
        for (TypeId type{0}; type < pipes.size(); ++type)
            if (pipes[type] > 0)
                column.entries.push_back({type, static_cast<double>(pipes[type])});
        return column;
    }

    /// Adds the column if it improves the master. Returns the best price for a kilogram among the pipes that
    /// the payload has kept out, or 0.
    double try_prices(const bap::PricingProblem& problem, std::span<const double> prices, double charge,
                      bap::Pricing& pricing, Budget& budget) {
        const RegionId container{problem.subproblem};
        std::vector<double> net(depot_.yard().types(), -1);
        Counts most(net.size());
        for (TypeId index{0}; const Catalogue::Type& type : catalogue_.types()) {
            net[type.input_index] = prices[index] - charge * type.weight;
            most[type.input_index] = std::min<std::int64_t>(type.demand, problem.ranges[index++].most);
        }
        std::vector<Filling> stacks = chooser_.best(container, net, std::move(most), budget);
        const Counts offered = pipes_of(stacks);
        const Counts pipes =
            catalogue_.containers()[container].payload < bap::unlimited
                ? select_by_weight(catalogue_, container, prices, offered, tuning.selection_work, budget)
                      .counts
                : offered;
        if (const bap::Column bare = bare_column(container, pipes);
            problem.reduced_cost(bare) < -tuning.least_gain * bare.cost && problem.allows(bare))
            pricing.columns.push_back(column(container, std::move(stacks), pipes));
        double rate = 0;
        for (TypeId type{0}; type < pipes.size(); ++type)
            if (const double weight = catalogue_.types()[type].weight;
                pipes[type] < offered[type] && weight > 0)
                rate = std::max(rate, prices[type] / weight);
        return rate;
    }

    const Depot& depot_;
    const Catalogue& catalogue_;
    Random random_;
    StackChooser chooser_;
    std::vector<std::vector<Filling>> stacks_;
};

LadingMaster::LadingMaster(const Depot& depot, Random random)
    : depot_(depot), catalogue_(depot.yard().catalogue()), pricer_(std::make_shared<Pricer>(depot, random)) {}

bap::Model LadingMaster::model(const std::optional<Draft>& start) const {
    bap::Model model{.integral_costs = catalogue_.has_integer_costs(), .hereditary = true};
    for (const Catalogue::Type& type : catalogue_.types())
        model.rows.push_back(bap::at_least(static_cast<double>(type.demand)));
    for (const Catalogue::ContainerType& container : catalogue_.containers())
        model.subproblems.push_back(
            {.pricers = {pricer_},
             .least_cost = container.cost,
             .uses = {0, container.available ? static_cast<double>(*container.available) : bap::unlimited}});
    if (!start || std::ranges::max(start->loose) > 0)
        return model;
    model.start.emplace();
    for (const auto& [container, count, stacks] : start->ladings)
        model.start->columns.push_back(
            {pricer_->column(container, stacks, pricer_->pipes_of(stacks)), count});
    return model;
}

Draft LadingMaster::draft_of(const bap::Solution& solution) const {
    Draft draft{{}, depot_.yard().demands()};
    for (auto [column, left] : solution.columns) {
        while (left > 0) {
            Counts pipes(draft.loose.size());
            for (const auto& [row, coefficient] : column.entries) {
                const std::size_t type = catalogue_.types()[row].input_index;
                pipes[type] = std::min<std::int64_t>(std::llround(coefficient), draft.loose[type]);
            }
            Lading lading{column.subproblem, take_copies(pipes, left, draft.loose),
                          pricer_->stacks_of(column)};
            left -= lading.count;
            cut_to(lading.stacks, std::move(pipes));
            if (!lading.stacks.empty())
                draft.ladings.push_back(std::move(lading));
        }
    }
    return draft;
}

} // namespace rcpp
