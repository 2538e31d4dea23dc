#include "commands.hpp"

#include "input.hpp"
#include "outputs.hpp"
#include "rcpp/api/capacity.hpp"
#include "rcpp/api/list_patterns.hpp"
#include "rcpp/check.hpp"
#include "rcpp/fit.hpp"
#include "rcpp/input_error.hpp"
#include "rcpp/io/capacity_text.hpp"
#include "rcpp/io/fit_text.hpp"
#include "rcpp/io/json/plan_json.hpp"
#include "rcpp/io/json/stated_plan.hpp"
#include "rcpp/io/minlp.hpp"
#include "rcpp/io/pattern_text.hpp"
#include "rcpp/io/report/drawing.hpp"
#include "rcpp/io/report/progress.hpp"
#include "rcpp/io/report/report.hpp"
#include "rcpp/io/report/summary.hpp"
#include "rcpp/io/rpa.hpp"
#include "rcpp/io/sheet/packing_list.hpp"
#include "rcpp/io/sheet/pictures.hpp"
#include "rcpp/io/sheet/sheet.hpp"
#include "rcpp/io/sheet/shipment_summary.hpp"
#include "rcpp/io/whole_file.hpp"
#include "rcpp/load.hpp"
#include "rcpp/model/load_value.hpp"
#include "rcpp/model/shipment.hpp"
#include "rcpp/problem/largest_ring.hpp"
#include "rcpp/replay.hpp"

#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <csignal>
#include <filesystem>
#include <iostream>
#include <map>

