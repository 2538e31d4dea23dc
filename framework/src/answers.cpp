#include "answers.hpp"

#include "column_pool.hpp"
#include "plugin_name.hpp"

#include <algorithm>
#include <cmath>

namespace bap {

void tidy(Pricing& pricing, const Pricer& pricer, std::optional<std::size_t> subproblem, const Model& model,
          void (*validate)(const Column&, const Model&)) {
    for (auto* columns : {&pricing.columns, &pricing.unverified}) {
        for (Column& column : *columns) {
            column = normalised(std::move(column));
            column.subproblem = subproblem.value_or(column.subproblem);
            try {
                validate(column, model);
            } catch (const std::invalid_argument& fault) {
                throw std::invalid_argument("pricer " + name_of_plugin(pricer) + ": " + fault.what());
            }
        }
    }
    if (std::isnan(pricing.least_reduced_cost.value_or(0)))
        throw std::invalid_argument("pricer " + name_of_plugin(pricer) +
                                    ": its least_reduced_cost is not a number");
}

double best_of(const Pricing& pricing, const PricingProblem& problem) {
    double least = unlimited;
    for (const auto* columns : {&pricing.columns, &pricing.unverified})
        for (const Column& column : *columns)
            least = std::min(least, problem.reduced_cost(column));
    return least;
}

double bound_of(const Pricing& pricing, const PricingProblem& problem) {
    return pricing.exact ? std::min(best_of(pricing, problem), 0.0)
                         : pricing.least_reduced_cost.value_or(-unlimited);
}

} // namespace bap
