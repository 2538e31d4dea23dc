#include "rcpp/planner/appraiser.hpp"

#include "rcpp/oracle/lower_patterns.hpp"

#include <algorithm>

namespace rcpp {
namespace {

constexpr struct {
    double first_probe = 0.3;
    double probe_growth = 3;
    double allowance_share = 0.018; ///< A probe that has had this share of the allowance is the last.
    double forecast_share = 0.05;   ///< So is one that has had this share of the least forecast.
    double hopeless = 10;           ///< In allowances. A greater forecast is not checked.
    double search_share = 0.05;     ///< Of a proof's effort, spent on looking for a packing instead.
    double stretch_share = 0.25;    ///< Of the work so far.
    double longest_stretch = 20;
    double least_widening = 0.5; ///< The effort for a lower core, beyond a share of the core's own.
    double widening_share = 1.0;
    double most_widening = 5;
} tuning;

} // namespace

Quote Appraiser::quote(const RegionPattern& key, double allowance, Budget& budget) {
    if (oracle_.proofs().is_refuted(key, budget))
        return {key, 0};
    std::vector<Quote> quotes = candidates(key, budget);
    if (quotes.empty())
        return {key};
    // The better half goes on to a deeper probe.
    for (double effort = tuning.first_probe;; effort *= tuning.probe_growth) {
        for (Quote& each : quotes)
            if (each = probe(each.core, effort, budget); each.is_proven())
                return each;
        std::ranges::stable_sort(quotes, {}, &Quote::work);
        const double least = quotes.front().work;
        if (least > tuning.hopeless * allowance || budget.exhausted() ||
            effort >= std::min(tuning.allowance_share * allowance, tuning.forecast_share * least))
            return quotes.front();
        quotes.resize((quotes.size() + 1) / 2);
    }
}

/// A small circle makes a proof shorter if there is no room for it, and longer if the others do not fit
/// anyway. So the candidates leave out the smallest sizes in turn.
std::vector<Quote> Appraiser::candidates(const RegionPattern& key, Budget& budget) {
    const auto& [region, pattern] = key;
    Finder& finder = oracle_.finder();
    int packable = 0;
    do
        packable = finder.packable_prefix(region, pattern, budget);
    while (packable < pattern.circles() && finder.search(region, pattern.prefix(packable + 1),
                                                         tuning.search_share * tuning.first_probe, budget));

    std::vector<Quote> quotes;
    for (Size size{0}; size < pattern.sizes(); ++size) {
        if (pattern.count(size) == 0 || pattern.up_to(size) <= packable)
            continue;
        for (Pattern& form : merged_forms(pattern.prefix(pattern.up_to(size)), oracle_.catalogue().radii()))
            if (RegionPattern core{region, std::move(form)};
                std::ranges::count(quotes, core, &Quote::core) == 0)
                quotes.push_back({std::move(core)});
    }
    return quotes;
}

/// Settles the quote if the answer is known, or a search in proportion to the effort finds a packing.
bool Appraiser::is_open(Quote& quote, double effort, Budget& budget) {
    const auto& [region, pattern] = quote.core;
    if (oracle_.proofs().is_refuted(quote.core, budget))
        quote.work = 0;
    else if (oracle_.store().verdict(region, pattern, budget) == Verdict::fits ||
             oracle_.finder().search(region, pattern, tuning.search_share * effort, budget))
        quote.work = bap::unlimited;
    else
        return true;
    return false;
}

Quote Appraiser::probe(const RegionPattern& core, double effort, Budget& budget) {
    Quote quote{core};
    if (is_open(quote, effort, budget)) {
        oracle_.proofs().advance(core, effort, budget);
        quote.work = oracle_.proofs().forecast(core);
    }
    return quote;
}

void Appraiser::advance(std::span<Quote> quotes, Budget& budget) {
    Proofs& proofs = oracle_.proofs();
    std::vector<RegionPattern> open;
    double stretch = tuning.longest_stretch;
    for (Quote& quote : quotes) {
        const double work = proofs.work_on(quote.core);
        if (work == bap::unlimited) {
            quote.work = work;
        } else if (is_open(quote, work, budget)) {
            open.push_back(quote.core);
            stretch = std::min(stretch, tuning.first_probe + tuning.stretch_share * work);
        }
    }
    proofs.advance_each(open, stretch, budget);
    for (Quote& quote : quotes)
        if (std::ranges::count(open, quote.core) > 0)
            quote.work = proofs.forecast(quote.core);
}

RegionPattern Appraiser::widen(RegionPattern core, std::span<const Size> sizes, Budget& budget) {
    const double effort = tuning.least_widening + tuning.widening_share * oracle_.proofs().work_on(core);
    if (effort > tuning.most_widening)
        return core;
    const auto lower_to = [&](const Pattern& lower) {
        const bool is_refuted = probe({core.region, lower}, effort, budget).is_proven();
        if (is_refuted)
            core.pattern = lower;
        return is_refuted;
    };
    while (core.pattern.circles() > 1 && lower_to(core.pattern.prefix(core.pattern.circles() - 1))) {
    }
    for (std::size_t index = 0; index + 1 < sizes.size(); ++index)
        while (core.pattern.count(sizes[index]) > 0 &&
               lower_to(resized(core.pattern, sizes[index], sizes[index + 1], 1))) {
        }
    return core;
}

} // namespace rcpp
