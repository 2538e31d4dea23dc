#include "assignment/model.hpp"
#include "property.hpp"

#include <bap/bap.hpp>

namespace assignment {
namespace {

/// Tries every agent for this job and for each later one.
double cheapest_from(std::size_t job, std::vector<Agent>& agents) {
    if (job == agents.front().costs.size())
        return 0;
    double best = bap::unlimited;
    for (Agent& agent : agents) {
        agent.capacity -= agent.needs[job];
        if (agent.capacity >= 0)
            best = std::min(best, agent.costs[job] + cheapest_from(job + 1, agents));
        agent.capacity += agent.needs[job];
    }
    return best;
}

TEST(Assignment, AgreesWithBruteForce) {
    rc::detail::checkGTest([] {
        std::vector<Agent> agents(draw(1, 4));
        const int jobs = draw(0, 10);
        for (Agent& agent : agents) {
            for (int job = 0; job < jobs; ++job) {
                agent.needs.push_back(draw(0, 20));
                agent.costs.push_back(30 - agent.needs.back() + draw(0, 5));
            }
            agent.capacity = draw(5, 12) * jobs / static_cast<int>(agents.size());
        }
        const double optimum = cheapest_from(0, agents);
        const bap::Result result =
            bap::solve(make_model(agents),
                       {.work_limit = 1e4, .primal_heuristics = draw(0, 1) > 0, .check_plugins = true});
        RC_ASSERT(result.status ==
                  (optimum < bap::unlimited ? bap::Status::optimal : bap::Status::infeasible));
        RC_ASSERT(result.progress.objective == optimum);
        RC_CLASSIFY(result.progress.nodes > 1, "branched");
    });
}

} // namespace
} // namespace assignment
