#include "input.hpp"

#include "rcpp/input_error.hpp"
#include "rcpp/io/container_text.hpp"
#include "rcpp/io/instance_file.hpp"

#include <algorithm>

namespace rcpp::cli {
namespace {

Rules rules_of(const Arguments& arguments, const Rules& recorded) {
    return {arguments.clearance.value_or(recorded.clearance),
            arguments.nesting_clearance.value_or(recorded.nesting_clearance),
            arguments.max_nesting ? arguments.max_nesting : recorded.max_nesting};
}

} // namespace

Input read_input(const Arguments& arguments) {
    Input input;
    std::vector<Container> containers;
    std::ranges::transform(arguments.containers, std::back_inserter(containers), parse_container);
    if (arguments.plan)
        input.stated = read_stated_plan(*arguments.plan, containers);
    const StatedPlan none;
    const StatedPlan& recorded = input.stated ? *input.stated : none;
    const std::string unit =
        arguments.unit.value_or(recorded.notes.order_unit.empty() ? "mm" : recorded.notes.order_unit);

    const InstanceFile file(arguments.instance, unit);
    if (arguments.unit && !file.is_order())
        throw InputError("--unit",
                         "this is for orders; all lengths of an .rpa file share one unit, whichever it is");
    if (containers.empty() && (file.is_order() || recorded.notes.overrides_file))
        containers = recorded.plan.containers;
    input.instance = file.instance(containers, rules_of(arguments, recorded.plan.rules));
    input.reading = file.reading();
    input.notes.overrides_file = !containers.empty();
    if (file.is_order()) {
        input.notes.order_unit = unit;
        std::ranges::transform(input.instance.types, std::back_inserter(input.notes.names), &RingType::name);
    }
    if (input.stated && input.stated->plan.containers.empty())
        input.stated->plan.containers = input.instance.containers;
    return input;
}

} // namespace rcpp::cli
