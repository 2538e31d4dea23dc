#include "binding/lending.hpp"
#include "model.hpp"

#include <sstream>

namespace bap::python {
namespace {

py::object solve_model(py::handle given, const py::dict& keywords) {
    const Model model = model_from(given);
    Options options;
    read_search_keywords(keywords, options);
    read_keywords(keywords, options, member("node_limit", &Options::node_limit),
                  member("gap_limit", &Options::gap_limit), member("smoothing", &Options::smoothing),
                  member("early_termination", &Options::early_termination),
                  member("primal_heuristics", &Options::primal_heuristics), member("relax", &Options::relax),
                  member("pricing_threads", &Options::pricing_threads),
                  member("keep_proof", &Options::keep_proof), member("keep_columns", &Options::keep_columns),
                  member("check_plugins", &Options::check_plugins),
                  member("known_solution", &Options::known_solution),
                  member("on_solution", &Options::on_solution), member("on_event", &Options::on_event),
                  member("accepts_gap", &Options::accepts_gap), member("cutoff", &Options::cutoff));
    Watch watch(keywords["interrupt"]);
    options.interrupt = watch.flag();
    try {
        return to_python(watch.run([&] { return solve(model, options); }));
    } catch (const std::invalid_argument& fault) { // which the engine throws for a malformed column too
        if (std::string_view(fault.what()).starts_with("pricer "))
            throw PluginError(fault.what());
        throw;
    }
}

/// The engine trusts its own problems, and one that Python has made or changed may lack rows.
OwnedProblem problem_for(py::handle given, const Column& column = {}) {
    auto problem = from_python<OwnedProblem>(given, "problem");
    const auto is_row = [&](std::size_t row) { return row < problem.duals.size(); };
    if (problem.ranges.size() != problem.duals.size())
        throw std::invalid_argument("the problem needs a range for each dual");
    if (!std::ranges::all_of(column.entries, is_row, &Entry::row) ||
        !std::ranges::all_of(problem.pairs, is_row, &Pair::first) ||
        !std::ranges::all_of(problem.pairs, is_row, &Pair::second))
        throw std::invalid_argument("a column or a pair names a row that the problem lacks");
    return problem;
}

template <class Answer>
Answer judge(Answer (PricingProblem::*function)(const Column&) const, py::handle problem, py::handle given) {
    const auto column = from_python<Column>(given, "column");
    return problem_for(problem, column).show([&](const PricingProblem& view) {
        return (view.*function)(column);
    });
}

py::object mps_of(py::handle model, py::handle columns) {
    std::ostringstream text;
    write_mps(text, model_from(model), from_python<std::vector<Column>>(columns, "columns"));
    return text_of(text.str());
}

py::object make_log(py::handle seconds_between) {
    const auto text = std::make_shared<std::ostringstream>();
    return py::cpp_function(
        [text,
         log = log_to(*text, from_python<double>(seconds_between, "seconds_between"))](py::handle progress) {
            text->str("");
            log(from_python<Progress>(progress, "progress"));
            return text->str();
        });
}

double amount_in(py::handle given, const char* name) {
    const double amount = given.is_none() ? unlimited : from_python<double>(given, name);
    if (!(amount >= 0))
        throw Mismatch("a number that is not negative", given, name);
    return amount;
}

void define_budget(py::module_& module) {
    py::class_<HeldBudget, std::shared_ptr<HeldBudget>>(
        module, "Budget", py::is_final(),
        "An allowance of work, and a deadline. One unit is about a millisecond, but it is counted and never "
        "measured.")
        .def(py::init([](py::handle work, py::handle seconds) {
                 return std::make_shared<HeldBudget>(amount_in(work, "work"), amount_in(seconds, "seconds"));
             }),
             py::arg("work") = py::none(), py::arg("seconds") = py::none())
        .def(
            "spend", [](HeldBudget& self, py::handle work) { self.spend(amount_in(work, "work")); },
            py::arg("work"), "Records work that was done.")
        .def("exhausted", &HeldBudget::exhausted,
             "True once the work is spent, the time is up, the run is interrupted, or the plug-in's call has "
             "returned.")
        .def("spent", &HeldBudget::spent, "The work that was recorded.")
        .def("left", &HeldBudget::left, "The work that may still be spent.")
        .def(
            "part",
            [](const std::shared_ptr<HeldBudget>& self, py::handle work) {
                return HeldBudget::part_of(self, amount_in(work, "work"));
            },
            py::arg("work"), "At most so much of what is left. Spending the part spends this budget.")
        .def("__repr__", [](const HeldBudget& self) {
            return py::str("<Budget: {:g} spent, {:g} left>").format(self.spent(), self.left());
        });
}

} // namespace

PYBIND11_MODULE(_native, module) {
    translate_engine_errors();
    Watch::end_searches_at_exit();
    define_budget(module);
    module.attr("version") = BAP_VERSION;
    module.def("solve", solve_model);
    module.def("mps_of", mps_of);
    module.def("make_log", make_log);
    module.def("relative_gap",
               [](py::handle progress) { return relative_gap(from_python<Progress>(progress, "progress")); });
    module.def("reduced_cost", [](py::handle problem, py::handle column) {
        return judge(&PricingProblem::reduced_cost, problem, column);
    });
    module.def("allows", [](py::handle problem, py::handle column) {
        return judge(&PricingProblem::allows, problem, column);
    });
    module.def("row_groups", [](py::handle problem) {
        return to_python(
            problem_for(problem).show([](const PricingProblem& view) { return RowGroups(view); }));
    });
    module.def("contains", [](py::handle columns, py::handle column) {
        return from_python<ColumnClass>(columns, "columns").contains(from_python<Column>(column, "column"));
    });
}

} // namespace bap::python
