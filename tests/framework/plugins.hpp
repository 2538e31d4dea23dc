#pragma once

#include "toy.hpp"

#include <functional>

namespace bap {

/// Three rows, and a column for each two of them and each one. The LP gives 1.5, and the optimum is 2.
inline std::shared_ptr<Toy> triangle() {
    auto toy = std::make_shared<Toy>();
    toy->skeleton = {.rows = std::vector(3, exactly(1)), .subproblems = {{.least_cost = 1}}};
    toy->columns = {{1, {{0}, {1}}}, {1, {{1}, {2}}}, {1, {{0}, {2}}}, {1, {{0}}}, {1, {{1}}}, {1, {{2}}}};
    return toy;
}

struct PricerFrom : Pricer {
    using Function = std::function<Pricing(const PricingProblem&, Budget&)>;
    explicit PricerFrom(Function given) : function(std::move(given)) {}
    Pricing price(const PricingProblem& problem, Budget& budget) override {
        return function(problem, budget);
    }
    Function function;
};

struct VerifierFrom : Verifier {
    using Function = std::function<Verification(const Column&)>;
    explicit VerifierFrom(Function given) : function(std::move(given)) {}
    Verification verify(const Column& column, Budget& /*budget*/) override { return function(column); }
    Function function;
};

struct RuleFrom : BranchingRule {
    using Function = std::function<std::vector<Branching>(const BranchingNode&)>;
    explicit RuleFrom(Function given) : function(std::move(given)) {}
    std::vector<Branching> propose(const BranchingNode& node) override { return function(node); }
    Function function;
};

struct FixedCut : Separator {
    explicit FixedCut(Cut given) : cut(std::move(given)) {}
    std::vector<Cut> separate(const Relaxation& /*relaxation*/, Budget& /*budget*/) override { return {cut}; }
    Cut cut;
};

struct FixedLazyCut : LazySeparator {
    explicit FixedLazyCut(Cut given) : cut(std::move(given)) {}
    std::vector<Cut> separate(const Solution& /*candidate*/) override { return {cut}; }
    Cut cut;
};

struct FixedSolution : SolutionFinder {
    explicit FixedSolution(std::optional<Solution> given) : solution(std::move(given)) {}
    std::optional<Solution> find(const Relaxation& /*relaxation*/, const std::optional<Solution>& /*best*/,
                                 Budget& /*budget*/) override {
        return solution;
    }
    std::optional<Solution> solution;
};

/// The triangle, with a pricer that may change the problem before the honest one sees it, and its answer
/// after.
inline Model triangle_with(const std::function<void(PricingProblem&)>& before,
                           const std::function<void(const PricingProblem&, Pricing&)>& after) {
    const auto toy = triangle();
    Model model = toy->skeleton;
    model.subproblems[0].pricers = {
        std::make_shared<PricerFrom>([=](const PricingProblem& given, Budget& budget) {
            PricingProblem problem = given;
            if (before)
                before(problem);
            Pricing pricing = toy->price(problem, budget);
            if (after)
                after(given, pricing);
            return pricing;
        })};
    return model;
}

inline void distrust(const PricingProblem& /*problem*/, Pricing& pricing) {
    std::swap(pricing.columns, pricing.unverified);
}

} // namespace bap
