#pragma once

#include "common/reader.hpp"

#include <bap/model.hpp>

namespace assignment {

struct Agent {
    std::vector<int> costs; ///< By job.
    std::vector<int> needs; ///< By job: how much of the capacity it takes.
    int capacity = 0;
};

/// The numbers of agents and of jobs, the costs by agent, the needs by agent, and the capacities. Lines may
/// end anywhere.
std::vector<Agent> read_agents(example::Reader& reader);

/// Savelsbergh's model: a row per job, and a subproblem per agent, whose columns are sets of jobs.
bap::Model make_model(const std::vector<Agent>& agents);

} // namespace assignment
