#include "rcpp/shipping/planes.hpp"

#include "rcpp/certificate/leaves.hpp"
#include "rcpp/certificate/sections.hpp"
#include "rcpp/model/shipment.hpp"
#include "rcpp/shipping/drafting.hpp"
#include "rcpp/stowing/nests.hpp"

#include <array>
#include <numeric>
#include <set>

namespace rcpp {
namespace {

constexpr struct {
    std::int64_t most_even_planes = 24;
    std::size_t most_thresholds = 4; ///< Of length, below which pipes do not count.
    std::size_t most_lifted_lengths = 12;
    std::size_t most_kept = 3;
    double usual_fill = 0.8;
    double first_container_weight = 0.5; ///< Stands for rounding up to whole containers.
    double cost_of_a_plane = 5e-4;       ///< Few planes round better, and keep the demands small.
} tuning;

struct Candidate {
    Counts crossings; ///< By type.
    Counts planes;    ///< By container.
    double promise = 0;
};

class PlaneChooser {
public:
    explicit PlaneChooser(const Yard& yard) : yard_(yard) {
        std::set<double, std::greater<>> lengths;
        for (const std::size_t type : yard.largest_first())
            lengths.insert(yard.type(type).length);
        for (const double length : lengths)
            lengths_.push_back({length});
    }

    std::vector<Candidate> run(Budget& budget) {
        std::set<double> container_lengths;
        for (const Container& container : yard_.instance().containers)
            container_lengths.insert(length_of(container));
        for (const double length : container_lengths)
            for (const std::int64_t planes : plane_counts(length))
                if (candidates_.empty() || !budget.exhausted())
                    add_even_planes(length, planes, budget);
        std::ranges::stable_sort(candidates_, std::greater{}, &Candidate::promise);
        std::size_t judged = 0;
        for (; judged < candidates_.size() && candidates_.size() > 1 && !budget.exhausted(); ++judged) {
            const double promise =
                promise_of(candidates_[judged], make_nests(lots_of(candidates_[judged]), yard_, {}, budget));
            if (budget.exhausted())
                break;
            candidates_[judged].promise = promise;
        }
        std::stable_sort(candidates_.begin(), candidates_.begin() + static_cast<std::ptrdiff_t>(judged),
                         [](const Candidate& a, const Candidate& b) { return a.promise > b.promise; });
        return std::move(candidates_);
    }

private:
    /// First as many as pipes of one length fit end to end.
    [[nodiscard]] Counts plane_counts(double length) const {
        Counts counts;
        const auto add = [&](std::int64_t planes) {
            if (planes > 0 && std::ranges::count(counts, planes) == 0)
                counts.push_back(planes);
        };
        for (const Crossing& pipes : lengths_)
            add(static_cast<std::int64_t>(length * (1 + relative_tolerance) / pipes.length));
        for (std::int64_t planes = 1; planes <= tuning.most_even_planes && lengths_.size() > 1; ++planes)
            add(planes);
        return counts;
    }

    [[nodiscard]] Counts planes_of(std::span<const Crossing> crossings, Budget& budget) const {
        constexpr double work_per_step = 3e-6;
        Counts planes;
        for (const Container& container : yard_.instance().containers)
            budget.spend(work_per_step *
                         static_cast<double>((planes.emplace_back(planes_in(container, crossings)) + 10) *
                                             std::ssize(crossings)));
        return planes;
    }

    /// The planes cut the container into equal parts. Then each length counts for as many more as it can
    /// without adding a plane.
    void add_even_planes(double length, std::int64_t planes, Budget& budget) {
        const std::size_t stride = (lengths_.size() - 1) / tuning.most_thresholds + 1;
        for (std::size_t ignored = 0; ignored < lengths_.size(); ignored += stride) {
            std::vector<Crossing> crossings = lengths_;
            for (Crossing& pipes : std::span(crossings).first(lengths_.size() - ignored))
                pipes.planes = std::min(
                    planes, static_cast<std::int64_t>(pipes.length * static_cast<double>(planes + 1) /
                                                      length * (1 - 1e-6)));
            if (crossings.front().planes == 0 || is_too_fine(crossings))
                continue;
            const Counts reached = planes_of(crossings, budget);
            for (Crossing& pipes : std::span(crossings).first(
                     lengths_.size() <= tuning.most_lifted_lengths ? lengths_.size() : 0)) {
                do
                    ++pipes.planes;
                while (!is_too_fine(crossings) && planes_of(crossings, budget) == reached &&
                       pipes.planes <= std::ranges::max(reached));
                --pipes.planes;
            }
            add(std::move(crossings), budget);
        }
    }

    /// Whether the longest container might have more planes than a certificate may.
    [[nodiscard]] bool is_too_fine(std::span<const Crossing> crossings) const {
        const double longest = length_of(std::ranges::max(yard_.instance().containers, {}, length_of));
        return std::ranges::any_of(crossings, [&](const Crossing& pipes) {
            return static_cast<double>(pipes.planes) * longest / pipes.length > 2 * limits::pipes_end_to_end;
        });
    }