namespace rcpp::cli {
namespace {

std::atomic<bool> interrupted{false}; // a signal handler can reach nothing else

const std::atomic<bool>* catch_interrupts() {
    for (const int signal : {SIGINT, SIGTERM})
        std::signal(signal, [](int /*signal*/) { interrupted = true; });
    return &interrupted;
}

/// The options, with signals and any display attached.
Options attended(const Arguments& arguments, ProgressDisplay* display = nullptr) {
    Options options = arguments.options;
    options.search.interrupt = catch_interrupts();
    if (display != nullptr && !arguments.quiet)
        options.search.on_progress = [display](const bap::Progress& progress) { display->update(progress); };
    return options;
}

Input prepare(const Arguments& arguments, OnDifference on_difference = OnDifference::report) {
    Input input = read_input(arguments, on_difference);
    require_usable_outputs(arguments);
    if (!input.adopted_flags.empty())
        std::cerr << "rcpp: the order is read with the plan's " << input.adopted_flags << '\n';
    for (const std::string& note : input.instance.order.value_or(OrderReading{}).notes)
        std::cerr << "rcpp: " << note << '\n';
    return input;
}

/// Returns the files' names.
std::vector<std::string> write_pictures(const Arguments& arguments, const Instance& instance,
                                        const Plan& plan, std::span<const Milestone> history) {
    std::vector<std::string> files;
    const bool ships = is_shipment(instance.containers);
    if (arguments.report)
        write_file(files.emplace_back(*arguments.report),
                   ships ? sheet_html(instance, plan) : report_html(instance, plan, history));
    if (arguments.packing_list)
        write_file(files.emplace_back(*arguments.packing_list), packing_list_csv(instance, plan));
    if (!arguments.svg)
        return files;
    const auto path_of = [folder = std::filesystem::path(*arguments.svg)](std::size_t index) {
        return folder / ("layout-" + std::to_string(index) + ".svg");
    };
    std::size_t index = 0;
    for (; index < plan.layouts.size(); ++index)
        write_file(files.emplace_back(path_of(index)), ships ? loading_svg(plan.layouts[index], instance)
                                                             : layout_svg(plan.layouts[index], instance));
    std::error_code ignored;
    if (std::filesystem::exists(path_of(index), ignored))
        std::cerr << "rcpp: " << path_of(index).string() << " and any after it are from an earlier plan\n";
    return files;
}

ExitStatus deliver(const std::string& text, const Arguments& arguments) {
    if (arguments.output)
        write_file(*arguments.output, text);
    else
        std::cout << text;
    return ExitStatus::done;
}

} // namespace

ExitStatus run_plan(const Arguments& arguments) {
    const Input input = prepare(arguments);
    const Instance& instance = input.instance;
    const bool has_costs =
        std::ranges::any_of(instance.containers, [](const Container& each) { return each.cost != 1; });
    ProgressDisplay display(std::cerr, isatty(STDERR_FILENO) != 0, has_costs ? "cost" : "containers");
    Options options = attended(arguments, &display);
    if (input.difference && find_fault(input.stated.value(), instance))
        throw InputError(arguments.plan.value(), "the plan is not valid for this order: " +
                                                     *input.difference + "; leave out --start");
    if (arguments.plan)
        options.start = valid_plan(input.stated.value(), instance, *arguments.plan);
    ProblemSample sample;
    if (arguments.record)
        options.plugins.on_problem = sample.recorder();
    const Result result = [&] {
        try {
            return arguments.ships ? ship(instance, options) : solve(instance, options);
        } catch (const NoPlan&) {
            display.close();
            throw;
        }
    }();
    display.close();
    if (arguments.output)
        write_file(*arguments.output, plan_json(result, instance));
    if (arguments.record)
        write_problems(*arguments.record, sample.problems());
    write_pictures(arguments, instance, result.plan, result.history);
    std::cout << (arguments.ships ? shipment_summary : summary)(instance, result.plan, result.stopped_by);
    if (arguments.explain)
        std::cout << explanation_text(result.explanation, result.plan, instance.types);
    return ExitStatus::done;
}

ExitStatus run_check(const Arguments& arguments) {
    const Input input = prepare(arguments);
    const StatedPlan& stated = input.stated.value();
    std::optional<std::string> fault =
        input.difference ? input.difference : find_fault(stated, input.instance);
    const BoundCheck bound =
        fault ? BoundCheck{} : confirm_bound(stated.plan, input.instance, attended(arguments));
    if (bound.outcome == BoundCheck::Outcome::rejected)
        fault = bound.fault;
    if (arguments.output)
        write_file(*arguments.output, check_json(fault, bound));
    std::cout << (fault ? "invalid: " + *fault + '\n'
                        : check_summary(stated.plan, bound) + balance_warnings(input.instance, stated.plan));
    return fault ? ExitStatus::fault_found : ExitStatus::done;
}

ExitStatus run_draw(const Arguments& arguments) {
    if (!arguments.report && !arguments.svg && !arguments.packing_list)
        throw InputError("draw",
                         "say where to: give --report FILE.html, --svg DIR or --packing-list FILE.csv");
    const Input input = prepare(arguments, OnDifference::trust_old_plan);
    const StatedPlan& stated = input.stated.value();
    const Plan& plan = valid_plan(stated, input.instance, arguments.plan.value());
    const std::vector<std::string> files =
        write_pictures(arguments, input.instance, plan, stated.notes.history);
    if (arguments.output)
        write_file(*arguments.output, drawn_json(files));
    return ExitStatus::done;
}

ExitStatus run_load(const Arguments& arguments) {
    const Input input = prepare(arguments);
    const std::map<std::string, LoadValue> measures{{"area", LoadValue::area},
                                                    {"count", LoadValue::count},
                                                    {"weight", LoadValue::weight},
                                                    {"column", LoadValue::column}};
    const LoadValue measure = measures.at(arguments.value);
    const auto is_worthless = [&](const RingType& type) { return value_of(type, measure) == 0; };
    if ((measure == LoadValue::weight || measure == LoadValue::column) &&
        std::ranges::all_of(input.instance.types, is_worthless))
        throw InputError(arguments.instance,
                         std::string("the file has no ") +
                             (measure == LoadValue::weight ? "weights" : "values") +
                             "; give an order with such a column, or use --value area or count");
    ProgressDisplay display(std::cerr, isatty(STDERR_FILENO) != 0, "value");
    const LoadResult result = load(input.instance, measure, attended(arguments, &display));
    display.close();
    if (arguments.output)
        write_file(*arguments.output, load_json(result, input.instance));
    std::cout << load_summary(input.instance, result.load, result.stopped_by);
    return ExitStatus::done;
}

ExitStatus run_fit(const Arguments& arguments) {
    if (arguments.containers.size() != 1)
        throw InputError("--container", "fit asks about one container; give this flag once");
    if (arguments.circles.empty() && arguments.diameters.empty())
        throw InputError("fit", "--circles or --diameters is required, like --diameters 3x110,2x200");
    const bool by_diameter = !arguments.diameters.empty();
    const FitQuestion question =
        parse_fit_question(arguments.containers[0], by_diameter ? arguments.diameters : arguments.circles,
                           by_diameter, arguments.smallest);
    require_usable_outputs(arguments);
    const FitAnswer answer = fit(question, attended(arguments));
    if (arguments.output)
        write_file(*arguments.output, fit_json(answer));
    std::cout << fit_summary(question, answer) << (by_diameter ? question_by_diameters(question) : "");
    return ExitStatus::done;
}

ExitStatus run_count(const Arguments& arguments) {
    if (arguments.containers.size() != 1)
        throw InputError("--container", "count asks about one container; give this flag once");
    const auto& [diameter, metres, kilograms_per_metre] = arguments.pipe;
    const Instance question{"",
                            containers_of(arguments, true),
                            {{.demand = limits::demand,
                              .outer_radius = diameter / 2,
                              .weight = metres * kilograms_per_metre,

                              .length = 1000 * metres}},
                            rules_of(arguments)};
    if (const auto fault = find_fault(question))
        throw InputError("count", *fault);
    require_usable_outputs(arguments);
    const Capacity capacity = capacity_of(question, attended(arguments));
    if (arguments.output)
        write_file(*arguments.output, capacity_json(capacity));
    std::cout << capacity_summary(capacity);
    return ExitStatus::done;
}

ExitStatus run_patterns(const Arguments& arguments) {
    const Instance instance = prepare(arguments).instance;
    const PatternList list = list_patterns(instance, attended(arguments));
    if (arguments.output)
        write_file(*arguments.output, patterns_json(list));
    std::cout << patterns_summary(list);
    return ExitStatus::done;
}

ExitStatus run_generate(const Arguments& arguments) {
    require_usable_outputs(arguments);
    Recipe recipe = arguments.recipe;
    recipe.seed = arguments.options.search.seed;
    try {
        return deliver(rpa_text(generate(recipe)), arguments);
    } catch (const std::invalid_argument& fault) {
        throw InputError("generate", fault.what());
    }
}

ExitStatus run_export(const Arguments& arguments) {
    const Instance instance = prepare(arguments).instance;
    require_room(instance);
    return deliver(minlp_text(instance, arguments.instance), arguments);
}

} // namespace rcpp::cli
