#include "rcpp/check.hpp"
#include "rcpp/input_error.hpp"
#include "rcpp/io/container_text.hpp"
#include "rcpp/io/json/stated_plan.hpp"
#include "rcpp/io/order/order.hpp"
#include "rcpp/io/report/report.hpp"
#include "rcpp/io/rpa.hpp"
#include "rcpp/io/sheet/sheet.hpp"
#include "rcpp/io/text.hpp"
#include "rcpp/model/shipment.hpp"
#include "zipped.hpp"

// The libFuzzer targets. The build makes a program for each value of READER. Any bytes must give a result or
// an `InputError`.

namespace rcpp::fuzz {

void order(std::string_view bytes) {
    (void)parse_order(bytes, "");
}

/// The first line has values of `--column`, and then one of `--ignore-row`, between bars.
void flagged_order(std::string_view bytes) {
    const std::string_view line = bytes.substr(0, bytes.find('\n'));
    const std::vector<std::string_view> flags = parts_of(line, '|');
    const OrderOptions options{.columns = {flags.begin(), flags.end() - 1},
                               .length = 6,
                               .ignored_rows = {std::string(flags.back())}};
    (void)parse_order(bytes.substr(line.size()), "", options);
}

/// Random bytes would never get past a ZIP file's checksums, so these are a sheet, its texts and its styles,
/// between bars.
void xlsx(std::string_view bytes) {
    std::vector<std::string_view> parts = parts_of(bytes, '|');
    parts.resize(3);
    order(xlsx_of(std::string(parts[0]), std::string(parts[1]), std::string(parts[2])));
}

void ods(std::string_view bytes) {
    order(ods_of(std::string(bytes)));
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
        (void)(is_shipment(plan.containers) ? sheet_html(instance, plan)
                                            : report_html(instance, plan, stated.notes.history));
}

} // namespace rcpp::fuzz

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    try {
        rcpp::fuzz::READER({data, size});
    } catch (const rcpp::InputError&) {
    }
    return 0;
}
