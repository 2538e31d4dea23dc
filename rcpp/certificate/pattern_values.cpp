#include "rcpp/certificate/pattern_values.hpp"

#include "rcpp/bounds/area.hpp"
#include "rcpp/bounds/region_knapsack.hpp"
#include "rcpp/model/limits.hpp"
#include "rcpp/oracle/fitting.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace rcpp {
namespace {

constexpr double work_per_case = 1e-3;
constexpr double value_rounding = 1e-15;
constexpr std::size_t most_bonuses = 2000; ///< Each is a level of recursion.

} // namespace

struct PatternValues::Question {
    RegionId region;
    std::span<const double> slot_prices;
    double least;
};

PatternValues::PatternValues(const Catalogue& catalogue, std::span<const Certificate::Patterns> cores,
                             const Workers& workers)
    : catalogue_(catalogue), workers_(workers), proven_(catalogue) {
    for (const Certificate::Patterns& core : cores) {
        Pattern pattern = Pattern::empty(catalogue.sizes());
        for (const Certificate::Count& count : core.counts) {
            if (count.least < 0 || count.least > 4 * limits::rings_in_layouts - pattern.circles())
                throw CertificateFault(fmt::format("core {} has a count out of range", stated_.size()));
            pattern.add(catalogue.types()[index_of(count.type)].size, count.least);
        }
        if (pattern.circles() == 0)
            throw CertificateFault(fmt::format("core {} has no circles", stated_.size()));
        stated_.push_back({region_of(core), std::move(pattern)});
    }
}

TypeId PatternValues::index_of(std::size_t input_type) const {
    const auto types = catalogue_.types();
    const auto type = std::ranges::find(types, input_type, &Catalogue::Type::input_index);
    if (type == types.end())
        throw CertificateFault(
            fmt::format("the certificate names type {}, which is not in demand", input_type));
    return TypeId(type - types.begin());
}

RegionId PatternValues::region_of(const Certificate::Patterns& patterns) const {
    if (patterns.hole)
        return catalogue_.hole_of(index_of(*patterns.hole));
    if (!catalogue_.is_container(RegionId{patterns.container}))
        throw CertificateFault(
            fmt::format("the certificate names container {}, which does not exist", patterns.container));
    return RegionId{patterns.container};
}

double PatternValues::greatest(RegionId region, std::span<const double> prices,
                               std::span<const Bonus> bonuses, double least, Budget& budget) {
    std::vector<Bonus> own;
    std::ranges::copy_if(bonuses, std::back_inserter(own),
                         [&](const Bonus& bonus) { return region_of(*bonus.patterns) == region; });
    if (own.size() > most_bonuses)
        throw CertificateFault("the certificate's tree is too deep");
    const Question question{region, prices, least};
    const std::vector counts(catalogue_.sizes(), bap::Range{.least = 0});
    return std::max(least, greatest_within(question, counts, own, 0, budget));
}

/// Cuts the ranges into those that the first bonus covers and those that it does not.
double PatternValues::greatest_within(const Question& question, std::vector<bap::Range> counts,
                                      std::span<const Bonus> bonuses, double bonus, Budget& budget) {
    budget.spend(work_per_case);
    if (budget.exhausted())
        return bap::unlimited;
    if (bonuses.empty()) {
        const double slots = greatest_slots(question, counts, question.least - bonus, budget);
        return slots + bonus + value_rounding * (std::abs(slots) + std::abs(bonus));
    }
    double greatest = -bap::unlimited;
    for (const Certificate::Count& count : bonuses.front().patterns->counts) {
        bap::Range& range = counts[catalogue_.types()[index_of(count.type)].size];
        const bap::Range uncut = range;
        const auto outside = [&](bap::Range part) {
            range = part;
            greatest =
                std::max(greatest, greatest_within(question, counts, bonuses.subspan(1), bonus, budget));
        };
        const int most = count.most.value_or(uncut.most);
        if (count.least > uncut.least)
            outside({uncut.least, std::min(uncut.most, count.least - 1)});
        if (most < uncut.most)
            outside({std::max(uncut.least, most + 1), uncut.most});
        range = {std::max(uncut.least, count.least), std::min(uncut.most, most)};
        if (range.least > range.most)
            return greatest;
    }
    const double amount = bonuses.front().amount;
    if (amount == -bap::unlimited)
        return greatest;
    const double sum = std::nextafter(bonus + amount, bap::unlimited);
    return std::max(greatest, greatest_within(question, std::move(counts), bonuses.subspan(1), sum, budget));
}

double PatternValues::greatest_slots(const Question& question, std::span<const bap::Range> counts,
                                     double least, Budget& budget) {
    // With a thousand sizes, making the other counting rules for every hole would take seconds.
    if (value_by_area(catalogue_, question.region, question.slot_prices) <= least)
        return least;
    Knapsack knapsack = knapsack_of(catalogue_, question.region, question.slot_prices, counts);
    knapsack.break_even = least;
    knapsack.least_gain = 0;
    for (;;) {
        knapsack.cores = proven_.cores(question.region);
        const KnapsackResult result = solve_knapsack(knapsack, budget);
        if (result.patterns.empty() || !exclude(question.region, result.patterns.back(), budget))
            return result.upper_bound;
    }
}

/// Proves the stated core with the fewest circles that is below the pattern. Returns whether there was one.
bool PatternValues::exclude(RegionId region, const Pattern& pattern, Budget& budget) {
    std::optional<std::size_t> best;
    for (std::size_t index = 0; index < stated_.size(); ++index) {
        const RegionPattern& core = stated_[index];
        if (catalogue_.encloses(core.region, region) && core.pattern.is_below(pattern) &&
            (!best || core.pattern.circles() < stated_[*best].pattern.circles()))
            best = index;
    }
    return best && prove(*best, budget);
}

bool PatternValues::prove(std::size_t core, Budget& budget) {
    const auto& [region, pattern] = stated_[core];
    const CircleSet circles{{catalogue_.radii().begin(), catalogue_.radii().end()}, pattern};
    Fitting fitting(catalogue_.region(region), circles, catalogue_.tolerance(), workers_, Random(core));
    fitting.expect_no_fit();
    const Verdict verdict = fitting.run(budget);
    if (verdict == Verdict::fits)
        throw CertificateFault(fmt::format("core {} of the certificate is false: its circles fit", core));
    if (verdict == Verdict::unknown && !budget.exhausted())
        throw CertificateFault(fmt::format("core {} of the certificate has no proof", core));
    if (verdict == Verdict::unknown)
        return false;
    proven_.add_core(region, pattern, budget);
    ++cores_proven_;
    return true;
}

} // namespace rcpp
