#include "values.hpp"

namespace bap::python {

std::vector<Entry> Convert<std::vector<Entry>>::from(py::handle given) {
    if (!py::hasattr(given, "items"))
        throw Mismatch("a dict from rows to coefficients", given);
    std::vector<Entry> entries;
    for (const py::handle item : given.attr("items")())
        entries.push_back({from_python<std::size_t>(item[py::int_(0)], "[a row]"),
                           from_python<double>(item[py::int_(1)], "[a coefficient]")});
    return entries;
}

py::object Convert<std::vector<Entry>>::to(const std::vector<Entry>& entries) {
    py::dict by_row;
    for (const auto& [row, coefficient] : entries)
        by_row[py::int_(row)] = coefficient;
    return by_row;
}

std::vector<Range> Convert<std::vector<Range>>::from(py::handle given) {
    const std::vector<double> ends = numbers_in(given, 2);
    const auto is_int = [](double end) {
        return end >= Range().least && end <= Range().most && end == std::floor(end);
    };
    if (!std::ranges::all_of(ends, is_int))
        throw Mismatch("rows of two whole numbers of 32 bits", given);
    std::vector<Range> ranges;
    for (std::size_t index = 0; index < ends.size(); index += 2)
        ranges.push_back({static_cast<int>(ends[index]), static_cast<int>(ends[index + 1])});
    return ranges;
}

/// In 64 bits, so that `most + 1` does not overflow.
py::object Convert<std::vector<Range>>::to(const std::vector<Range>& ranges) {
    std::vector<std::int64_t> ends;
    for (const auto& [least, most] : ranges)
        ends.insert(ends.end(), {least, most});
    return array_of(std::as_bytes(std::span(ends)), imported("numpy.int64"), 2);
}

std::any Convert<std::any>::from(py::handle given) {
    return given.is_none() ? std::any() : Held(given);
}

py::object Convert<std::any>::to(const std::any& description) {
    if (const auto* variable = std::any_cast<OriginalVariable>(&description))
        return to_python(*variable);
    const auto* held = std::any_cast<Held>(&description);
    return held != nullptr ? held->get() : py::none();
}

py::object AsTuple::to(const std::vector<double>& numbers) {
    py::tuple tuple(numbers.size());
    for (std::size_t index = 0; index < numbers.size(); ++index)
        tuple[index] = numbers[index];
    return tuple;
}

OwnedProblem OwnedProblem::of(const PricingProblem& problem) {
    OwnedProblem owned{problem.subproblem,
                       {problem.duals.begin(), problem.duals.end()},
                       {problem.ranges.begin(), problem.ranges.end()},
                       {problem.pairs.begin(), problem.pairs.end()},
                       {},
                       problem.cost_weight,
                       problem.bonus};
    for (const auto& [cut, dual] : problem.cuts)
        owned.cuts.push_back({*cut, dual});
    return owned;
}

} // namespace bap::python
