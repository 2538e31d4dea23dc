#include "rcpp/container_master/container_master.hpp"

#include "rcpp/certificate/cores.hpp"
#include "rcpp/container_master/container_heuristic.hpp"
#include "rcpp/container_master/container_verifier.hpp"
#include "rcpp/model/contents.hpp"

namespace rcpp {

ContainerMaster::ContainerMaster(const Instance& instance, Oracle& oracle, std::span<const Layout> hints,
                                 std::span<const Layout> start)
    : instance_(instance), oracle_(oracle), formulation_(oracle, instance.types.size()),
      pricer_(std::make_shared<ContainerPricer>(instance, oracle, formulation_)) {
    for (const Layout& layout : hints)
        formulation_.add(cut_to_depth(layout, instance.rules));
    for (const Layout& layout : start)
        start_.columns.push_back(
            {formulation_.column(formulation_.add(layout), formulation_.counts_of(layout)), layout.count});
}

bap::Model ContainerMaster::model_priced_by(const std::shared_ptr<bap::Pricer>& pricer) const {
    bap::Model model = formulation_.skeleton();
    if (!start_.columns.empty())
        model.start = start_;
    for (bap::Subproblem& container : model.subproblems)
        container.pricers = {pricer};
    return model;
}

bap::Model ContainerMaster::bounding_model(Random random) {
    bap::Model model = model_priced_by(pricer_);
    model.heuristics = {std::make_shared<ContainerHeuristic>(oracle_, formulation_, random,
                                                             ContainerHeuristic::Scope::all_containers)};
    model.verifier = std::make_shared<ContainerVerifier>(oracle_, formulation_);
    return model;
}

bap::Model ContainerMaster::heuristic_model(Random random) {
    return model_priced_by(std::make_shared<ContainerHeuristic>(oracle_, formulation_, random,
                                                                ContainerHeuristic::Scope::own_container));
}

Certificate ContainerMaster::certificate() const {
    Certificate certificate = certify_cores(instance_, oracle_.catalogue(), oracle_.store());
    if (const std::optional<Certificate::Leaf>& leaf = pricer_->best_leaf())
        certificate.tree.emplace_back(*leaf);
    return certificate;
}

bap::Relaxation ContainerMaster::as_patterns(const bap::Relaxation& relaxation) const {
    Budget free(bap::unlimited);
    const auto best = BestPatterns::at(formulation_.ring_prices(relaxation.duals), oracle_.catalogue(),
                                       oracle_.store(), BestPatterns::Among::packed, free);
    bap::Relaxation by_patterns{.objective = relaxation.objective,
                                .duals =
                                    Formulation(oracle_.catalogue()).duals(best.value().levels[0].prices)};
    for (const auto& [column, value] : relaxation.columns)
        for (const auto& [part, uses] : formulation_.parts_of(column))
            by_patterns.columns.push_back({part, value * static_cast<double>(uses)});
    return by_patterns;
}

} // namespace rcpp
