#include "input.hpp"

#include "rcpp/files.hpp"
#include "rcpp/io/container_text.hpp"
#include "rcpp/io/instance_file.hpp"
#include "rcpp/io/order/difference.hpp"
#include "rcpp/io/order/flags.hpp"
#include "rcpp/io/order/question.hpp"
#include "rcpp/io/rule_text.hpp"
#include "rcpp/model/shipment.hpp"
#include "rcpp/support/printable.hpp"

#include <algorithm>

namespace rcpp::cli {
namespace {

/// A plan's kind decides for the commands that only read it.
bool reads_shipment(const Arguments& arguments, const StatedPlan& stated, const std::string& file) {
    const bool is_shipped = is_shipment(stated.plan.containers);
    if (arguments.continues && is_shipped != arguments.ships)
        throw InputError(
            file, is_shipped ? "this is a plan of ship; go on from it with ship"
                             : "this is a plan of solve, which knows no lengths; ship cannot start from it");
    if (!is_shipped && (arguments.inside || arguments.margin || arguments.packing_list))
        throw InputError(
            file, "this is a plan of solve, and --inside, --margin and --packing-list are for those of ship");
    const bool differs =
        is_shipped && arguments.margin && *arguments.margin != stated.plan.containers.front().margin;
    if (arguments.containers.empty() && (arguments.inside || differs))
        throw InputError(arguments.inside ? "--inside" : "--margin",
                         "give --container too, or neither to take the plan's");
    return is_shipped;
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
        "the order's, so plan it again: " +
        reason;
    return {std::filesystem::path(arguments.instance).filename().string(), stated.plan.containers,
            std::move(types), stated.plan.rules, OrderReading{.notes = {without_controls(warning)}}};
}

/// An `.rpa` file has no lengths, so its pipes all have the one that `--length` gave. In metres.
std::optional<double> length_for_instance_file(const StatedPlan& stated) {
    const std::optional<Certificate>& certificate = stated.plan.certificate;
    if (stated.notes.records_reading || !certificate || certificate->types.empty() ||
        !is_shipment(certificate->containers))
        return std::nullopt;
    return certificate->types.front().length / 1000;
}

Input input_with(const Arguments& arguments, std::vector<Container> containers, const StatedPlan& recorded) {
    OrderOptions options = orders::overridden(recorded.notes.order, arguments.order);
    if (!options.length)
        options.length = length_for_instance_file(recorded);
    const InstanceFile file(arguments.instance, options,
                            containers.empty() ? recorded.plan.containers : containers);
    file.require_suitable(arguments.order, is_shipment(containers) || is_shipment(recorded.plan.containers));
    if (containers.empty() && (file.is_order() || recorded.notes.overrides_file))
        containers = recorded.plan.containers;
    OrderOptions adopted = file.is_order() ? recorded.notes.order : OrderOptions{.length = options.length};
    Input input{.instance = file.instance(containers, rules_of(arguments, recorded.plan.rules))};
    input.adopted_flags = orders::flags_text(orders::without(std::move(adopted), arguments.order));
    return input;
}

} // namespace

Rules rules_of(const Arguments& arguments, Rules recorded) {
    recorded.clearance = arguments.clearance.value_or(recorded.clearance);
    recorded.max_nesting = arguments.max_nesting ? arguments.max_nesting : recorded.max_nesting;
    if (arguments.nesting_clearance)
        parse_nesting_clearance(*arguments.nesting_clearance, recorded);
    return recorded;
}

std::vector<Container> containers_of(const Arguments& arguments, bool ships, double recorded_margin) {
    std::vector<Container> containers;
    for (const std::string& text : arguments.containers)
        containers.push_back(
            ships ? shipping_container(text, arguments.inside, arguments.margin.value_or(recorded_margin))
                  : parse_container(text));
    return containers;
}

Input read_input(const Arguments& arguments, OnDifference on_difference) {
    if (arguments.ships && arguments.containers.empty() && !arguments.plan)
        throw InputError("ship", "say what the pipes are shipped in: add --container, like --container 40hc");
    if (!arguments.plan)
        return input_with(arguments, containers_of(arguments, arguments.ships), {});
    StatedPlan stated = read_stated_plan(*arguments.plan, containers_of(arguments, false));
    const bool ships = reads_shipment(arguments, stated, *arguments.plan);
    const std::vector<Container> containers =
        containers_of(arguments, ships, ships ? stated.plan.containers[0].margin : 0);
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
