#include "rcpp/oracle/region_oracle.hpp"

#include "bap/solve.hpp"
#include "rcpp/model/limits.hpp"
#include "rcpp/oracle/lower_patterns.hpp"

#include <numeric>

namespace rcpp {
namespace {

constexpr double work_per_consultation = 5e-3;

PatternCounts counts_in(const Pattern& pattern) {
    PatternCounts counts;
    for (Size size{0}; size < pattern.sizes(); ++size)
        counts.push_back(pattern.count(size));
    return counts;
}

bool is_pattern(const PatternCounts& counts, std::size_t sizes) {
    return counts.size() == sizes && std::ranges::all_of(counts, [](int count) { return count >= 0; }) &&
           std::accumulate(counts.begin(), counts.end(), 0.0) <= limits::pattern_circles;
}

/// A run's own pricers keep the counting rules, so `decide` does not try them on patterns that are too large
/// for a proof. This stores the shortest prefix that they refute, if there is one.
void count_large_pattern(Oracle& oracle, RegionId region, const Pattern& pattern, Budget& budget) {
    const auto is_refuted = [&](int length) {
        return oracle.proofs().is_refuted({region, pattern.prefix(length)}, budget);
    };
    int high = pattern.circles();
    if (high <= most_proven_circles || oracle.store().verdict(region, pattern, budget) != Verdict::unknown ||
        !is_refuted(high))
        return;
    for (int low = 0; high - low > 1;) {
        const int middle = std::midpoint(low, high);
        (is_refuted(middle) ? high : low) = middle;
    }
    oracle.store().add_core(region, pattern.prefix(high), budget);
}

} // namespace

RegionOracle::RegionOracle(Oracle& oracle, RegionId id, const Region& shape, const Frame& frame)
    : oracle_(oracle), id_(id), shape_(shape), frame_(frame) {
    for (const double radius : oracle.catalogue().radii())
        radii_.push_back(frame.unit * radius);
}

OracleAnswer RegionOracle::ask(const PatternCounts& pattern, Budget& budget) {
    if (!is_pattern(pattern, radii_.size()))
        throw std::invalid_argument(
            "a pattern needs a count for each radius, and from 0 to a million circles");
    const Pattern asked(pattern);
    // A ring never lies in its own hole, whatever the geometry says, and then no smaller pattern is to blame.
    if (asked.circles() > 0 && asked.size_of(0) < oracle_.catalogue().first_size(id_))
        return {Verdict::does_not_fit, {}, counts_in(asked.prefix(1))};
    count_large_pattern(oracle_, id_, asked, budget);
    const Answer answer = oracle_.decide(id_, asked, budget);
    if (answer.verdict != Verdict::fits)
        return {answer.verdict, {}, counts_in(answer.core)};
    std::vector<Circle> packing = oracle_.witness(id_, asked).circles(radii_);
    for (Circle& circle : packing)
        circle.centre = frame_.to_user(circle.centre);
    return {Verdict::fits, std::move(packing)};
}

bool RegionOracle::add(std::vector<Circle> packing) {
    const Catalogue& catalogue = oracle_.catalogue();
    for (Circle& circle : packing)
        circle = {frame_.from_user(circle.centre), circle.radius / frame_.unit};
    std::optional<Packing> own = catalogue.site(id_).checked(std::move(packing), catalogue.radii());
    if (!own || (own->pattern.circles() > 0 && own->pattern.size_of(0) < catalogue.first_size(id_)))
        return false;
    Budget free(bap::unlimited);
    oracle_.store().add_packing(id_, std::move(*own), free);
    return true;
}

std::vector<PatternCounts> RegionOracle::known() const {
    std::vector<PatternCounts> patterns;
    for (const SharedPacking& packing : oracle_.store().packings(id_))
        patterns.push_back(counts_in(packing->pattern));
    return patterns;
}

void consult(const PatternPricer& pricer, const PatternProblem& problem, Budget& budget) {
    const double work = budget.left();
    budget.spend(work_per_consultation);
    std::vector<PatternCounts> patterns = pricer.price(problem, budget);
    // A pricer that has used up its budget still has its first proposals tried.
    Budget trying = budget.advance(std::max(budget.left(), work / 2));
    for (std::size_t index = 0; index < patterns.size() && (index == 0 || !trying.exhausted()); ++index) {
        PatternCounts& pattern = patterns[index];
        for (std::size_t size = 0; size < std::min(pattern.size(), problem.most.size()); ++size)
            pattern[size] = std::min(pattern[size], problem.most[size]);
        if (pattern.size() != problem.most.size() ||
            std::ranges::any_of(pattern, [](int count) { return count < 0; }))
            throw bap::PluginError("pricer " + pricer.name() +
                                   ": a pattern needs a count for each radius, and none may be negative");
        if (!is_pattern(pattern, problem.most.size())) // too many circles
            continue;
        Budget share = trying.part(index + 1 < patterns.size() ? trying.left() / 2 : trying.left());
        (void)problem.oracle.ask(pattern, share);
    }
}

} // namespace rcpp
