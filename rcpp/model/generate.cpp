#include "rcpp/model/generate.hpp"

#include "rcpp/model/limits.hpp"
#include "rcpp/support/random.hpp"

#include <fmt/format.h>

#include <stdexcept>

namespace rcpp {
namespace {

constexpr double side = 10;
constexpr double inner_share = 0.9;
constexpr double demand_spread = 0.2;
constexpr double greatest_gamma = 1e9;

double to_two_decimals(double length) {
    return std::round(100 * length) / 100;
}

void require(bool holds, const std::string& fault) {
    if (!holds)
        throw std::invalid_argument(fault);
}

} // namespace

Instance generate(const Recipe& recipe) {
    const auto& [types, alpha, beta, gamma, seed] = recipe;
    require(types >= 1 && types <= limits::types,
            fmt::format("the number of types must be from 1 to {}", limits::types));
    require(alpha >= 1, "alpha must be at least 1, so that the smallest ring fits into the largest");
    require(beta >= 2, "beta must be at least 2, so that the largest ring fits into the container");
    require(gamma > 0 && gamma <= greatest_gamma, "gamma must be positive, and at most a billion");
    const double largest = to_two_decimals(side / beta);
    const double smallest = to_two_decimals(to_two_decimals(inner_share * largest) / alpha);
    require(smallest > 0, "the smallest radius would round to 0.00; lower alpha or beta");

    Random random(seed);
    std::vector<double> radii{largest, smallest};
    radii.resize(std::min(types, radii.size()));
    while (radii.size() < types)
        radii.push_back(to_two_decimals(random.uniform(smallest, largest)));
    std::ranges::sort(radii);
    Instance instance{
        fmt::format("types {} alpha {} beta {} gamma {} seed {}", types, alpha, beta, gamma, seed),
        {rectangle(side, side)},
        {}};
    for (const double radius : radii) {
        const double demand = squared(side) / circle_area(radius) * gamma *
                              random.uniform(1 - demand_spread, 1 + demand_spread);
        instance.types.push_back(
            {std::max<std::int64_t>(std::llround(demand), 1), to_two_decimals(inner_share * radius), radius});
    }
    if (const auto fault = find_fault(instance))
        throw std::invalid_argument("the instance would be beyond the limits: " + *fault);
    return instance;
}

} // namespace rcpp
