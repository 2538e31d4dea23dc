#include "bap/pricer.hpp"

#include "column_pool.hpp"
#include "sums.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/connected_components.hpp>

namespace bap {

double PricingProblem::reduced_cost(const Column& column) const {
    double cost = cost_weight * column.cost - bonus - value_of(column, duals);
    for (const auto& [cut, dual] : cuts)
        cost -= cut->coefficient ? dual * cut->coefficient(column) : 0;
    return cost;
}

bool PricingProblem::allows(const Column& column) const {
    std::vector<double> coefficients(ranges.size());
    for (const Entry& entry : column.entries)
        coefficients.at(entry.row) += entry.coefficient;
    return std::ranges::equal(ranges, coefficients, &Range::contains) &&
           std::ranges::all_of(pairs, [&](const Pair& pair) {
               const bool first = coefficients[pair.first] >= 1;
               const bool second = coefficients[pair.second] >= 1;
               return pair.together ? first == second : !(first && second);
           });
}

RowGroups::RowGroups(const PricingProblem& problem) : group_of(problem.duals.size()) {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> together(group_of.size());
    for (const Pair& pair : problem.pairs)
        if (pair.together)
            boost::add_edge(pair.first, pair.second, together);
    rows.resize(boost::connected_components(together, group_of.data()));
    for (std::size_t row = 0; row < group_of.size(); ++row)
        rows[group_of[row]].push_back(row);
    for (const Pair& pair : problem.pairs)
        if (!pair.together)
            conflicts.emplace_back(group_of[pair.first], group_of[pair.second]);
}

} // namespace bap
