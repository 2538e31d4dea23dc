#include "rcpp/api/own_oracle.hpp"
#include "rcpp/fit.hpp"
#include "rcpp/proof/refuters.hpp"
#include "rcpp/replay.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace rcpp {
namespace {

constexpr double work_per_trial = 10;
constexpr double trial_slack = 1 + 1e-7; ///< So that a tight packing needs none of the tolerance.

/// Patterns that fit their regions with no room to spare.
std::vector<RecordedProblem> tight_problems() {
    const std::vector<std::vector<CircleCount>> sets{{{1, 1}},           {{2, 1}},
                                                     {{4, 1}},           {{7, 1}},
                                                     {{1, 1}, {4, 0.4}}, {{2, 1}, {3, 0.7}, {4, 0.3}},
                                                     {{19, 1}},          {{12, 1}, {20, 0.4}}};
    std::vector<RecordedProblem> problems;
    for (const Container& shape : {disc(1), rectangle(1, 1), rectangle(5, 1), annulus(3, 1)}) {
        for (const std::vector<CircleCount>& circles : sets) {
            const FitAnswer tight =
                fit({shape.shape, true, circles}, {.search = {.work_limit = work_per_trial}, .threads = 1});
            RecordedProblem& problem = problems.emplace_back(RecordedProblem{tight.container, {}, {}});
            for (const auto& [count, radius] : circles) {
                problem.radii.push_back(radius / trial_slack);
                problem.counts.push_back(static_cast<int>(count));
            }
        }
    }
    return problems;
}

/// The first fault that `test` returns or that a plug-in's answer raises, on each problem with its radii
/// times each factor.
template <class Test>
std::optional<std::string> first_fault(std::initializer_list<double> factors, const Test& test) {
    for (const RecordedProblem& tight : tight_problems()) {
        for (const double factor : factors) {
            RecordedProblem problem = tight;
            for (double& radius : problem.radii)
                radius *= factor;
            std::string fault;
            try {
                fault = test(problem);
            } catch (const bap::PluginError& error) {
                fault = error.what();
            }
            if (!fault.empty())
                return fmt::format("with {} circles of the radii {} in {}, {}",
                                   fmt::join(problem.counts, " and "), fmt::join(problem.radii, " and "),
                                   problem.region->name(), fault);
        }
    }
    return std::nullopt;
}

bool are_same(std::span<const Circle> a, std::span<const Circle> b) {
    return std::ranges::equal(a, b, [](const Circle& one, const Circle& other) {
        return one.centre == other.centre && one.radius == other.radius;
    });
}

} // namespace

std::optional<std::string> find_fault(const Packer& packer) {
    return first_fault({0.5, 1, 1.5}, [&](const RecordedProblem& problem) {
        const OracleParts parts(problem.region, problem.radii, problem.counts, {}, 0);
        const Site site = parts.catalogue.site(RegionId{0});
        const std::vector<double> radii = Pattern(problem.counts).circle_radii(parts.catalogue.radii());
        const auto pack = [&] {
            Budget budget(work_per_trial / 10);
            return packer.pack({site.region, radii, site.tolerance, 1}, budget);
        };
        const std::vector<Circle> circles = pack();
        if (!circles.empty() && !site.accepts(circles))
            return "its circles cross a wall or each other";
        if (const std::optional<Packing> packing = site.checked(circles, parts.catalogue.radii());
            !circles.empty() && (!packing || packing->pattern != Pattern(problem.counts)))
            return "it must return a circle for each radius, or none";
        return are_same(circles, pack()) ? "" : "it answers differently with the same seed and budget";
    });
}

std::optional<std::string> find_fault(const PatternPricer& pricer) {
    return first_fault({1}, [&](RecordedProblem problem) {
        problem.prices = problem.radii;
        const auto value = [&] {
            Budget budget(work_per_trial / 10);
            return replay(problem, pricer, budget).value;
        };
        const double first = value();
        return value() == first ? "" : "it answers differently with the same seed and budget";
    });
}

std::optional<std::string> find_fault(const Refuter& refuter) {
    return first_fault({0.5, 1}, [&](const RecordedProblem& problem) {
        Budget budget(work_per_trial);
        return replay(problem, refuter, budget).value > 0 ? "it refutes circles that fit" : "";
    });
}

} // namespace rcpp
