#include "rcpp/io/pattern_text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace rcpp {
namespace {

std::string_view status_of(const PatternList::Entry& entry) {
    return entry.verdict == Verdict::fits ? "feasible" : "unknown";
}

} // namespace

std::string patterns_summary(const PatternList& list) {
    const auto unknown = std::ranges::count(list.entries, Verdict::unknown, &PatternList::Entry::verdict);
    std::string text = list.is_complete ? "complete\n" : "incomplete: the limits ended the search\n";
    text += fmt::format("feasible:     {}\nunknown:      {}{}\n", std::ssize(list.entries) - unknown, unknown,
                        list.is_covering ? "" : ", and more that are not listed");
    text += "\ntype  status    counts by type\n";
    for (const PatternList::Entry& entry : list.entries)
        text += fmt::format("{:>4}  {:<8}  {}\n", entry.type, status_of(entry), fmt::join(entry.counts, " "));
    return text;
}

std::string patterns_json(const PatternList& list) {
    std::string json = fmt::format(
        "{{\n  \"complete\": {},\n  \"covering\": {},\n  \"stopped_by\": \"{}\",\n  \"patterns\": [",
        list.is_complete, list.is_covering, name_of(list.stopped_by));
    for (const PatternList::Entry& entry : list.entries)
        json += fmt::format("{}\n    {{\"type\": {}, \"counts\": [{}], \"status\": \"{}\"}}",
                            json.back() == '[' ? "" : ",", entry.type, fmt::join(entry.counts, ", "),
                            status_of(entry));
    return json + "]\n}\n";
}

} // namespace rcpp
