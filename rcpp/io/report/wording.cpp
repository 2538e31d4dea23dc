#include "rcpp/io/report/wording.hpp"

#include "rcpp/io/escaping.hpp"
#include "rcpp/io/report/nesting_list.hpp"

#include <fmt/format.h>

namespace rcpp {
namespace {

/// With the number that its rings carry in a drawing.
std::string short_name(const RingType& type, std::size_t index) {
    if (type.name.empty() && type.row == 0)
        return fmt::format("type {}", index);
    return fmt::format("{} [{}]", type.name.empty() ? fmt::format("row {}", type.row) : printable(type.name),
                       index);
}

} // namespace

std::string counted(std::int64_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

bool counts_containers(const Plan& plan) {
    return plan.containers.size() == 1 && plan.containers[0].cost == 1;
}

std::string bound_in_words(const Plan& plan) {
    std::string_view reason;
    if (plan.certificate && !plan.certificate->weight_prices.empty())
        reason = plan.certificate->tree.empty() ? ", because of the weight"
                                                : ", because of weight and room together";
    if (plan.is_optimal())
        return fmt::format("no plan {}{}", counts_containers(plan) ? "needs fewer containers" : "costs less",
                           reason);
    const double gap = plan.cost() - plan.lower_bound;
    return fmt::format("a better plan would save at most {}{}",
                       counts_containers(plan) ? counted(std::llround(gap), "container")
                                               : fmt::format("{:.10g}", gap),
                       reason);
}

std::string fill_and_weight(const Layout& layout, const Instance& instance) {
    const Container& container = instance.containers[layout.container];
    std::string text =
        fmt::format("{}, {:.0f}% filled", counted(std::ssize(layout.rings), "ring"),
                    100 * covered_area(layout, instance.types) / container.shape->floor_area());
    if (const double weight = weight_of(layout, instance.types); weight > 0)
        text += fmt::format(", {:.7g}{} kg", weight,
                            container.payload ? fmt::format(" of {}", *container.payload) : "");
    return text;
}

std::vector<std::string> nesting_lines(const Layout& layout, std::span<const RingType> types,
                                       std::size_t most) {
    const std::vector<Nest> list = nesting_list(layout, types);
    std::vector<std::string> lines;
    for (std::size_t index = 0; index < std::min(list.size(), most); ++index) {
        const auto& [depth, type, count] = list[index];
        const bool holds = index + 1 < list.size() && list[index + 1].depth > depth;
        lines.push_back(fmt::format("{:{}}{} x {}{}{}", "", 2 * depth, count, short_name(types[type], type),
                                    holds && count > 1 ? ", each" : "", holds ? " with" : ""));
    }
    if (list.size() > most)
        lines.push_back(
            fmt::format("and {} more", counted(static_cast<std::int64_t>(list.size() - most), "line")));
    return lines;
}

} // namespace rcpp
