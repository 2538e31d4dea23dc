#include "rcpp/pattern_master/certify.hpp"

#include "rcpp/certificate/cores.hpp"
#include "rcpp/pattern_master/formulation.hpp"

#include <algorithm>
#include <cmath>

// The master's solutions include more than plans: it may downgrade slots and deliver too much. A certificate
// speaks of plans alone, so it leaves out the branches that hold no plan.

namespace rcpp {
namespace {

class Writer {
public:
    Writer(std::span<const bap::ProofNode> proof, const Catalogue& catalogue, Certificate& certificate)
        : proof_(proof), catalogue_(catalogue), certificate_(certificate), ends_(proof.size()) {
        for (std::size_t node = proof.size(); node-- > 0;) {
            ends_[node] = node + 1;
            for (std::size_t child = 0; child < proof[node].children; ++child)
                ends_[node] = ends_[ends_[node]];
        }
    }

    void write_tree(std::size_t node) {
        if (proof_[node].children == 0) {
            certificate_.tree.emplace_back(leaf_of(proof_[node].bound.value()));
            return;
        }
        if (proof_[node].children == 1) { // says that a hole is used at most as often as its ring is wanted
            write_tree(node + 1);
            return;
        }
        std::size_t fewer = node + 1;
        std::size_t more = ends_[fewer];
        if (std::isinf(limits_of(fewer).upper) || limits_of(fewer).upper > limits_of(more).upper)
            std::swap(fewer, more);
        const auto* decision = std::get_if<bap::ClassUses>(&proof_[fewer].decisions.front());
        if (decision == nullptr) { // on a downgrade, which a plan never needs
            write_tree(fewer);
            return;
        }
        certificate_.tree.emplace_back(
            Certificate::Branch{patterns_of(decision->columns), std::llround(decision->uses.upper)});
        for (const std::size_t child : {fewer, more}) {
            path_.push_back(std::get<bap::ClassUses>(proof_[child].decisions.front()));
            write_tree(child);
            path_.pop_back();
        }
    }

private:
    [[nodiscard]] bap::Interval limits_of(std::size_t node) const {
        const bap::Decision& decision = proof_[node].decisions.front();
        const auto* uses = std::get_if<bap::ClassUses>(&decision);
        return uses != nullptr ? uses->uses : std::get<bap::VariableBounds>(decision).values;
    }

    [[nodiscard]] Certificate::Patterns patterns_of(const bap::ColumnClass& columns) const {
        Certificate::Patterns patterns =
            all_patterns_of(formulation_.region_of(columns.subproblem.value()), catalogue_);
        for (const auto& [row, range] : columns.components)
            patterns.counts.push_back(
                {catalogue_.input_type_of(Size{row - formulation_.first_slot_row()}),
                 std::max(range.least, 0),
                 range.most < bap::Range{}.most ? std::optional(range.most) : std::nullopt});
        return patterns;
    }

    [[nodiscard]] Certificate::Leaf leaf_of(const bap::DualBound& bound) const {
        const auto excess = [&](RegionId region) {
            return -std::min(bound.least_reduced_costs[region], 0.0);
        };
        const std::vector<double> zeros(certificate_.types.size());
        Certificate::Leaf leaf{zeros, zeros, {}, std::vector<double>(path_.size())};
        const Prices prices = formulation_.prices(bound.duals, bound.cost_weight);
        for (RegionId container{0}; catalogue_.is_container(container); ++container)
            leaf.container_values.push_back(prices.containers[container] + excess(container));
        for (TypeId index{0}; const Catalogue::Type& type : catalogue_.types()) {
            leaf.slot_prices[type.input_index] = prices.slots[type.size];
            leaf.hole_values[type.input_index] = bound.duals[formulation_.slot_row(type.size)] -
                                                 bound.duals[index] + excess(catalogue_.hole_of(index));
            ++index;
        }
        for (const auto& [decision, dual] : bound.further_rows) {
            const auto& uses = std::get<bap::ClassUses>(decision);
            if (const auto branch = std::ranges::find(path_, uses); branch != path_.end())
                leaf.branch_prices[static_cast<std::size_t>(branch - path_.begin())] += dual;
            else
                leaf.hole_values[catalogue_
                                     .input_type_of(formulation_.region_of(uses.columns.subproblem.value()))
                                     .value()] -= dual;
        }
        return leaf;
    }

    std::span<const bap::ProofNode> proof_;
    const Catalogue& catalogue_;
    Certificate& certificate_;
    Formulation formulation_{catalogue_};
    std::vector<std::size_t> ends_; ///< By node: the first node after its subtree.
    std::vector<bap::ClassUses> path_;
};

} // namespace

Certificate certify(std::span<const bap::ProofNode> proof, const Instance& instance,
                    const Catalogue& catalogue, const DominanceStore& store) {
    if (proof.empty() || (proof.size() == 1 && !proof.front().bound))
        return Certificate::blank(instance);
    Certificate certificate = certify_cores(instance, catalogue, store);
    Writer(proof, catalogue, certificate).write_tree(0);
    return certificate;
}

} // namespace rcpp
