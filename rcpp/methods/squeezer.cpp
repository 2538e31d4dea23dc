#include "rcpp/methods/squeezer.hpp"

#include "rcpp/pattern_master/assembly.hpp"

#include <utility>

namespace rcpp {
namespace {

constexpr std::int64_t few_containers = 12;

} // namespace

bool Squeezer::suits_plan() const {
    return best_.has_plan() && best_.plan().containers_used() <= few_containers;
}

bool Squeezer::run(RunLimits limits) {
    const double before = best_.cost();
    while (best_.has_plan() && !is_over(best_, limits)) {
        if (std::exchange(cost_, best_.cost()) != best_.cost())
            squeeze_.emplace(space_.catalogue, take_apart(best_.plan().layouts, space_.catalogue),
                             space_.workers, space_.random.split());
        const std::optional<std::vector<PackingUse>> plan = squeeze_.value().run(limits.budget());
        if (!plan || !best_.offer(assemble(space_.catalogue, *plan)))
            break;
    }
    return best_.cost() < before;
}

} // namespace rcpp
