#include "rcpp/proof/refuters.hpp"

#include "bap/solve.hpp"
#include "rcpp/proof/counting.hpp"
#include "rcpp/proof/margin.hpp"
#include "rcpp/proof/prover.hpp"

namespace rcpp {
namespace {

class CountingAndPruning final : public Refuter {
public:
    [[nodiscard]] std::string name() const override { return "counting_and_pruning"; }

    [[nodiscard]] std::vector<CountingRule> rules(const Region& region,
                                                  std::span<const double> radii) const override {
        return all_counting_rules(region, radii, 0);
    }

    [[nodiscard]] bool refutes(const PackingProblem& problem, Budget& budget) const override {
        const auto [radii, pattern] = grouped(problem.radii);
        return Prover(problem.region, pattern, radii, problem.tolerance).run(Workers(1), budget) ==
               Prover::State::refuted;
    }
};

std::vector<double> for_proofs(std::span<const double> radii, double tolerance) {
    std::vector<double> shrunk;
    for (const double radius : radii)
        shrunk.push_back(proof_radius(radius, tolerance));
    return shrunk;
}

std::optional<std::string> rule_fault(const CountingRule& rule, std::size_t radii) {
    if (rule.weights.size() != radii)
        return "a rule needs one weight for each radius";
    const auto is_proper = [](double number) { return number >= 0 && std::isfinite(number); };
    if (!is_proper(rule.capacity) || !std::ranges::all_of(rule.weights, is_proper))
        return "a rule's weights and capacity must be finite, and not negative";
    return std::nullopt;
}

} // namespace

std::shared_ptr<const Refuter> counting_and_pruning() {
    return std::make_shared<CountingAndPruning>();
}

bool is_ours(const Refuter& refuter) {
    return dynamic_cast<const CountingAndPruning*>(&refuter) != nullptr;
}

std::vector<std::string> users_among(std::span<const std::shared_ptr<const Refuter>> refuters) {
    std::vector<std::string> names;
    for (const auto& refuter : refuters)
        if (!is_ours(*refuter))
            names.push_back(refuter->name());
    return names;
}

std::string blamed(std::span<const std::string> refuters) {
    std::string text = (refuters.size() > 1 ? "one of the refuters " : "the refuter ") + refuters.front();
    for (const std::string& name : refuters.subspan(1))
        text += ", " + name;
    return text;
}

/// A larger circle may count as a smaller one, so raising its weight to that one's keeps a rule true.
std::vector<CountingRule> rules_of(const Refuter& refuter, const Region& region,
                                   std::span<const double> radii, double tolerance) {
    std::vector<CountingRule> rules = refuter.rules(region, for_proofs(radii, tolerance));
    for (CountingRule& rule : rules) {
        if (const auto fault = rule_fault(rule, radii.size()))
            throw bap::PluginError("refuter " + refuter.name() + ": " + *fault);
        for (std::size_t index = radii.size(); index-- > 1;)
            rule.weights[index - 1] = std::max(rule.weights[index - 1], rule.weights[index]);
    }
    return rules;
}

bool is_refuted_by(const Refuter& refuter, const Region& region, const Pattern& pattern,
                   std::span<const double> radii, double tolerance, std::uint64_t seed, Budget& budget) {
    if (pattern.circles() == 0)
        return false;
    const std::vector<double> circles = pattern.circle_radii(radii);
    const auto [present, compact] = grouped(circles);
    for (const CountingRule& rule : rules_of(refuter, region, present, tolerance))
        if (compact.total(rule.weights) > rule.capacity)
            return true;
    return refuter.refutes({region, for_proofs(circles, tolerance), tolerance, seed}, budget);
}

std::pair<std::vector<double>, Pattern> grouped(std::span<const double> circle_radii) {
    std::vector<double> radii;
    std::vector<int> counts;
    for (const double radius : circle_radii) {
        if (radii.empty() || radius != radii.back()) {
            radii.push_back(radius);
            counts.push_back(0);
        }
        ++counts.back();
    }
    return {std::move(radii), Pattern(counts)};
}

} // namespace rcpp
