#include "rcpp/oracle/finder.hpp"

#include "bap/solve.hpp"
#include "rcpp/packing/adapt.hpp"
#include "rcpp/packing/descent.hpp"
#include "rcpp/packing/greedy.hpp"
#include "rcpp/packing/search.hpp"

#include <algorithm>
#include <array>

namespace rcpp {
namespace {

constexpr struct {
    double least_descents = 3; ///< The length of an attempt, which is otherwise a share of the effort so far.
    double most_descents = 400;
    double effort_share = 0.3;
    double greedy_descents = 10; ///< What adding circles greedily may cost.
    double greedy_work = 1;
    double least_counted_share = 0.01; ///< Packers that fail with less of their work are charged all of it.
} tuning;
constexpr std::array<Point, 4> directions{{{-1, 0}, {0, -1}, {1, 0}, {0, 1}}};

std::uint64_t hash_of(RegionId region, const Pattern& pattern) {
    std::uint64_t hash = Random(region).next();
    for (Size size{0}; size < pattern.sizes(); ++size)
        hash = Random(hash + static_cast<std::uint64_t>(pattern.up_to(size))).next();
    return hash;
}

double descent_work_for(const Pattern& pattern) {
    return descent_work(static_cast<std::size_t>(pattern.circles()));
}

Budget greedy_budget(const Pattern& pattern, Budget& budget) {
    return budget.advance(tuning.greedy_work + tuning.greedy_descents * descent_work_for(pattern));
}

bool is_searchable(const Catalogue& catalogue, RegionId region, const Pattern& pattern) {
    return pattern.circles() == 0 ||
           (pattern.circles() <= static_cast<int>(most_searched_circles) &&
            catalogue.site(region).has_room_for(catalogue.radii()[pattern.size_of(0)]));
}

} // namespace

double Finder::effort_on(RegionId region, const Pattern& pattern) const {
    const auto effort = efforts_.find(hash_of(region, pattern));
    return effort == efforts_.end() ? 0 : effort->second;
}

std::optional<Packing> Finder::ask_packers(const Attempt& attempt, PackingProblem problem,
                                           Budget& budget) const {
    const std::span<const double> radii = catalogue_.radii();
    if (attempt.vary) {
        problem.vary = [&](std::span<const Circle> present, std::uint64_t seed) {
            if (!have_radii_among(present, radii))
                throw bap::PluginError("a packer has given `vary` circles with radii of its own");
            Random dice(seed);
            const std::optional<Pattern> next =
                attempt.vary(Packing::of({present.begin(), present.end()}, radii).pattern, dice);
            return next && is_searchable(catalogue_, attempt.region, *next) ? next->circle_radii(radii)
                                                                            : std::vector<double>{};
        };
    }
    const double descent = descent_work_for(attempt.pattern);
    const double work = attempt.vary
                            ? attempt.walk_work
                            : std::clamp(tuning.effort_share * effort_on(attempt.region, attempt.pattern),
                                         tuning.least_descents * descent, tuning.most_descents * descent);
    const double spent_before = budget.spent();
    for (const auto& packer : packers_) {
        Budget share = budget.advance(work);
        std::optional<Packing> packing =
            catalogue_.site(attempt.region).checked(packer->pack(problem, share), radii);
        if (packing && (attempt.vary ? packing->pattern.circles() > 0 : packing->pattern == attempt.pattern))
            return packing;
    }
    if (budget.spent() - spent_before <= tuning.least_counted_share * work) // or they would be asked for ever
        budget.spend(std::max(work, descent));
    return std::nullopt;
}

std::optional<Packing> Finder::run(const Attempt& attempt, Random random, Budget& budget) const {
    const Site site = catalogue_.site(attempt.region);
    const std::span<const double> radii = catalogue_.radii();
    if (!is_searchable(catalogue_, attempt.region, attempt.pattern)) {
        budget.spend(descent_work_for(attempt.pattern));
        return std::nullopt;
    }
    const std::vector<Circle> model = attempt.model->circles(radii);
    const std::vector<double> wanted = attempt.pattern.circle_radii(radii);
    const bool is_known = attempt.pattern.is_below(attempt.model->pattern);
    std::vector<Circle> circles =
        is_known ? adapt(site, model, wanted, random, budget) : std::vector<Circle>();
    if (!is_known || !site.accepts(circles)) {
        const std::optional<Packing> packing =
            ask_packers(attempt, {site.region, wanted, site.tolerance, random.next(), model}, budget);
        if (!packing)
            return std::nullopt;
        circles = packing->circles(radii);
    }
    Budget greedy = greedy_budget(attempt.pattern, budget);
    const Point leftward = directions[random.below(directions.size())];
    for (const Size size : attempt.top_up)
        place_greedily(site, circles, radii[size],
                       catalogue_.most_wanted(size) -
                           static_cast<int>(std::ranges::count(circles, radii[size], &Circle::radius)),
                       greedy, {leftward});
    return Packing::of(std::move(circles), radii);
}

std::vector<std::optional<Pattern>> Finder::attempt(std::span<const Attempt> attempts, Budget& budget) {
    std::vector<std::optional<Packing>> packings(attempts.size());
    std::vector<double> spent(attempts.size());
    const std::uint64_t seed = random_.next();
    workers_.run(attempts.size(), bap::unlimited, budget, [&](std::size_t index, Budget& own) {
        packings[index] = run(attempts[index], Random(seed + index).split(), own);
        spent[index] = own.spent();
    });
    std::vector<std::optional<Pattern>> packed(attempts.size());
    for (std::size_t index = 0; index < attempts.size(); ++index) {
        if (std::optional<Packing>& packing = packings[index]) {
            packed[index] = packing->pattern;
            store_.add_packing(attempts[index].region, std::move(*packing), budget);
        } else if (!attempts[index].vary) {
            efforts_[hash_of(attempts[index].region, attempts[index].pattern)] += spent[index];
        }
    }
    return packed;
}

bool Finder::search(RegionId region, const Pattern& pattern, double effort, Budget& budget) {
    if (effort_on(region, pattern) >= effort || !is_searchable(catalogue_, region, pattern))
        return false;
    const SharedPacking closest = store_.closest_packing(region, pattern, budget);
    const auto model = std::make_shared<const Packing>(
        closest->shrunk_to(pattern.prefix(pattern.prefix_below(closest->pattern))));
    while (effort_on(region, pattern) < effort && !budget.exhausted()) {
        // Most patterns that fit do so at the first attempt, which a second thread cannot speed up.
        const std::vector<Attempt> attempts(effort_on(region, pattern) > 0 ? batch_size() : 1,
                                            Attempt{region, pattern, model, {}});
        if (std::ranges::any_of(attempt(attempts, budget), &std::optional<Pattern>::has_value))
            return true;
    }
    return false;
}

int Finder::packable_prefix(RegionId region, const Pattern& pattern, Budget& budget) {
    const SharedPacking closest = store_.closest_packing(region, pattern, budget);
    const int known = pattern.prefix_below(closest->pattern);
    if (known == pattern.circles() || effort_on(region, pattern.prefix(known + 1)) > 0)
        return known;

    const std::span<const double> radii = catalogue_.radii();
    std::vector<Circle> circles = closest->shrunk_to(pattern.prefix(known)).circles(radii);
    Budget greedy = greedy_budget(pattern.prefix(known), budget);
    int packed = known;
    for (Size size = pattern.size_of(known); size < pattern.sizes(); ++size) {
        packed += place_greedily(catalogue_.site(region), circles, radii[size], pattern.up_to(size) - packed,
                                 greedy);
        if (packed < pattern.up_to(size))
            break;
    }
    if (packed > known)
        store_.add_packing(region, Packing::of(std::move(circles), radii), budget);
    return packed;
}

} // namespace rcpp
