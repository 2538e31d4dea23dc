#include "rcpp/container_master/container_verifier.hpp"

#include <algorithm>
#include <numeric>

namespace rcpp {

bap::Verification ContainerVerifier::verify(const bap::Column& column, Budget& budget) {
    const std::vector<bap::ColumnUse> parts = formulation_.parts_of(column);
    const Counts counts = formulation_.counts_of(column);
    const double weight = std::inner_product(counts.begin(), counts.end(), catalogue_.weights().begin(), 0.0);
    bap::Verification all{weight <= catalogue_.containers()[column.subproblem].packing_payload()
                              ? bap::Verdict::feasible
                              : bap::Verdict::unknown};
    for (std::size_t left = parts.size(); left > 0; --left) { // the small holes first, which are easy
        Budget share = budget.part(budget.left() / static_cast<double>(left));
        bap::Verification part = patterns_.verify(parts[left - 1].column, share);
        if (part.verdict == bap::Verdict::infeasible) {
            return {part.verdict, [this, refutes = std::move(part.also_refutes)](const bap::Column& other) {
                        return std::ranges::any_of(formulation_.parts_of(other), refutes,
                                                   &bap::ColumnUse::column);
                    }};
        }
        if (part.verdict == bap::Verdict::unknown)
            all.verdict = part.verdict;
    }
    return all;
}

} // namespace rcpp
