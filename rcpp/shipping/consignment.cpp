#include "rcpp/shipping/consignment.hpp"

#include "rcpp/model/costs.hpp"

namespace rcpp {

Consignment::Consignment(const Yard& yard, Logbook& log)
    : yard_(yard), log_(log), plan_{yard.instance().containers,
                                    {},
                                    0,
                                    Certificate::blank(yard.instance()),
                                    yard.instance().rules} {
    if (!yard.largest_first().empty())
        raise_bound(Costs(plan_.containers).least_cost(), plan_.certificate);
}

bool Consignment::offer(std::vector<Stowage> stowages, bool is_even) {
    const double cost = cost_of(fleet_of(stowages, yard_));
    if (cost >= cost_)
        return false;
    stowages_ = std::move(stowages);
    is_even_ = is_even;
    set_cost(cost);
    return true;
}

void Consignment::raise_bound(double lower_bound, std::optional<Certificate> certificate) {
    if (lower_bound <= plan_.lower_bound)
        return;
    plan_.lower_bound = lower_bound;
    plan_.certificate = std::move(certificate);
    log_.set_best(cost_, lower_bound);
}

void Consignment::set_cost(double cost) {
    cost_ = cost;
    log_.set_best(cost_, plan_.lower_bound);
    log_.report();
}

double Consignment::cost_of(const Counts& fleet) const {
    Plan plan{plan_.containers, {}};
    for (std::size_t container = 0; container < fleet.size(); ++container)
        plan.layouts.push_back({fleet[container], {}, container});
    return plan.cost();
}

Plan Consignment::plan_with(std::vector<Layout> layouts) const {
    Plan plan = plan_;
    plan.layouts = std::move(layouts);
    return plan;
}

} // namespace rcpp
