#include "rcpp/files.hpp"

#include "rcpp/input_error.hpp"
#include "rcpp/io/instance_file.hpp"
#include "rcpp/io/json/plan_json.hpp"
#include "rcpp/io/json/stated_plan.hpp"
#include "rcpp/io/report/report.hpp"
#include "rcpp/io/sheet/packing_list.hpp"
#include "rcpp/io/sheet/sheet.hpp"
#include "rcpp/io/whole_file.hpp"
#include "rcpp/model/shipment.hpp"

namespace rcpp {
namespace {

void require_valid(const std::filesystem::path& path, const Plan& plan, const Instance& instance) {
    if (const auto fault = find_fault(plan, instance))
        throw InputError(path.string(), "not written, as the plan is not valid for this instance: " + *fault);
}

} // namespace

Instance read_instance(const std::filesystem::path& path, const std::vector<Container>& containers,
                       std::string_view unit) {
    return InstanceFile(path, {.unit = std::string(unit)}, containers).instance(containers, {});
}

Instance read_order(const std::filesystem::path& path, const std::vector<Container>& containers,
                    const OrderOptions& options) {
    const InstanceFile file(path, options, containers);
    if (!file.is_order())
        throw InputError(path.string(), "this is an .rpa instance and no order; read it with read_instance");
    return file.instance(containers, {});
}

Plan read_plan(const std::filesystem::path& path, const Instance& instance) {
    return valid_plan(read_stated_plan(path, instance.containers), instance, path.string());
}

Plan read_unchecked_plan(const std::filesystem::path& path) {
    return read_stated_plan(path, {}).plan;
}

void write_plan(const std::filesystem::path& path, const Result& result, const Instance& instance) {
    require_valid(path, result.plan, instance);
    write_file(path, plan_json(result, instance));
}

void write_report(const std::filesystem::path& path, const Result& result, const Instance& instance) {
    require_valid(path, result.plan, instance);
    write_file(path, is_shipment(instance.containers) ? sheet_html(instance, result.plan)
                                                      : report_html(instance, result.plan, result.history));
}

void write_packing_list(const std::filesystem::path& path, const Result& result, const Instance& instance) {
    require_valid(path, result.plan, instance);
    if (!is_shipment(instance.containers))
        throw InputError(path.string(), "not written, as only a plan of ship has a packing list");
    write_file(path, packing_list_csv(instance, result.plan));
}

} // namespace rcpp
