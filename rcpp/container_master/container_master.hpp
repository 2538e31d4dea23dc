#pragma once

#include "rcpp/container_master/container_pricer.hpp"

namespace rcpp {

/// The container master for one search: its formulation, its plug-ins, and the way back to plans and bounds.
class ContainerMaster {
public:
    /// `hints` are layouts that break a payload or the limit on nesting, and whose rings are worth choosing
    /// from. `start` is a plan, or is empty. The instance and the oracle must outlive this, and this its
    /// models.
    ContainerMaster(const Instance& instance, Oracle& oracle, std::span<const Layout> hints,
                    std::span<const Layout> start);

    ContainerMaster(const ContainerMaster&) = delete;
    ContainerMaster& operator=(const ContainerMaster&) = delete;
    ~ContainerMaster() = default;

    /// Looks for plans and for a bound. The pricers cannot obey most branchings, so the tree raises no bound.
    [[nodiscard]] bap::Model bounding_model(Random random);

    /// Looks for plans alone.
    [[nodiscard]] bap::Model heuristic_model(Random random);

    [[nodiscard]] std::vector<Layout> layouts_of(const bap::Solution& solution) const {
        return formulation_.layouts_of(solution);
    }

    /// Of the best bound so far. Its tree is empty if there is none.
    [[nodiscard]] Certificate certificate() const;

    /// The same point in the pattern master, with slots priced by the known packings.
    [[nodiscard]] bap::Relaxation as_patterns(const bap::Relaxation& relaxation) const;

private:
    [[nodiscard]] bap::Model model_priced_by(const std::shared_ptr<bap::Pricer>& pricer) const;

    const Instance& instance_;
    Oracle& oracle_;
    ContainerFormulation formulation_;
    std::shared_ptr<ContainerPricer> pricer_;
    bap::Solution start_;
};

} // namespace rcpp
