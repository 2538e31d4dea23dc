#include "rcpp/io/instance_file.hpp"
#include "rcpp/io/json/stated_plan.hpp"
#include "rcpp/io/report/drawing.hpp"
#include "rcpp/io/report/summary.hpp"
#include "rcpp/io/sheet/pictures.hpp"
#include "rcpp/io/sheet/shipment_summary.hpp"
#include "rcpp/model/shipment.hpp"
#include "values.hpp"

// Reading and writing: files, tables, summaries and pictures.

namespace bap::python {
namespace {

using namespace rcpp;

constexpr std::size_t most_picture_bytes = 1'000'000;

/// Each cell is a pair of its text and of whether that is a number's.
orders::Table table_from(py::handle rows, const std::string& name) {
    orders::Table table;
    orders::CellStore store;
    std::size_t number = 0;
    for (const auto& cells :
         from_python<std::vector<std::vector<std::pair<std::string, bool>>>>(rows, "table")) {
        orders::Row row{.number = ++number, .width = cells.size()};
        for (std::size_t column = 0; column < cells.size(); ++column)
            store.put(row, column, {cells[column].first, cells[column].second});
        store.require_room(name);
        if (!row.cells.empty())
            table.rows.push_back(std::move(row));
    }
    return table;
}

/// With `rows`, the path is only a name.
py::object read_from(py::handle given_path, py::handle rows, py::handle given_containers,
                     py::handle given_rules, py::handle given_options) {
    const auto path = from_python<std::string>(given_path, "path");
    const auto containers = from_python<std::vector<Container>>(given_containers, "containers");
    const auto rules = from_python<Rules>(given_rules, "rules");
    const auto options = from_python<OrderOptions>(given_options, "options");
    const std::optional<orders::Content> table =
        rows.is_none() ? std::nullopt : std::optional<orders::Content>(table_from(rows, path));
    return to_python(without_gil([&] {
        const InstanceFile file =
            table ? InstanceFile(path, *table, options, containers) : InstanceFile(path, options, containers);
        file.require_suitable(options, is_shipment(containers));
        return file.instance(containers, rules);
    }));
}

template <void (*write)(const std::filesystem::path&, const rcpp::Result&, const Instance&)>
void write_with(py::handle given_path, py::handle given_result, py::handle given) {
    const auto path = from_python<std::string>(given_path, "path");
    const auto result = from_python<rcpp::Result>(given_result, "result");
    const Instance instance = valid_instance(given);
    without_gil([&] { write(path, result, instance); });
}

/// Calls `use(plan, instance)` once both have passed their checks.
template <class Use>
py::object with_valid_plan(py::handle given_plan, py::handle given, const Use& use) {
    const auto plan = from_python<Plan>(given_plan, "plan");
    const Instance instance = valid_instance(given);
    require_valid(plan, instance);
    return to_python(without_gil([&] { return use(plan, instance); }));
}

py::object summary_of(py::handle given_plan, py::handle given, py::handle stopped_by) {
    const auto reason = from_python<StopReason>(stopped_by, "stopped_by");
    return with_valid_plan(given_plan, given, [&](const Plan& plan, const Instance& instance) {
        return (is_shipment(instance.containers) ? shipment_summary : summary)(instance, plan, reason);
    });
}

py::object pictures_of(py::handle given_plan, py::handle given, py::handle given_layouts) {
    const auto layouts = from_python<std::vector<std::size_t>>(given_layouts, "layouts");
    return with_valid_plan(given_plan, given, [&](const Plan& plan, const Instance& instance) {
        std::vector<std::string> pictures;
        for (const std::size_t index : layouts)
            pictures.push_back(is_shipment(instance.containers)
                                   ? loading_svg(plan.layouts.at(index), instance)
                                   : layout_svg(plan.layouts.at(index), instance, most_picture_bytes));
        return pictures;
    });
}

/// By layout and stack.
py::object rings_of_stacks(py::handle given_plan, py::handle given) {
    return with_valid_plan(given_plan, given, [](const Plan& plan, const Instance& instance) {
        std::vector<std::vector<std::vector<std::size_t>>> rings;
        for (const Layout& layout : plan.layouts) {
            rings.emplace_back();
            for (StackView& stack : stacks_of(layout, instance))
                rings.back().push_back(std::move(stack.rings));
        }
        return rings;
    });
}

/// `instance_for` is told whether the plan is a shipment.
py::object read_plan_for(py::handle given_path, py::handle containers, const py::function& instance_for) {
    const auto path = from_python<std::string>(given_path, "path");
    const auto known = from_python<std::vector<Container>>(containers, "containers");
    const StatedPlan stated = without_gil([&] { return read_stated_plan(path, known); });
    const py::object own = instance_for(is_shipment(stated.plan.containers));
    const Instance instance = valid_instance(own);
    return py::make_tuple(to_python(without_gil([&] { return valid_plan(stated, instance, path); })), own);
}

} // namespace

void define_files(py::module_& module) {
    module.def("read", read_from);
    module.def("read_plan", read_plan_for);
    module.def("write_plan", write_with<rcpp::write_plan>);
    module.def("write_report", write_with<rcpp::write_report>);
    module.def("write_packing_list", write_with<rcpp::write_packing_list>);
    module.def("summary_of", summary_of);
    module.def("pictures_of", pictures_of);
    module.def("rings_of_stacks", rings_of_stacks);
    module.def("colour_of", [](std::size_t type) { return std::string(rcpp::colour_of(type)); });
}

} // namespace bap::python
