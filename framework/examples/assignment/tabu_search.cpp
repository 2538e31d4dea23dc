#include "assignment/tabu_search.hpp"

#include <algorithm>
#include <utility>

namespace assignment {
namespace {

constexpr int most_moves = 300;
constexpr int tenure = 5;
constexpr double price_growth = 1.15;
constexpr double price_decay = 0.9;
constexpr double work_per_swap = 2e-6;

class Walk {
public:
    Walk(const std::vector<Agent>& agents, const bap::Relaxation& relaxation)
        : agents_(agents), owners_(relaxation.duals.size()), excess_(agents.size()),
          prices_(agents.size(), 2), free_from_(agents.size(), std::vector<int>(owners_.size())) {
        std::vector shares(owners_.size(), std::vector<double>(agents.size()));
        for (const auto& [column, value] : relaxation.columns)
            for (const bap::Entry& entry : column.entries)
                shares[entry.row][column.subproblem] += value;
        std::ranges::transform(agents, excess_.begin(), [](const Agent& agent) { return -agent.capacity; });
        for (std::size_t job = 0; job < owners_.size(); ++job) {
            owners_[job] =
                static_cast<std::size_t>(std::ranges::max_element(shares[job]) - shares[job].begin());
            excess_[owners_[job]] += agents[owners_[job]].needs[job];
            cost_ += agents[owners_[job]].costs[job];
        }
    }

    /// Makes the best move that takes no job back to where it has just been.
    void step(bap::Budget& budget) {
        ++moves_;
        struct {
            double change = bap::unlimited;
            std::size_t job = 0;
            std::size_t agent = 0;
            std::size_t other = 0; ///< The job that goes the other way, or `job` itself.
        } best;
        for (std::size_t job = 0; job < owners_.size(); ++job) {
            const std::size_t from = owners_[job];
            const Agent& giver = agents_[from];
            const auto consider = [&](std::size_t to, std::size_t other) {
                if (to == from || free_from_[to][job] > moves_ ||
                    (other != job && free_from_[from][other] > moves_))
                    return;
                const Agent& taker = agents_[to];
                const int back = other != job ? 1 : 0;
                const double change = taker.costs[job] - giver.costs[job] +
                                      back * (giver.costs[other] - taker.costs[other]) +
                                      penalty(from, back * giver.needs[other] - giver.needs[job]) +
                                      penalty(to, taker.needs[job] - back * taker.needs[other]);
                if (change < best.change)
                    best = {change, job, to, other};
            };
            for (std::size_t to = 0; to < agents_.size(); ++to)
                consider(to, job);
            for (std::size_t other = 0; other < job; ++other)
                consider(owners_[other], other);
        }
        budget.spend(work_per_swap * static_cast<double>(owners_.size() * owners_.size()));
        if (best.change == bap::unlimited)
            return;
        if (best.other != best.job)
            give(best.other, owners_[best.job]);
        give(best.job, best.agent);
        const bool all_fit = fits();
        for (std::size_t agent = 0; agent < agents_.size(); ++agent)
            prices_[agent] *= excess_[agent] > 0 ? price_growth : (all_fit ? price_decay : 1);
    }

    [[nodiscard]] bool fits() const { return std::ranges::max(excess_) <= 0; }
    [[nodiscard]] double cost() const { return cost_; }

    [[nodiscard]] bap::Solution solution() const {
        bap::Solution solution;
        for (std::size_t agent = 0; agent < agents_.size(); ++agent)
            solution.columns.push_back({{.subproblem = agent}, 1});
        for (std::size_t job = 0; job < owners_.size(); ++job) {
            bap::Column& column = solution.columns[owners_[job]].column;
            column.cost += agents_[owners_[job]].costs[job];
            column.entries.push_back({job});
        }
        return solution;
    }

private:
    [[nodiscard]] double penalty(std::size_t agent, int more) const {
        return prices_[agent] * (std::max(excess_[agent] + more, 0) - std::max(excess_[agent], 0));
    }

    void give(std::size_t job, std::size_t to) {
        const std::size_t from = std::exchange(owners_[job], to);
        excess_[from] -= agents_[from].needs[job];
        excess_[to] += agents_[to].needs[job];
        cost_ += agents_[to].costs[job] - agents_[from].costs[job];
        free_from_[from][job] = moves_ + tenure + moves_ % tenure;
    }

    const std::vector<Agent>& agents_;
    std::vector<std::size_t> owners_; ///< By job.
    std::vector<int> excess_;         ///< By agent: its load less its capacity.
    std::vector<double> prices_;      ///< By agent, for a unit of overload.
    std::vector<std::vector<int>>
        free_from_; ///< By agent and job: the move from which it may take the job again.
    double cost_ = 0;
    int moves_ = 0;
};

} // namespace

std::optional<bap::Solution> TabuSearch::find(const bap::Relaxation& relaxation,
                                              const std::optional<bap::Solution>& /*best*/,
                                              bap::Budget& budget) {
    Walk walk(agents_, relaxation);
    std::optional<bap::Solution> found;
    double least = bap::unlimited;
    for (int move = 0; move < most_moves && !budget.deadline().passed(); ++move) {
        if (walk.fits() && walk.cost() < least) {
            least = walk.cost();
            found = walk.solution();
        }
        walk.step(budget);
    }
    return found;
}

} // namespace assignment
