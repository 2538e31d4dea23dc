#include "rcpp/oracle/dominance_store.hpp"

#include "bap/solve.hpp"
#include "rcpp/proof/refuters.hpp"

#include <algorithm>
#include <utility>

namespace rcpp {
namespace {

constexpr double work_per_comparison = 1e-5;
constexpr double work_per_comparison_and_size = 5e-7;

} // namespace

DominanceStore::DominanceStore(const Catalogue& catalogue)
    : catalogue_(catalogue),
      packings_(catalogue.regions(),
                {std::make_shared<const Packing>(Packing{Pattern::empty(catalogue.sizes()), {}})}),
      taken_(catalogue.regions()), cores_(catalogue.regions()) {}

void DominanceStore::charge(std::size_t comparisons, Budget& budget) const {
    budget.spend(
        static_cast<double>(comparisons) *
        (work_per_comparison + work_per_comparison_and_size * static_cast<double>(catalogue_.sizes())));
}

void DominanceStore::add_packing(RegionId region, Packing packing, Budget& budget) {
    const SharedPacking shared = std::make_shared<const Packing>(std::move(packing));
    const Pattern& pattern = shared->pattern;
    if (!catalogue_.users_refuters().empty() && core_below(region, pattern, budget) != nullptr)
        throw bap::PluginError(blamed(users_among(catalogue_.users_refuters())) +
                               " has refuted a pattern that has a packing");
    const auto is_higher = [&](const SharedPacking& other) { return pattern.is_below(other->pattern); };
    const auto is_lower = [&](const SharedPacking& other) { return other->pattern.is_below(pattern); };
    for (RegionId heir{0}; heir < packings_.size(); ++heir) {
        if (!catalogue_.encloses(heir, region) || pattern.size_of(0) < catalogue_.first_size(heir))
            continue;
        std::vector<SharedPacking>& known = packings_[heir];
        charge(2 * known.size(), budget);
        if (std::ranges::any_of(known, is_higher))
            continue;
        taken_[heir] -=
            static_cast<std::size_t>(std::ranges::count_if(std::span(known).first(taken_[heir]), is_lower));
        std::erase_if(known, is_lower);
        known.push_back(shared);
    }
}

void DominanceStore::add_core(RegionId region, const Pattern& core, Budget& budget) {
    if (core_below(region, core, budget) == nullptr)
        added_cores_.push_back({region, core});
    for (RegionId heir{0}; heir < cores_.size(); ++heir) {
        if (!catalogue_.encloses(region, heir) || core.size_of(0) < catalogue_.first_size(heir) ||
            core_below(heir, core, budget) != nullptr)
            continue;
        std::erase_if(cores_[heir], [&](const Pattern& other) { return core.is_below(other); });
        cores_[heir].push_back(core);
    }
}

std::vector<RegionPattern> DominanceStore::proven_cores() const {
    std::vector<RegionPattern> standing;
    std::ranges::copy_if(added_cores_, std::back_inserter(standing), [&](const RegionPattern& core) {
        return std::ranges::count(cores_[core.region], core.pattern) > 0;
    });
    return standing;
}

SharedPacking DominanceStore::closest_packing(RegionId region, const Pattern& pattern, Budget& budget) const {
    const std::vector<SharedPacking>& known = packings_[region];
    charge(known.size(), budget);
    const SharedPacking* closest = &known.front();
    int longest = 0;
    for (const SharedPacking& packing : known) {
        if (const int length = pattern.prefix_below(packing->pattern); length >= longest) {
            longest = length;
            closest = &packing;
        }
    }
    return *closest;
}

const Pattern* DominanceStore::core_below(RegionId region, const Pattern& pattern, Budget& budget) const {
    charge(cores_[region].size(), budget);
    const auto core =
        std::ranges::find_if(cores_[region], [&](const Pattern& each) { return each.is_below(pattern); });
    return core == cores_[region].end() ? nullptr : &*core;
}

Verdict DominanceStore::verdict(RegionId region, const Pattern& pattern, Budget& budget) const {
    if (core_below(region, pattern, budget) != nullptr)
        return Verdict::does_not_fit;
    charge(packings_[region].size(), budget);
    const auto is_higher = [&](const SharedPacking& packing) { return pattern.is_below(packing->pattern); };
    return std::ranges::any_of(packings_[region], is_higher) ? Verdict::fits : Verdict::unknown;
}

std::vector<RegionPattern> DominanceStore::take_new_patterns() {
    std::vector<RegionPattern> patterns;
    for (RegionId region{0}; region < packings_.size(); ++region)
        for (; taken_[region] < packings_[region].size(); ++taken_[region])
            patterns.push_back({region, packings_[region][taken_[region]]->pattern});
    return patterns;
}

} // namespace rcpp
