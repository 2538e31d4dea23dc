#include "rcpp/io/report/summary.hpp"

#include "rcpp/io/container_text.hpp"
#include "rcpp/io/escaping.hpp"
#include "rcpp/io/fit_text.hpp"
#include "rcpp/io/report/wording.hpp"
#include "rcpp/model/containers.hpp"
#include "rcpp/model/shipment.hpp"
#include "rcpp/model/type_label.hpp"

#include <fmt/format.h>

#include <vector>

namespace rcpp {
namespace {

constexpr std::size_t most_summary_lines = 30;

std::string containers_text(std::span<const Container> containers) {
    if (containers.size() == 1)
        return fmt::format("container:    {}\n", described(containers[0]));
    std::string text;
    for (std::size_t index = 0; index < containers.size(); ++index)
        text += fmt::format("{:<14}{}\n", fmt::format("container {}:", index), described(containers[index]));
    return text;
}

std::string contents_text(const Layout& layout, const Instance& instance) {
    std::string text = fill_and_weight(layout, instance) + '\n';
    for (const std::string& line : nesting_lines(layout, instance.types, most_summary_lines))
        text += "  " + line + '\n';
    return text;
}

} // namespace

std::string instance_text(const Instance& instance) {
    std::int64_t rings = 0;
    for (const RingType& type : instance.types)
        rings += type.demand;
    const bool ships = is_shipment(instance.containers);
    std::string text =
        fmt::format("{:<14}{}{}{} of {}\n", ships ? "order:" : "instance:", printable(instance.name),
                    instance.name.empty() ? "" : ": ", counted(rings, ships ? "pipe" : "ring"),
                    counted(std::ssize(instance.types), ships ? "product" : "type"));
    const std::vector<std::string> reading = instance.order.value_or(OrderReading{}).summary;
    for (const std::string& line : reading)
        text += fmt::format("{:<14}{}\n", &line == reading.data() ? "read as:" : "", line);
    return instance.rules == Rules{} ? text : text + fmt::format("rules:        {}\n", instance.rules.name());
}

std::string outcome_text(const Plan& plan, bap::StopReason stopped_by) {
    std::string text = fmt::format("containers:   {}\n", plan.containers_used());
    if (!counts_containers(plan))
        text += fmt::format("cost:         {}\n", plan.cost());
    return text + fmt::format("lower bound:  {}\nstatus:       {}: {}{}\n", plan.lower_bound,
                              plan.is_optimal() ? "optimal" : "feasible", bound_in_words(plan),
                              plan.is_optimal() ? "" : fmt::format(" (stopped by: {})", name_of(stopped_by)));
}

std::string summary(const Instance& instance, const Plan& plan, bap::StopReason stopped_by) {
    std::string text =
        instance_text(instance) + containers_text(plan.containers) + outcome_text(plan, stopped_by);
    for (std::size_t index = 0; const Layout& layout : plan.layouts)
        text += fmt::format("\nlayout {}: {}{} with {}", index++, counted(layout.count, "container"),
                            plan.containers.size() > 1 ? fmt::format(" of type {}", layout.container) : "",
                            contents_text(layout, instance));
    return text;
}

std::string load_summary(const Instance& instance, const Load& load, bap::StopReason stopped_by) {
    return instance_text(instance) + containers_text({&load.containers[load.layout.container], 1}) +
           fmt::format("value:        {:.10g}\nupper bound:  {:.10g}\nstatus:       {}\n\n{}", load.value,
                       load.upper_bound,
                       load.is_optimal ? "optimal"
                                       : fmt::format("feasible (stopped by: {})", name_of(stopped_by)),
                       contents_text(load.layout, instance));
}

std::string explanation_text(const std::optional<Explanation>& explanation, const Plan& plan,
                             std::span<const RingType> types) {
    if (!explanation)
        return "\nThere are no prices to show: the optimistic master was not needed, or not solved in "
               "time.\n";
    std::string text =
        is_shipment(plan.containers)
            ? "\nThe bound comes from cross-sections of the load, and these figures count those, not "
              "containers.\nOf products with equal radii, the first has the price of all.\n"
            : "";
    text += fmt::format("\noptimistic master: {:.4f}\n\ntype  ring price  slot price\n",
                        explanation->optimistic_value);
    for (std::size_t type = 0; type < explanation->ring_prices.size(); ++type)
        text += fmt::format("{:>4}  {:>10.6f}  {:>10.6f}{}\n", type, explanation->ring_prices[type],
                            explanation->slot_prices[type],
                            types[type].row > 0 ? "  " + label_of(types[type], type) : "");
    if (plan.is_optimal())
        return text + "\nNo pattern stands between the bound and the plan.\n";
    if (explanation->unknowns.empty())
        return text + "\nIts solution has no unknown pattern: the gap is in pricing or in rounding.\n";
    text += "\nIts solution uses these patterns, which are neither packed nor refuted:\n\n"
            "      uses  in         to decide it\n";
    for (const auto& [hole, uses, question] : explanation->unknowns)
        text +=
            fmt::format("{:>10.2f}  {:<9}  {}\n", uses, hole ? label_of(types[*hole], *hole) : "container",
                        question.container ? fit_command(question)
                                           : "(no command takes this container under a clearance)");
    return text;
}

std::string check_summary(const Plan& plan, const BoundCheck& bound) {
    const std::string valid =
        fmt::format("valid: the geometry holds, {}and the demand is met exactly with {} of {}{}\n",
                    is_shipment(plan.containers) ? "every pipe rests, " : "",
                    counted(plan.containers_used(), "container"), names_of(plan.containers),
                    plan.rules == Rules{} ? "" : ", under the rules: " + plan.rules.name());
    if (bound.outcome == BoundCheck::Outcome::confirmed)
        return valid +
               fmt::format("confirmed: the lower bound of {}{}\n", plan.lower_bound,
                           bound.cores_proven == 0
                               ? ""
                               : fmt::format(", with {} proven again",
                                             counted(static_cast<std::int64_t>(bound.cores_proven), "core")));
    return valid +
           fmt::format(
               "not confirmed: the lower bound of {}, because {}\n", plan.lower_bound,
               bound.outcome == BoundCheck::Outcome::out_of_time
                   ? "the time ran out or the check was interrupted; raise --time-limit or --work-limit"
                   : "the plan has no certificate");
}

} // namespace rcpp
