#include "rcpp/oracle/enumeration.hpp"

#include <algorithm>
#include <utility>

namespace rcpp {
namespace {

constexpr struct {
    double first_effort = 2;
    double effort_growth = 3;
    double efforts_per_hole = 30; ///< In a round, so that no hole keeps the others waiting.
} tuning;

constexpr double work_per_test = 3e-5;
constexpr double work_per_weight = 1e-6;
constexpr double work_per_listed_count = 1e-3; ///< This limits the list's memory too.
constexpr double rounding = 1e-9;

} // namespace

Enumeration::Enumeration(Oracle& oracle, RegionId hole, Counts most)
    : oracle_(&oracle), hole_(hole), most_(std::move(most)), counts_(most_.size()),
      pattern_(Pattern::empty(oracle.catalogue().sizes())) {
    const Catalogue& catalogue = oracle.catalogue();
    const Size first = catalogue.first_size(hole);
    for (std::size_t type = 0; type < most_.size(); ++type)
        if (catalogue.types()[type].size < first)
            most_[type] = 0;
    if (first < catalogue.sizes())
        rules_ = catalogue.rules(hole, catalogue.radii().subspan(first));
    for (CountingRule& rule : rules_)
        rule.weights.insert(rule.weights.begin(), first, 0);
}

bool Enumeration::decide_all(double effort, Budget& budget) {
    bool decided = true;
    const auto decide = [&] {
        Budget share = budget.part(effort);
        decided = oracle_->decide(hole_, pattern_, share).verdict != Verdict::unknown && decided;
    };
    return walk(Family::unrefuted, 0, decide, budget) && decided;
}

bool Enumeration::list(Verdict verdict, std::vector<Counts>& found, Budget& budget) {
    const Family family = verdict == Verdict::fits ? Family::packed : Family::unrefuted;
    const auto keep_if_highest = [&] {
        for (std::size_t type = counts_.size(); type-- > 0;)
            if (admits_more(family, type, budget))
                return;
        if (verdict == Verdict::fits || !admits(Family::packed, budget)) {
            found.push_back(counts_);
            budget.spend(work_per_listed_count * static_cast<double>(counts_.size()));
        }
    };
    return walk(family, 0, keep_if_highest, budget);
}

/// Visits each pattern of the family that has the present counts before `type`, and all that it can of the
/// last type. A visit may take patterns out of the family.
bool Enumeration::walk(Family family, std::size_t type, const std::function<void()>& visit, Budget& budget) {
    if (type == counts_.size()) {
        visit();
        return !budget.exhausted();
    }
    const bool is_last = type + 1 == counts_.size();
    bool in_time = true;
    for (fill_up(family, type, budget);; add(type, -1)) {
        if (admits(family, budget)) {
            in_time = walk(family, type + 1, visit, budget);
            if (!in_time || (is_last && admits(family, budget)))
                break;
        }
        if (counts_[type] == 0)
            break;
    }
    add(type, -counts_[type]);
    return in_time;
}

/// Finds the type's greatest count in doubling and halving steps, since it may be a million.
void Enumeration::fill_up(Family family, std::size_t type, Budget& budget) {
    bool is_rising = true;
    for (int step = 1; step > 0; step = is_rising ? 2 * step : step / 2) {
        add(type, step);
        if (counts_[type] > most_[type] || !admits(family, budget)) {
            add(type, -step);
            is_rising = false;
        }
    }
}

bool Enumeration::admits(Family family, Budget& budget) const {
    if (family == Family::packed)
        return pattern_.is_below(oracle_->store().closest_packing(hole_, pattern_, budget)->pattern);
    budget.spend(work_per_test + work_per_weight * static_cast<double>(rules_.size() * pattern_.sizes()));
    const auto is_broken = [&](const CountingRule& rule) {
        return pattern_.total(rule.weights) > rule.capacity * (1 + rounding);
    };
    return oracle_->store().core_below(hole_, pattern_, budget) == nullptr &&
           std::ranges::none_of(rules_, is_broken);
}

bool Enumeration::admits_more(Family family, std::size_t type, Budget& budget) {
    add(type, 1);
    const bool admitted = counts_[type] <= most_[type] && admits(family, budget);
    add(type, -1);
    return admitted;
}

void Enumeration::add(std::size_t type, int change) {
    counts_[type] += change;
    pattern_.add(oracle_->catalogue().types()[type].size, change);
}

/// Small holes go first, since their packings pass to the larger ones.
std::vector<RegionId> enumerate_holes(Oracle& oracle, const Enumeration::Counts& most, Budget& budget,
                                      const std::function<bool(RegionId)>& on_decided) {
    std::vector<RegionId> open;
    for (std::size_t type = most.size(); type-- > 0;)
        open.push_back(oracle.catalogue().hole_of(TypeId{type}));
    for (double effort = tuning.first_effort; !open.empty() && !budget.exhausted();
         effort *= tuning.effort_growth) {
        std::erase_if(open, [&](RegionId hole) {
            Budget share = budget.part(tuning.efforts_per_hole * effort);
            return !share.exhausted() && Enumeration(oracle, hole, most).decide_all(effort, share) &&
                   on_decided(hole);
        });
    }
    return open;
}

} // namespace rcpp
