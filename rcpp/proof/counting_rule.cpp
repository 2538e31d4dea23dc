#include "rcpp/proof/counting_rule.hpp"

#include <algorithm>

namespace rcpp {

std::vector<std::size_t> anchors_among(std::size_t radii, std::size_t most) {
    std::vector<std::size_t> anchors;
    const std::size_t count = std::min(radii, most);
    for (std::size_t anchor = 0; anchor < count; ++anchor)
        anchors.push_back(count == 1 ? 0 : anchor * (radii - 1) / (count - 1));
    return anchors;
}

void drop_implied(std::vector<CountingRule>& rules) {
    const auto implies = [](const CountingRule& strong, const CountingRule& weak) {
        for (std::size_t index = 0; index < weak.weights.size(); ++index)
            if (weak.weights[index] * strong.capacity > strong.weights[index] * weak.capacity ||
                (weak.weights[index] > 0 && strong.weights[index] == 0))
                return false;
        return true;
    };
    std::vector<CountingRule> kept;
    for (CountingRule& rule : rules) {
        if (std::ranges::any_of(kept, [&](const CountingRule& other) { return implies(other, rule); }))
            continue;
        std::erase_if(kept, [&](const CountingRule& other) { return implies(rule, other); });
        kept.push_back(std::move(rule));
    }
    rules = std::move(kept);
}

} // namespace rcpp
