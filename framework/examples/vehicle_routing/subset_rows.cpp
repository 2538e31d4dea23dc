#include "vehicle_routing/subset_rows.hpp"

#include <algorithm>
#include <functional>

namespace vehicle_routing {
namespace {

constexpr double least_violation = 0.05;
constexpr std::size_t most_cuts = 40;
constexpr int most_cuts_per_customer = 3;

/// The least memory with which every route of the relaxation counts in full.
SubsetRow with_memory(const std::array<std::size_t, 3>& customers, const bap::Relaxation& relaxation,
                      std::size_t stops) {
    SubsetRow cut{customers, std::vector<bool>(stops)};
    for (const std::size_t customer : customers)
        cut.memory[customer] = true;
    for (const auto& [route, value] : relaxation.columns) {
        auto first = route.data.end();
        for (auto stop = route.data.begin(); stop != route.data.end(); ++stop) {
            if (!cut.has(static_cast<std::size_t>(*stop)))
                continue;
            if (first == route.data.end()) {
                first = stop;
                continue;
            }
            for (; first != stop; ++first)
                cut.memory[static_cast<std::size_t>(*first)] = true;
            first = route.data.end();
        }
    }
    return cut;
}

} // namespace

double SubsetRow::coefficient(const bap::Column& route) const {
    double pairs = 0;
    bool has_one = false;
    for (const double datum : route.data) {
        const auto stop = static_cast<std::size_t>(datum);
        pairs += has(stop) && has_one ? 1 : 0;
        has_one = memory[stop] && has_one != has(stop);
    }
    return pairs;
}

std::vector<bap::Cut> SubsetRowSeparator::separate(const bap::Relaxation& relaxation, bap::Budget& budget) {
    std::vector together(stops_, std::vector<double>(stops_));
    std::vector visits(stops_, std::vector<int>(relaxation.columns.size()));
    for (std::size_t route = 0; const auto& [column, value] : relaxation.columns) {
        for (const bap::Entry& one : column.entries) {
            visits[one.row + 1][route] = static_cast<int>(one.coefficient);
            for (const bap::Entry& other : column.entries)
                together[one.row + 1][other.row + 1] += value;
        }
        ++route;
    }
    std::vector<std::pair<double, std::array<std::size_t, 3>>> violated;
    for (std::size_t a = 1; a < stops_ && !budget.deadline().passed(); ++a) {
        for (std::size_t b = a + 1; b < stops_; ++b) {
            for (std::size_t c = b + 1; c < stops_; ++c) {
                if (together[a][b] + together[a][c] + together[b][c] <= 1 + least_violation)
                    continue;
                double sum = 0;
                for (std::size_t route = 0; route < relaxation.columns.size(); ++route) {
                    const int pairs = (visits[a][route] + visits[b][route] + visits[c][route]) / 2;
                    sum += relaxation.columns[route].value * pairs;
                }
                if (sum > 1 + least_violation)
                    violated.push_back({sum, {a, b, c}});
            }
        }
        budget.spend(1e-6 * static_cast<double>(stops_ * stops_));
    }
    std::ranges::sort(violated, std::greater{});
    std::vector<bap::Cut> cuts;
    std::vector<int> uses(stops_);
    for (const auto& [sum, customers] : violated) {
        if (cuts.size() == most_cuts || std::ranges::any_of(customers, [&](std::size_t each) {
                return uses[each] == most_cuts_per_customer;
            }))
            continue;
        for (const std::size_t customer : customers)
            ++uses[customer];
        const SubsetRow cut = with_memory(customers, relaxation, stops_);
        cuts.push_back(
            {bap::at_most(1), [cut](const bap::Column& route) { return cut.coefficient(route); }, {}, cut});
    }
    return cuts;
}

} // namespace vehicle_routing
