#include "rcpp/api/list_patterns.hpp"

#include "rcpp/api/request.hpp"
#include "rcpp/oracle/enumeration.hpp"
#include "rcpp/support/run_limits.hpp"

#include <algorithm>

namespace rcpp {
namespace {

constexpr struct {
    double listing_share = 0.1; ///< Of the limits, for the holes that stay undecided.
    double least_listing = 150; ///< Is granted beyond any limit.
    double work_per_second = 1000;
    double least_seconds = 0.3; ///< For `least_listing`, on a slow machine.
} tuning;

/// The catalogue leaves out types without demand, but their holes have patterns too.
Instance with_every_type(Instance instance) {
    for (RingType& type : instance.types)
        type.demand = std::max<std::int64_t>(type.demand, 1);
    return instance;
}

class Lister {
public:
    Lister(const Instance& instance, const Workers& workers, Random random)
        : catalogue_(with_every_type(instance)), oracle_(catalogue_, workers, random) {
        for (const Catalogue::Type& type : catalogue_.types()) {
            most_.push_back(static_cast<int>(std::min<std::int64_t>(instance.types[type.input_index].demand,
                                                                    catalogue_.most_wanted(type.size))));
        }
    }

    void decide(Budget& budget) {
        open_ = enumerate_holes(oracle_, most_, budget,
                                [&](RegionId hole) { return list_decided(hole, budget); });
    }

    PatternList finish(Budget& budget) {
        for (const Verdict verdict : {Verdict::fits, Verdict::unknown}) {
            for (std::size_t index = 0; index < open_.size(); ++index) {
                const std::size_t lists_left = open_.size() - index + (verdict == Verdict::fits ? 1 : 0);
                Budget share = budget.part(budget.left() / static_cast<double>(lists_left));
                list_.is_covering =
                    !share.exhausted() && list(open_[index], verdict, share) && list_.is_covering;
            }
        }
        list_.is_complete = list_.is_covering && std::ranges::count(list_.entries, Verdict::unknown,
                                                                    &PatternList::Entry::verdict) == 0;
        std::ranges::sort(list_.entries);
        return std::move(list_);
    }

private:
    bool list_decided(RegionId hole, Budget& budget) {
        const std::size_t before = list_.entries.size();
        const bool is_complete = list(hole, Verdict::fits, budget);
        if (!is_complete)
            list_.entries.resize(before);
        return is_complete;
    }

    bool list(RegionId hole, Verdict verdict, Budget& budget) {
        std::vector<Enumeration::Counts> found;
        const bool is_complete = Enumeration(oracle_, hole, most_).list(verdict, found, budget);
        for (const Enumeration::Counts& counts : found) {
            std::vector<int> in_input_order(counts.size());
            for (std::size_t type = 0; type < counts.size(); ++type)
                in_input_order[catalogue_.types()[type].input_index] = counts[type];
            list_.entries.push_back({catalogue_.owner(hole).input_index, std::move(in_input_order), verdict});
        }
        return is_complete;
    }

    Catalogue catalogue_;
    Oracle oracle_;
    Enumeration::Counts most_;
    std::vector<RegionId> open_; ///< The holes that are not listed yet, smallest first.
    PatternList list_;
};

} // namespace

PatternList list_patterns(const Instance& instance, const Options& options) {
    const bap::Options& limits = options.search;
    require_valid(instance, options);
    const Workers workers(threads_of(options));
    RunLimits all(limits);
    RunLimits deciding = all.share(1 - tuning.listing_share);
    Lister lister(instance, workers, Random(limits.seed));
    lister.decide(deciding.budget());

    const double seconds =
        deciding.stop_reason() == bap::StopReason::interrupt ? 0 : tuning.listing_share * limits.time_limit;
    const double work = std::min(tuning.listing_share * limits.work_limit, tuning.work_per_second * seconds);
    Budget listing(tuning.least_listing + work, bap::Deadline(seconds + tuning.least_seconds));
    PatternList list = lister.finish(listing);
    const bap::StopReason own_limit =
        limits.work_limit == bap::unlimited ? bap::StopReason::time_limit : bap::StopReason::work_limit;
    list.stopped_by = list.is_complete ? bap::StopReason::proof : deciding.stop_reason().value_or(own_limit);
    return list;
}

} // namespace rcpp
