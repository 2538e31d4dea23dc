#include <rcpp/benchmark.hpp>

#include <iostream>

/// Adds circles in the order of their price per area, for as long as the oracle packs them.
class BestRateFirst : public rcpp::PatternPricer {
public:
    [[nodiscard]] std::string name() const override { return "best_rate_first"; }

    [[nodiscard]] std::vector<rcpp::PatternCounts> price(const rcpp::PatternProblem& problem,
                                                         bap::Budget& budget) const override {
        std::vector<std::pair<double, std::size_t>> rates;
        for (std::size_t size = 0; const double radius : problem.oracle.radii()) {
            rates.emplace_back(problem.prices[size] / rcpp::squared(radius), size);
            ++size;
        }
        std::ranges::sort(rates, std::greater{});
        rcpp::PatternCounts pattern(rates.size());
        for (const auto& [rate, size] : rates) {
            while (pattern[size] < problem.most[size] && !budget.exhausted()) {
                ++pattern[size];
                bap::Budget share = budget.part(budget.left() / 4);
                if (problem.oracle.ask(pattern, share).verdict != rcpp::Verdict::fits) {
                    --pattern[size];
                    break;
                }
            }
        }
        return {pattern};
    }
};

int main(int argc, char** argv) try {
    benchmark::Initialize(&argc, argv);
    const auto mine = std::make_shared<BestRateFirst>();
    if (const auto fault = argc == 2 ? rcpp::find_fault(*mine) : "give a file of problems") {
        std::cerr << *fault << '\n';
        return 2;
    }
    rcpp::Plugins plugins;
    plugins.pricers.push_back(mine);
    rcpp::register_benchmarks(rcpp::read_problems(argv[1]), plugins);
    benchmark::RunSpecifiedBenchmarks();
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
