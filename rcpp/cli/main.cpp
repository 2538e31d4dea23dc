#include "commands.hpp"
#include "shared_flags.hpp"

#include "rcpp/input_error.hpp"
#include "rcpp/model/limits.hpp"

#include <cerrno>
#include <csignal>
#include <iostream>
#include <map>
#include <memory>

namespace rcpp::cli {
namespace {

constexpr SearchFlags full_search{.limits = true, .seed = true, .progress = true};
constexpr SearchFlags quiet_search{.limits = true, .seed = true};
constexpr double seconds_to_count = 2; ///< It is a quick question, and later gains are rare.

using Runner = ExitStatus (*)(const Arguments&);

struct Command {
    std::string name;
    std::string description;
    std::string example; ///< What follows the name.
    Runner runner;
    SearchFlags search = {};
};

/// Prints the footer as it is written. Newer releases of CLI11 would reflow its tables and examples.
struct VerbatimFooter : CLI::Formatter {
    std::string make_footer(const CLI::App* /*app*/) const override { return {}; }

    std::string make_help(const CLI::App* app, std::string name, CLI::AppFormatMode mode) const override {
        return Formatter::make_help(app, std::move(name), mode) + Formatter::make_footer(app);
    }
};

/// The commands, and their flags.
class CommandLine {
public:
    CommandLine() {
        app_.formatter(std::make_shared<VerbatimFooter>());
        app_.set_version_flag("--version", "rcpp " RCPP_VERSION);
        app_.require_subcommand(0, 1);
        add_page();
        add_solving_commands();
        add_questions();
        add_other_commands();
        app_.footer("Example:\n    rcpp ship order.csv --container 40hc --report sheet.html\n\nEach command "
                    "has a --help of its own.");
    }

    ExitStatus run(int argc, char** argv) {
        try {
            app_.parse(argc, argv);
        } catch (const CLI::ParseError& error) {
            return app_.exit(error) == 0 ? ExitStatus::done : ExitStatus::bad_input;
        }
        if (app_.get_subcommands().empty()) {
            std::cerr << app_.help();
            return ExitStatus::bad_input;
        }
        const CLI::App* command = app_.get_subcommands().front();
        if (command->get_name() == "count" && command->count("--time-limit") == 0)
            arguments_.options.search.time_limit = seconds_to_count;
        settle_limits(*command, arguments_);
        arguments_.ships = command->get_name() == "ship";
        arguments_.continues = arguments_.ships || command->get_name() == "solve";
        arguments_.options.method = methods_.at(method_);
        arguments_.options.gap = arguments_.gap_percent / 100;
        try {
            return runners_.at(command)(arguments_);
        } catch (const NoPlan& error) {
            std::cerr << "rcpp: " << arguments_.instance << ": no plan: " << error.what() << '\n';
            return ExitStatus::no_plan;
        }
    }

private:
    CLI::App& add(const Command& command) {
        CLI::App& added = *app_.add_subcommand(command.name, command.description);
        runners_[&added] = command.runner;
        add_output_and_search_flags(added, arguments_, command.search);
        added.footer("Example:\n    rcpp " + command.name + ' ' + command.example);
        return added;
    }

    CLI::App& add_on_file(const Command& command) {
        CLI::App& added = add(command);
        add_instance_flags(added, arguments_);
        added.footer(instance_help() + added.get_footer());
        return added;
    }

    void add_plan(CLI::App& command) {
        command.add_option("PLAN", arguments_.plan, "The plan, as ship or solve wrote it with --output")
            ->required()
            ->type_name("");
    }

    void add_pictures(CLI::App& command) {
        command.add_option("--report", arguments_.report, "Write the loading sheet")->type_name("FILE.html");
        command.add_option("--svg", arguments_.svg, "Write a picture of each layout")->type_name("DIR");
    }

    void add_packing_list(CLI::App& command) {
        command.add_option("--packing-list", arguments_.packing_list, "Write what each container holds")
            ->type_name("FILE.csv");
    }

    CLI::App& add_planning(const Command& command) {
        CLI::App& added = add_on_file(command);
        added
            .add_option("--method", method_,
                        "price-and-verify (default), or a published one: paper, dw, grasp")
            ->type_name("NAME")
            ->check(CLI::IsMember(methods_).description(""));
        added.add_flag("--explain", arguments_.explain,
                       "Show the prices, and the patterns that keep the bound down");
        added
            .add_option("--record", arguments_.record,
                        "Save a sample of the run's problems, to benchmark plug-ins on")
            ->type_name("FILE");
        added.add_option("--start", arguments_.plan, "Go on from this plan, and end no worse")
            ->type_name("PLAN");
        added
            .add_option("--gap", arguments_.gap_percent,
                        "Stop once the plan is this close to its lower bound")
            ->type_name("PERCENT")
            ->check(between(0.0, bap::unlimited, "a number of per cent that is not negative"));
        add_pictures(added);
        return added;
    }

