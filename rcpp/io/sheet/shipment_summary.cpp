#include "rcpp/io/sheet/shipment_summary.hpp"

#include "rcpp/io/report/summary.hpp"
#include "rcpp/io/report/wording.hpp"
#include "rcpp/io/sheet/yard_words.hpp"
#include "rcpp/model/shipment.hpp"

#include <fmt/format.h>

namespace rcpp {

std::string shipment_summary(const Instance& instance, const Plan& plan, bap::StopReason stopped_by) {
    const YardWords words(instance);
    std::string text = instance_text(instance);
    for (std::size_t container = 0; container < plan.containers.size(); ++container)
        text += fmt::format("{:<14}{}\n", container == 0 ? "container:" : "or:", words.container(container));
    text += outcome_text(plan, stopped_by) + balance_warnings(instance, plan) +
            (plan.layouts.empty() ? "" : "\n");
    std::int64_t first = 1;
    for (const Layout& layout : plan.layouts) {
        const std::optional<std::string> load = words.load(layout);
        text += fmt::format(
            "{}{}: {} in {}{}; centre of gravity {}\n", numbered("container", first, layout.count),
            plan.containers.size() > 1 ? " (" + words.container_title(layout.container) + ")" : "",
            counted(std::ssize(layout.rings), "pipe"),
            counted(std::ssize(stacks_of(layout, instance)), "stack"), load ? ", " + *load : "",
            off_centre(balance_of(layout, instance)));
        first += layout.count;
    }
    return text;
}

std::string balance_warnings(const Instance& instance, const Plan& plan) {
    std::string text;
    std::int64_t first = 1;
    for (const Layout& layout :
         is_shipment(plan.containers) ? std::span(plan.layouts) : std::span<const Layout>()) {
        if (const Balance balance = balance_of(layout, instance); !balance.is_kept())
            text += fmt::format(
                "warning:      off centre: the centre of gravity of {} lies {}, and the CTU Code allows 5%\n",
                numbered("container", first, layout.count), off_centre(balance));
        first += layout.count;
    }
    return text;
}

} // namespace rcpp
