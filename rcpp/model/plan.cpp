#include "rcpp/plan.hpp"

#include "rcpp/model/costs.hpp"

namespace rcpp {

std::int64_t Plan::containers_used() const {
    std::int64_t used = 0;
    for (const Layout& layout : layouts)
        used += layout.count;
    return used;
}

std::vector<std::int64_t> Plan::uses() const {
    std::vector<std::int64_t> uses(containers.size());
    for (const Layout& layout : layouts)
        uses.at(layout.container) += layout.count;
    return uses;
}

double Plan::cost() const {
    const Costs costs(containers);
    double steps = 0;
    for (std::size_t container = 0; const std::int64_t count : uses())
        steps += static_cast<double>(count) * costs.steps(container++);
    return costs.cost_of(steps);
}

} // namespace rcpp
