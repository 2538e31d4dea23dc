#include "rcpp/files.hpp"

#include "rcpp/input_error.hpp"
#include "rcpp/io/instance_file.hpp"
#include "rcpp/io/json/plan_json.hpp"
#include "rcpp/io/report/report.hpp"
#include "rcpp/io/whole_file.hpp"

#include <algorithm>

namespace rcpp {
namespace {

void require_valid(const std::filesystem::path& path, const Plan& plan, const Instance& instance) {
    if (const auto fault = find_fault(plan, instance))
        throw InputError(path.string(), "not written, as the plan is not valid for this instance: " + *fault);
}

} // namespace

Instance read_instance(const std::filesystem::path& path, const std::vector<Container>& containers,
                       std::string_view unit) {
    return InstanceFile(path, unit).instance(containers, {});
}

Plan read_plan(const std::filesystem::path& path, const Instance& instance) {
    return valid_plan(read_stated_plan(path, instance.containers), instance, path.string());
}

Plan read_unchecked_plan(const std::filesystem::path& path) {
    return read_stated_plan(path, {}).plan;
}

void write_plan(const std::filesystem::path& path, const Result& result, const Instance& instance) {
    require_valid(path, result.plan, instance);
    const Box box = instance.containers.front().shape->bounds();
    PlanNotes notes{.overrides_file =
                        instance.containers != std::vector{rectangle(box.width(), box.height())},
                    .history = result.history};
    if (std::ranges::any_of(instance.types, [](const RingType& type) { return !type.name.empty(); }))
        std::ranges::transform(instance.types, std::back_inserter(notes.names), &RingType::name);
    write_file(path, plan_json(result.plan, result.stopped_by, result.statistics, notes));
}

void write_report(const std::filesystem::path& path, const Result& result, const Instance& instance) {
    require_valid(path, result.plan, instance);
    write_file(path, report_html(instance, result.plan, result.history));
}

} // namespace rcpp
