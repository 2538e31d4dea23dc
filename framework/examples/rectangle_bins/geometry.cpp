#include "rectangle_bins/geometry.hpp"

#include <algorithm>

namespace rectangle_bins {

bap::Verification Geometry::verify(const bap::Column& column, bap::Budget& budget) {
    if (const bap::Verdict verdict = decide(column, budget); verdict != bap::Verdict::infeasible)
        return {verdict};
    // Dropping what the proof does not need, smallest first, makes it refute many more columns.
    bap::Column core = column;
    std::vector<bap::Entry> entries = column.entries;
    std::ranges::stable_sort(entries, {},
                             [&](const bap::Entry& entry) { return order.items[entry.row].size.area(); });
    for (const bap::Entry& entry : entries) {
        double& count = std::ranges::find(core.entries, entry.row, &bap::Entry::row)->coefficient;
        do
            --count;
        while (count >= 0 && decide(core, budget) == bap::Verdict::infeasible);
        ++count;
    }
    std::erase_if(core.entries, [](const bap::Entry& entry) { return entry.coefficient == 0; });
    cores.push_back(core.entries);
    return {bap::Verdict::infeasible, [core](const bap::Column& other) {
                return std::ranges::all_of(core.entries, [&](const bap::Entry& entry) {
                    return other.coefficient(entry.row) >= entry.coefficient;
                });
            }};
}

bap::Verdict Geometry::decide(const bap::Column& column, bap::Budget& budget) {
    std::vector<Rectangle> rectangles;
    for (const std::size_t row : rows_of(column))
        rectangles.push_back(order.items[row].size);
    Placement placement = place(order.bin, rectangles, budget);
    if (placement.verdict == bap::Verdict::feasible)
        remember(column, std::move(placement.corners));
    return placement.verdict;
}

} // namespace rectangle_bins
