#include "stadium.hpp"

#include <rcpp/rcpp.hpp>

#include <iostream>

int main() {
    const auto stadium = std::make_shared<Stadium>(4, 2);
    if (const auto fault = rcpp::find_fault(*stadium)) {
        std::cerr << *fault << '\n';
        return 1;
    }
    // Demand, inner radius, outer radius.
    const rcpp::Instance instance{"tubes", {{stadium}}, {{10, 1.8, 2}, {60, 0.7, 0.9}, {50, 0, 0.6}}};
    const rcpp::Plan plan = rcpp::solve(instance, {.search = {.time_limit = 10}}).plan;
    std::cout << plan.containers_used() << " stadiums, at least " << plan.lower_bound << '\n';
}