    void add_page() {
        CLI::App& serve = add({"serve", "Plan loads on a page in the browser", "--port 8080", run_serve});
        serve.get_option("--output")->group("");
        serve.add_option("--port", arguments_.port, "On 127.0.0.1 (default 0, which takes a free one)")
            ->type_name("N")
            ->transform(between<std::uint16_t>(0, 65'535, "a whole number from 0 to 65535"));
        serve.add_flag("--no-browser", arguments_.no_browser, "Only print the page's address");
        serve
            .add_option("--longest-search", arguments_.longest_search, "No search takes longer (default 600)")
            ->type_name("SECONDS")
            ->check(between(1.0, 86'400.0, "a number of seconds from 1 to 86400"));
    }

    void add_solving_commands() {
        CLI::App& ship =
            add_planning({"ship", "Plan a load with lengths, gravity and balance, and a lower bound",
                          "order.csv --container 40hc --report sheet.html --packing-list list.csv", run_plan,
                          full_search});
        add_shipping_flags(ship, arguments_);
        add_packing_list(ship);

        add_planning({"solve", "Find a plan of cross-sections, and a lower bound",
                      "order.csv --container 40hc -o plan.json --report sheet.html", run_plan, full_search});

        CLI::App& check = add_on_file({"check",
                                       "Check a plan's geometry, rules, demand and lower bound",
                                       "order.csv plan.json",
                                       run_check,
                                       {.limits = true}});
        add_plan(check);
        add_shipping_flags(check, arguments_);

        add_on_file({"load", "Find the most valuable load of one container",
                     "order.csv --container 20ft --value weight", run_load, full_search})
            .add_option("--value", arguments_.value,
                        "What a ring is worth: the area of its wall (default), count, weight, or column for "
                        "the order's values")
            ->type_name("NAME")
            ->check(CLI::IsMember({"area", "count", "weight", "column"}).description(""));
    }

    void add_questions() {
        CLI::App& count =
            add({"count", "Find how many pipes of one kind a container takes",
                 "--container 40hc --diameter 110 --length 5.8 --kg-per-m 2.2", run_count, quiet_search});
        count.get_option("--time-limit")->description("Wall clock limit (default 2)");
        add_container_flag(count, arguments_, "A preset, or a shape with :length=MM")->required();
        const auto positive = between(1e-9, 1e9, "a positive number");
        PipeQuestion& pipe = arguments_.pipe;
        count.add_option("--diameter", pipe.diameter, "The pipes' outer diameter")
            ->required()
            ->type_name("MM")
            ->check(positive);
        count.add_option("--length", pipe.metres, "Their length")
            ->required()
            ->type_name("M")
            ->check(positive);
        count.add_option("--kg-per-m", pipe.kilograms_per_metre, "Their weight, for the payload")
            ->type_name("KG")
            ->check(positive);
        add_clearance_flag(count, arguments_);
        add_shipping_flags(count, arguments_);

        CLI::App& fit = add({"fit", "Decide whether circles fit, or find their smallest container",
                             "--container rect:6x6 --circles 2x1.5,3x0.9", run_fit, quiet_search});
        add_container_flag(fit, arguments_,
                           "A shape as for solve. For the smallest: circle, square, rect, or strip:WIDTH")
            ->required();
        fit.add_flag("--smallest", arguments_.smallest,
                     "Scale the container, blocks and all, to the smallest that fits");
        CLI::Option* radii = fit.add_option("--circles", arguments_.circles,
                                            "Counts times radii, in the unit of the shape, like 3x1.5,2x0.7")
                                 ->type_name("LIST");
        fit.add_option("--diameters", arguments_.diameters, "The same by diameters, like 3x110,2x200")
            ->type_name("LIST")
            ->excludes(radii);
    }

    void add_other_commands() {
        CLI::App& draw = add_on_file({"draw", "Make the loading sheet of a saved plan",
                                      "order.csv plan.json --report sheet.html", run_draw});
        add_plan(draw);
        add_pictures(draw);
        add_packing_list(draw);
        add_shipping_flags(draw, arguments_);

        add_on_file({"patterns", "List what fits into each ring's hole", "order.csv --container 40hc",
                     run_patterns, quiet_search});
        add_on_file(
            {"export", "Write the compact model in CPLEX LP format", "pipes.rpa -o model.lp", run_export});

        CLI::App& generate = add({"generate",
                                  "Write one of the paper's random instances",
                                  "--types 3 --alpha 2.3 --beta 3.2 --gamma 1 -o random.rpa",
                                  run_generate,
                                  {.seed = true}});
        Recipe& recipe = arguments_.recipe;
        generate.add_option("--types", recipe.types, "Number of ring types")
            ->required()
            ->type_name("T")
            ->transform(between<std::size_t>(1, limits::types,
                                             "a whole number from 1 to " + std::to_string(limits::types)));
        generate.add_option("--alpha", recipe.alpha, "Largest inner radius over smallest outer radius")
            ->required()
            ->type_name("A");
        generate.add_option("--beta", recipe.beta, "Container's side over largest outer radius")
            ->required()
            ->type_name("B");
        generate.add_option("--gamma", recipe.gamma, "How many containers each type's discs cover")
            ->required()
            ->type_name("G");
    }

    CLI::App app_{"Packs nested rings into the fewest containers, and proves how few are needed.", "rcpp"};
    Arguments arguments_;
    std::string method_ = "price-and-verify";
    const std::map<std::string, Method> methods_{{"price-and-verify", Method::price_and_verify},
                                                 {"paper", Method::paper},
                                                 {"dw", Method::dw},
                                                 {"grasp", Method::grasp}};
    std::map<const CLI::App*, Runner> runners_;
};

} // namespace
} // namespace rcpp::cli

int main(int argc, char** argv) {
    using rcpp::cli::ExitStatus;
    // A reader of the progress that goes away must not cost the plan.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN); // a limit on file sizes is then an error like a full disk
    try {
        const ExitStatus status = rcpp::cli::CommandLine().run(argc, argv);
        if (!std::cout.flush() && errno != EPIPE)
            throw rcpp::InputError("standard output", "cannot write");
        return static_cast<int>(status);
    } catch (const rcpp::InputError& error) {
        std::cerr << "rcpp: " << error.what() << '\n';
        return static_cast<int>(ExitStatus::bad_input);
    } catch (const std::exception& error) {
        std::cerr << "rcpp: internal error: " << error.what() << '\n';
        return static_cast<int>(ExitStatus::internal_error);
    }
}
