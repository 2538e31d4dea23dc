#include "input.hpp"

#include "rcpp/input_error.hpp"
#include "rcpp/io/container_text.hpp"
#include "rcpp/io/instance_file.hpp"
#include "rcpp/io/order/difference.hpp"
#include "rcpp/io/order/flags.hpp"
#include "rcpp/io/order/question.hpp"
#include "rcpp/support/printable.hpp"

#include <algorithm>

namespace rcpp::cli {
namespace {

Rules rules_of(const Arguments& arguments, const Rules& recorded) {
    return {arguments.clearance.value_or(recorded.clearance),
            arguments.nesting_clearance.value_or(recorded.nesting_clearance),
            arguments.max_nesting ? arguments.max_nesting : recorded.max_nesting};
}

/// The types that the plan was made for, with their names. Nothing if it records none.
std::optional<std::vector<RingType>> planned_types(const StatedPlan& stated) {
    if (!stated.plan.certificate)
        return std::nullopt;
    std::vector<RingType> types = stated.plan.certificate->types;
    for (std::size_t index = 0; index < std::min(types.size(), stated.notes.names.size()); ++index)
        types[index].name = stated.notes.names[index];
    return types;
}

Instance instance_of_plan(const Arguments& arguments, const StatedPlan& stated, std::vector<RingType> types,
                          const std::string& reason) {
    const std::string warning =
        "warning: this shows the products that the plan was made for, which may not be "
        "the order's, so solve it again: " +
        reason;
    return {std::filesystem::path(arguments.instance).filename().string(), stated.plan.containers,
            std::move(types), stated.plan.rules, OrderReading{.notes = {without_controls(warning)}}};
}

Input input_with(const Arguments& arguments, std::vector<Container> containers, const StatedPlan& recorded) {
    const OrderOptions options = orders::overridden(recorded.notes.order, arguments.order);
    const InstanceFile file(arguments.instance, options,
                            containers.empty() ? recorded.plan.containers : containers);
    if (const std::string flags = orders::flags_text(arguments.order); !flags.empty() && !file.is_order())
        throw InputError(
            flags.substr(0, flags.find(' ')),
            "this is for orders; an .rpa file has fixed columns, and all its lengths share one unit");
    if (containers.empty() && (file.is_order() || recorded.notes.overrides_file))
        containers = recorded.plan.containers;
    return {.instance = file.instance(containers, rules_of(arguments, recorded.plan.rules)),
            .adopted_flags = file.is_order()
                                 ? orders::flags_text(orders::without(recorded.notes.order, arguments.order))
                                 : ""};
}

} // namespace

Input read_input(const Arguments& arguments, OnDifference on_difference) {
    std::vector<Container> containers;
    std::ranges::transform(arguments.containers, std::back_inserter(containers), parse_container);
    if (!arguments.plan)
        return input_with(arguments, containers, {});
    StatedPlan stated = read_stated_plan(*arguments.plan, containers);
    const std::optional<std::vector<RingType>> planned = planned_types(stated);
    const bool is_old = planned && !stated.notes.records_reading;
    const bool is_trusted = is_old && on_difference == OnDifference::trust_old_plan;
    Input input;
    try {
        input = input_with(arguments, containers, stated);
    } catch (const orders::Question& question) {
        if (!is_old)
            throw;
        if (!is_trusted)
            throw InputError(*arguments.plan,
                             std::string("the plan rests on a reading of the order that is now in doubt: ") +
                                 question.what());
        const std::string_view cause = question.what();
        input.instance =
            instance_of_plan(arguments, stated, *planned, std::string(cause.substr(0, cause.find('\n'))));
    }
    if (input.instance.order && planned) {
        if (is_old)
            adopt_rounded_figures(input.instance.types, *planned);
        input.difference = difference_between(input.instance.types, *planned);
    }
    if (input.difference && is_trusted)
        input.instance = instance_of_plan(arguments, stated, *planned, *input.difference);
    if (stated.plan.containers.empty())
        stated.plan.containers = input.instance.containers;
    input.stated = std::move(stated);
    return input;
}

} // namespace rcpp::cli
