#include "rcpp/certificate/confirm.hpp"

#include "rcpp/certificate/coarse.hpp"
#include "rcpp/certificate/pattern_values.hpp"
#include "rcpp/certificate/sections.hpp"
#include "rcpp/model/containers.hpp"
#include "rcpp/model/shipment.hpp"
#include "rcpp/model/type_label.hpp"
#include "rcpp/support/printable.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

namespace rcpp {
namespace {

using Outcome = BoundCheck::Outcome;

/// The knapsack search rounds its result up, as it did for the stated values. It starts this far below them.
constexpr double restated_rounding = 1e-12;

void require_same_instance(const Certificate& certificate, const Instance& instance) {
    if (certificate.containers != instance.containers)
        throw CertificateFault("the certificate was made for another instance, with the container " +
                               names_of(certificate.containers));
    if (certificate.rules != instance.rules)
        throw CertificateFault("the certificate was made for another instance, with the rules: " +
                               certificate.rules.name());
    if (certificate.types.size() != instance.types.size())
        throw CertificateFault(fmt::format("the certificate was made for another instance, with {} types",
                                           certificate.types.size()));
    if (const auto [type, given] = std::ranges::mismatch(certificate.types, instance.types);
        type != certificate.types.end())
        throw CertificateFault(
            fmt::format("the certificate was made for another instance, in which {} has a demand of {} "
                        "and radii of {} and {}, and weighs {}",
                        label_of(*given, given - instance.types.begin()), type->demand, type->inner_radius,
                        type->outer_radius, type->weight));
    if (const auto [type, given] = std::ranges::mismatch(certificate.types, instance.types, {},
                                                         &RingType::length, &RingType::length);
        type != certificate.types.end() && is_shipment(instance.containers))
        throw CertificateFault(
            fmt::format("the certificate was made for another instance, in which {} is {} long",
                        label_of(*given, given - instance.types.begin()), type->length));
}

/// The leaf's values as they turn out.
std::vector<double> derived_values(const PlacedLeaf& placed, const Catalogue& catalogue,
                                   PatternValues& patterns, Budget& budget) {
    std::vector<PatternValues::Bonus> bonuses;
    for (std::size_t depth = 0; const PlacedLeaf::Step& step : placed.path) {
        const double price = placed.leaf->branch_prices[depth++];
        const bool forbids = !step.is_more && step.branch->uses <= 0;
        if (price != 0 || forbids)
            bonuses.push_back({&step.branch->patterns, forbids ? -bap::unlimited : price});
    }
    std::vector<double> values = placed.stated_values(catalogue);
    RegionId region{0};
    for (std::size_t index = 0, depth = 0; index < values.size(); ++index, ++region) {
        if (region == catalogue.regions())
            region = catalogue.first_hole();
        depth += region == catalogue.first_hole() && !placed.leaf->deeper.empty() ? 1 : 0;
        values[index] =
            patterns.greatest(region, placed.slot_prices(catalogue, depth), bonuses,
                              values[index] - restated_rounding * std::abs(values[index]), budget);
    }
    return values;
}

/// The search for the least cost may give up for some values, and finish for slightly greater ones. So if it
/// falls short of the `bound`, it is repeated with the values that the bound was claimed for.
double proven_cost(const PlacedLeaf& placed, const Catalogue& catalogue, const Costs& costs,
                   std::span<const double> values, double bound) {
    const double cost = placed.least_cost(catalogue, costs, values);
    if (cost >= bound)
        return cost;
    std::vector<double> greater = placed.padded_values(catalogue);
    for (RegionId region{0}; region < greater.size(); ++region)
        greater[region] = std::max(values[region], greater[region]);
    return std::max(cost, placed.least_cost(catalogue, costs, greater));
}

void require_bound(double bound, double proven, std::string_view source) {
    if (!(proven >= bound))
        throw CertificateFault(
            fmt::format("the lower bound is {}, but {} prove only {}", bound, source, proven));
}

/// `catalogue` is that of the certificate's instance.
BoundCheck confirm_tree(const Certificate& certificate, const Catalogue& catalogue, double bound,
                        const Workers& workers, Budget& budget) {
    if (certificate.tree.empty())
        throw CertificateFault(
            fmt::format("the lower bound is {}, but the certificate has no prices", bound));
    const Costs costs(certificate.containers);
    const auto proven_by = [&](const PlacedLeaf& placed, std::span<const double> values) {
        return std::max(proven_cost(placed, catalogue, costs, values, bound),
                        catalogue.sizes() > 0 ? costs.least_cost() : 0);
    };
    const std::vector<PlacedLeaf> leaves = leaves_of(certificate);
    for (const PlacedLeaf& placed : leaves)
        require_bound(bound, proven_by(placed, placed.stated_values(catalogue)), "the certificate's prices");

    PatternValues patterns(catalogue, certificate.cores, workers);
    for (const PlacedLeaf& placed : leaves) {
        const std::vector<double> values = derived_values(placed, catalogue, patterns, budget);
        if (budget.exhausted())
            return {Outcome::out_of_time, {}, patterns.cores_proven(), budget.spent()};
        require_bound(bound, proven_by(placed, values),
                      "some pattern is worth more than the certificate says, so its prices");
    }
    return {Outcome::confirmed, {}, patterns.cores_proven(), budget.spent()};
}

BoundCheck confirm_weights(const Certificate& certificate, const Catalogue& catalogue, double bound,
                           const Workers& workers, Budget& budget) {
    Certificate alone = certificate;
    alone.tree.clear();
    if (claimable_bound(alone, catalogue) >= bound)
        return {Outcome::confirmed};
    require_bound(bound, claimable_bound(certificate, catalogue), "the weights");

    // So there is a single leaf, and the bound rests on its values.
    const PlacedLeaf placed = leaves_of(certificate).front();
    PatternValues patterns(catalogue, certificate.cores, workers);
    const std::vector<double> values = derived_values(placed, catalogue, patterns, budget);
    if (budget.exhausted())
        return {Outcome::out_of_time, {}, patterns.cores_proven(), budget.spent()};
    if (!std::ranges::equal(values, placed.padded_values(catalogue), std::less_equal{}))
        throw CertificateFault("some pattern is worth more than the certificate says");
    return {Outcome::confirmed, {}, patterns.cores_proven(), budget.spent()};
}

/// Only the weights say anything of a shipment directly. All else is about its cross-sections.
BoundCheck confirm_shipment(const Certificate& certificate, const Instance& instance, double bound,
                            const Workers& workers, Budget& budget) {
    if (!certificate.planes) {
        if (!certificate.tree.empty() || certificate.coarse)
            throw CertificateFault("the certificate is about cross-sections, but has no planes");
        require_bound(bound, claimable_bound(certificate, Catalogue(instance)), "the weights");
        return {Outcome::confirmed};
    }
    const Sections sections(instance, certificate.planes->crossings, certificate.planes->costs);
    require_bound(bound, sections.shipment_bound(certificate.planes->lower_bound), "the planes");
    const Instance& easier = sections.instance();
    Certificate proof = certificate;
    proof.containers = easier.containers;
    proof.types = easier.types;
    proof.planes.reset();
    return confirm({easier.containers, {}, certificate.planes->lower_bound, std::move(proof), easier.rules},
                   easier, workers, budget);
}

} // namespace

BoundCheck confirm(const Plan& plan, const Instance& instance, const Workers& workers, Budget& budget) {
    const Catalogue catalogue(instance);
    const double trivial_bound = catalogue.sizes() > 0 ? Costs(instance.containers).least_cost() : 0;
    if (!plan.certificate)
        return {plan.lower_bound <= trivial_bound ? Outcome::confirmed : Outcome::no_certificate};
    const Certificate& certificate = *plan.certificate;
    try {
        require_same_instance(certificate, instance);
        if (plan.lower_bound <= trivial_bound)
            return {Outcome::confirmed};
        if (is_shipment(instance.containers))
            return confirm_shipment(certificate, instance, plan.lower_bound, workers, budget);
        if (const std::optional<Certificate::Coarse>& coarse = certificate.coarse) {
            const Instance easier = coarse_instance(instance, coarse->classes);
            return confirm_tree({easier.containers, easier.types, coarse->cores, coarse->tree, easier.rules},
                                Catalogue(easier, RuleDetail::fine), plan.lower_bound, workers, budget);
        }
        if (!certificate.weight_prices.empty())
            return confirm_weights(certificate, catalogue, plan.lower_bound, workers, budget);
        return confirm_tree(certificate, catalogue, plan.lower_bound, workers, budget);
    } catch (const CertificateFault& fault) {
        if (certificate.refuters.empty())
            return {Outcome::rejected, fault.what()};
        return {Outcome::rejected,
                fmt::format("{}; it may rest on the refuter {}, which a check does not use", fault.what(),
                            printable(fmt::format("{}", fmt::join(certificate.refuters, " or "))))};
    }
}

} // namespace rcpp
