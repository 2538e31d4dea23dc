#include "binding/watch.hpp"
#include "plugins.hpp"
#include "rcpp/model/containers.hpp"
#include "rcpp/model/shipment.hpp"

namespace bap::python {
namespace {

using namespace rcpp;

/// Calls `search(options)` as `Watch` does.
template <class Search>
auto run_with(const py::dict& keywords, const Search& search) {
    rcpp::Options options{.plugins = plugins_from(keywords)};
    read_search_keywords(keywords, options.search);
    read_keywords(keywords, options, member("threads", &rcpp::Options::threads),
                  member("method", &rcpp::Options::method), member("start", &rcpp::Options::start),
                  member("gap", &rcpp::Options::gap));
    Watch watch(keywords["interrupt"]);
    options.search.interrupt = watch.flag();
    return watch.run([&] { return search(options); });
}

template <rcpp::Result (*search)(const Instance&, const rcpp::Options&)>
py::object plan_by(py::handle given, const py::dict& keywords) {
    const auto instance = from_python<Instance>(given, "instance");
    return to_python(
        run_with(keywords, [&](const rcpp::Options& options) { return search(instance, options); }));
}

py::object load_one(py::handle given, py::handle given_measure, const py::dict& keywords) {
    const auto instance = from_python<Instance>(given, "instance");
    const auto measure = from_python<LoadValue>(given_measure, "measure");
    return to_python(
        run_with(keywords, [&](const rcpp::Options& options) { return load(instance, measure, options); }));
}

py::object fit_circles(py::handle given, const py::dict& keywords) {
    const auto question = from_python<FitQuestion>(given, "question");
    const FitAnswer answer =
        run_with(keywords, [&](const rcpp::Options& options) { return fit(question, options); });
    return imported("rcpp.FitAnswer")(
        to_python(answer.verdict), to_python(answer.container), to_python(answer.circles),
        to_python(question.seeks_smallest && answer.verdict == rcpp::Verdict::fits
                      ? std::optional(answer.size())
                      : std::nullopt),
        to_python(answer.size_lower_bound));
}

py::object confirm_plans_bound(py::handle given_plan, py::handle given, const py::dict& keywords) {
    const auto plan = from_python<Plan>(given_plan, "plan");
    const auto instance = from_python<Instance>(given, "instance");
    return to_python(run_with(
        keywords, [&](const rcpp::Options& options) { return confirm_bound(plan, instance, options); }));
}

/// `uses` are pairs of a container's index and a count. The shapes do not matter, and a user's take long to
/// check.
py::object totals_of(py::handle costs, py::handle uses) {
    Plan plan;
    for (const double cost : from_python<std::vector<double>>(costs, "costs"))
        plan.containers.push_back({disc(1).shape, cost});
    if (const auto fault = find_fault(plan.containers))
        throw std::invalid_argument(*fault);
    for (const auto& [container, count] :
         from_python<std::vector<std::pair<std::size_t, std::int64_t>>>(uses, "layouts")) {
        if (container >= plan.containers.size())
            throw std::invalid_argument("a layout names a container that the plan lacks");
        plan.layouts.push_back({count, {}, container});
    }
    return py::make_tuple(plan.containers_used(), to_python(plan.uses()), plan.cost());
}

py::object balances_of(py::handle given_plan, py::handle given) {
    const auto plan = from_python<Plan>(given_plan, "plan");
    const Instance instance = valid_instance(given);
    require_valid(plan, instance);
    if (!is_shipment(instance.containers))
        throw std::invalid_argument("only a plan of ship has a balance");
    py::list balances;
    for (const Layout& layout : plan.layouts) {
        const Balance balance = balance_of(layout, instance);
        balances.append(imported("rcpp.Balance")(balance.across, balance.along, balance.is_kept()));
    }
    return balances;
}

} // namespace

void define_searches(py::module_& module) {
    module.def("solve", plan_by<rcpp::solve>);
    module.def("ship", plan_by<rcpp::ship>);
    module.def("load", load_one);
    module.def("fit", fit_circles);
    module.def("confirm_bound", confirm_plans_bound);
    module.def("totals_of", totals_of);
    module.def("balances_of", balances_of);
    module.def("instance_fault", [](py::handle given) {
        const auto instance = from_python<rcpp::Instance>(given, "instance");
        return to_python(without_gil([&] { return find_fault(instance); }));
    });
    module.def("plan_fault", [](py::handle given_plan, py::handle given) {
        const auto plan = from_python<rcpp::Plan>(given_plan, "plan");
        const rcpp::Instance instance = valid_instance(given);
        return to_python(without_gil([&] { return find_fault(plan, instance); }));
    });
}

} // namespace bap::python
