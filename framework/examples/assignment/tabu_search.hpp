#pragma once

#include "assignment/model.hpp"

#include <bap/solution_finder.hpp>

namespace assignment {

/// Gives each job to the agent that has most of it in the LP, and then moves and swaps jobs. An agent may be
/// overloaded on the way, at a price that rises for as long as it is.
class TabuSearch final : public bap::SolutionFinder {
public:
    explicit TabuSearch(std::vector<Agent> agents) : agents_(std::move(agents)) {}

    std::optional<bap::Solution> find(const bap::Relaxation& relaxation,
                                      const std::optional<bap::Solution>& best, bap::Budget& budget) override;

private:
    std::vector<Agent> agents_;
};

} // namespace assignment
