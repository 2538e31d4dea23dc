#include "assignment/model.hpp"

#include "assignment/tabu_search.hpp"

#include <bap/bap.hpp>

#include <algorithm>

namespace assignment {
namespace {

constexpr int most_agents = 1000;
constexpr int most_jobs = 5000;
constexpr int most_cost = 1'000'000;
constexpr int most_capacity = 100'000;
constexpr int largest_table = 50'000'000; ///< Jobs times capacity.

/// A knapsack, by dynamic programming over the capacity.
class JobPricer final : public bap::Pricer {
public:
    explicit JobPricer(Agent agent) : agent_(std::move(agent)) {}

    bap::Pricing price(const bap::PricingProblem& problem, bap::Budget& budget) override {
        bap::Column column;
        const auto take = [&](std::size_t job) {
            column.cost += agent_.costs[job];
            column.entries.push_back({job});
        };
        const auto gain_of = [&](std::size_t job) {
            return problem.duals[job] - problem.cost_weight * agent_.costs[job];
        };
        std::vector<std::size_t> open;
        int room = agent_.capacity;
        int wanted = 0;
        for (std::size_t job = 0; job < problem.duals.size(); ++job) {
            const auto [least, most] = problem.ranges[job];
            if (least > 1 || most < 0)
                return {.exact = true};
            if (least == 1) {
                take(job);
                room -= agent_.needs[job];
            } else if (most > 0 && gain_of(job) > 0) {
                open.push_back(job);
                wanted += agent_.needs[job];
            }
        }
        if (room < 0)
            return {.exact = true};

        // The best gain within each capacity, of the first so many open jobs.
        const auto width = static_cast<std::size_t>(std::min(room, wanted)) + 1;
        thread_local std::vector<double> gains; // one table serves all agents
        gains.resize((open.size() + 1) * width);
        std::fill_n(gains.begin(), width, 0);
        for (std::size_t index = 0; index < open.size(); ++index) {
            const double* without = &gains[index * width];
            double* with = &gains[(index + 1) * width];
            const std::size_t need = std::min<std::size_t>(agent_.needs[open[index]], width);
            const double gain = gain_of(open[index]);
            std::copy_n(without, need, with);
            for (std::size_t used = need; used < width; ++used)
                with[used] = std::max(without[used], without[used - need] + gain);
        }
        budget.spend(4e-7 * static_cast<double>(gains.size()));
        for (std::size_t index = open.size(), left = width - 1; index-- > 0;) {
            if (gains[(index + 1) * width + left] > gains[index * width + left]) {
                take(open[index]);
                left -= agent_.needs[open[index]];
            }
        }
        return {.columns = {std::move(column)}, .exact = true};
    }

private:
    Agent agent_;
};

} // namespace

std::vector<Agent> read_agents(example::Reader& reader) {
    std::size_t word = 0;
    const auto next = [&](const std::string& name, int least, int most) {
        if (word == reader.words().size()) {
            if (!reader.next())
                reader.fail("the file ends too early; the next number would be a " + name);
            word = 0;
        }
        return reader.number(word++, name, least, most);
    };
    std::vector<Agent> agents(next("number of agents", 1, most_agents));
    const int jobs = next("number of jobs", 0, most_jobs);
    for (Agent& agent : agents)
        std::generate_n(std::back_inserter(agent.costs), jobs, [&] { return next("cost", 0, most_cost); });
    for (Agent& agent : agents)
        std::generate_n(std::back_inserter(agent.needs), jobs,
                        [&] { return next("need", 0, most_capacity); });
    for (Agent& agent : agents)
        agent.capacity = next("capacity", 0, std::min(most_capacity, largest_table / (jobs + 1)));
    if (word < reader.words().size() || reader.next())
        reader.fail("there are more numbers than the file announces; give one instance in a file");
    return agents;
}

bap::Model make_model(const std::vector<Agent>& agents) {
    bap::Model model{.rows = std::vector(agents.front().costs.size(), bap::exactly(1)),
                     .branching = {bap::assignments()},
                     .integral_costs = true,
                     .finders = {std::make_shared<TabuSearch>(agents)}};
    for (const Agent& agent : agents)
        model.subproblems.push_back({.pricers = {std::make_shared<JobPricer>(agent)}, .uses = {0, 1}});
    return model;
}

} // namespace assignment