    void add(std::vector<Crossing> crossings, Budget& budget) {
        std::int64_t divisor = 0;
        for (const Crossing& pipes : crossings)
            divisor = std::gcd(divisor, pipes.planes);
        for (Crossing& pipes : crossings)
            pipes.planes /= divisor;
        Candidate candidate{Counts(yard_.types()), planes_of(crossings, budget)};
        for (const std::size_t type : yard_.largest_first())
            candidate.crossings[type] = std::ranges::lower_bound(crossings, yard_.type(type).length,
                                                                 std::greater{}, &Crossing::length)
                                            ->planes;
        if (!known_.insert(candidate.crossings).second)
            return;
        candidate.promise = promise_of(candidate, lots_of(candidate));
        candidates_.push_back(std::move(candidate));
    }

    /// In a cross-section lengths do not matter. Strings of no pipes have none, so any may lie in any other.
    [[nodiscard]] std::vector<Lot> lots_of(const Candidate& candidate) const {
        std::vector<Lot> lots;
        for (const std::size_t type : yard_.largest_first()) {
            const RingType& own = yard_.type(type);
            const std::int64_t rings = own.demand * candidate.crossings[type];
            const bool is_alike = !lots.empty() &&
                                  yard_.type(lots.back().string.type).outer_radius == own.outer_radius &&
                                  yard_.type(lots.back().string.type).inner_radius == own.inner_radius;
            if (is_alike)
                lots.back().count += rings;
            else if (rings > 0)
                lots.push_back({{type, 0}, rings});
        }
        return lots;
    }

    [[nodiscard]] double promise_of(const Candidate& candidate, std::span<const Lot> outermost) const {
        double area = 0;
        for (const Lot& lot : outermost)
            area += static_cast<double>(lot.count) * yard_.disc_of(lot.string.type);
        double least_rate = bap::unlimited;
        double least_cost = bap::unlimited;
        for (std::size_t index = 0; index < yard_.containers(); ++index) {
            if (candidate.planes[index] == 0 || yard_.container(index).available == 0)
                continue;
            const double cost = yard_.container(index).cost;
            least_rate =
                std::min(least_rate, cost / static_cast<double>(candidate.planes[index]) / yard_.area(index));
            least_cost = std::min(least_cost, cost);
        }
        const double planes =
            static_cast<double>(std::min(std::ranges::max(candidate.planes), tuning.most_even_planes));
        return (area / tuning.usual_fill * least_rate + tuning.first_container_weight * least_cost) *
               (1 - tuning.cost_of_a_plane * planes);
    }

    const Yard& yard_;
    std::vector<Crossing> lengths_; ///< Longest first, with no planes.
    std::vector<Candidate> candidates_;
    std::set<Counts> known_;
};

/// With these, the bound on the cross-sections says how much room a fleet must have, whatever that costs.
std::vector<double> costs_by_area(const Yard& yard) {
    std::vector<double> areas;
    for (std::size_t container = 0; container < yard.containers(); ++container)
        areas.push_back(yard.area(container));
    return rounded_ratios(std::move(areas));
}

/// Many crossings can make more rings than an instance may have.
bool are_usable(const Certificate::Planes& planes, const Yard& yard) {
    try {
        return !Sections(yard.instance(), planes.crossings, planes.costs).instance().types.empty();
    } catch (const CertificateFault&) {
        return false;
    }
}

} // namespace

Certificate::Planes planes_of_the_longest(const Yard& yard) {
    const auto length_of_type = [&](std::size_t type) { return yard.type(type).length; };
    const double longest = length_of_type(std::ranges::max(yard.largest_first(), {}, length_of_type));
    Certificate::Planes planes{Counts(yard.types()), {}};
    for (const std::size_t type : yard.largest_first())
        planes.crossings[type] = length_of_type(type) == longest ? 1 : 0;
    Counts sections;
    for (const Container& container : yard.instance().containers)
        sections.push_back(planes_in(container, std::array{Crossing{longest, 1}}));
    planes.costs = section_costs(yard.instance().containers, sections);
    return planes;
}

std::vector<Certificate::Planes> promising_planes(const Yard& yard, Budget& budget) {
    std::vector<Certificate::Planes> all;
    for (Candidate& candidate : PlaneChooser(yard).run(budget)) {
        Certificate::Planes planes{std::move(candidate.crossings),
                                   section_costs(yard.instance().containers, candidate.planes)};
        if (all.size() < tuning.most_kept && are_usable(planes, yard))
            all.push_back(std::move(planes));
    }
    if (all.empty())
        all.push_back(planes_of_the_longest(yard));
    if (Certificate::Planes by_area{all.front().crossings, costs_by_area(yard)};
        yard.containers() > 1 && by_area != all.front())
        all.insert(all.begin() + 1, std::move(by_area));
    return all;
}

} // namespace rcpp
