#include "rcpp/check.hpp"
#include "rcpp/input_error.hpp"
#include "rcpp/io/container_text.hpp"
#include "rcpp/io/json/plan_json.hpp"
#include "rcpp/io/order/order.hpp"
#include "rcpp/io/report/report.hpp"
#include "rcpp/io/rpa.hpp"

// The libFuzzer targets. The build makes a program for each value of READER. Any bytes must give a result or
// an `InputError`.

namespace rcpp::fuzz {

void order(std::string_view bytes) {
    (void)parse_order(bytes, "");
}

void rpa(std::string_view bytes) {
    (void)parse_rpa(bytes, "");
}

void container(std::string_view bytes) {
    (void)parse_container(bytes);
}

/// A plan that passes the check of its certificate's instance is drawn too.
void plan(std::string_view bytes) {
    const StatedPlan stated = parse_plan(bytes, "", {rectangle(4, 4)});
    const Plan& plan = stated.plan;
    const Instance instance{"", plan.containers, plan.certificate.value_or(Certificate{}).types, plan.rules};
    if (!find_fault(instance) && !find_fault(stated, instance))
        (void)report_html(instance, plan, stated.notes.history);
}

} // namespace rcpp::fuzz

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    try {
        rcpp::fuzz::READER({data, size});
    } catch (const rcpp::InputError&) {
    }
    return 0;
}
