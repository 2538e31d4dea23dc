#include "commands.hpp"

#include "rcpp/input_error.hpp"
#include "rcpp/io/order/words/role.hpp"
#include "rcpp/model/limits.hpp"

#include <CLI/CLI.hpp>

#include <cerrno>
#include <charconv>
#include <csignal>
#include <iostream>
#include <limits>
#include <map>

namespace rcpp::cli {
namespace {

constexpr std::size_t most_threads = 1024;

/// CLI11's own validators let "nan" through, and wrap "-1" around. Its conversion takes "010" for octal,
/// so a whole number is written anew.
template <class Number>
CLI::Validator between(Number least, Number most, const std::string& expected) {
    const auto check = [=](std::string& text) {
        Number value{};
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
        const bool valid =
            error == std::errc{} && end == text.data() + text.size() && value >= least && value <= most;
        if (valid && std::is_integral_v<Number>)
            text = std::to_string(value);
        return valid ? std::string() : "expected " + expected + ", but found \"" + text + "\"";
    };
    return {check, ""};
}

/// The flags that every command takes.
void add_common_flags(CLI::App& command, Arguments& arguments) {
    Options& options = arguments.options;
    const auto limit = between(0.0, bap::unlimited, "a number that is not negative");
    command.add_option("-o,--output", arguments.output, "Write the result to a file")->type_name("FILE");
    command.add_option("--time-limit", options.search.time_limit, "Wall clock limit (default 10)")
        ->type_name("SECONDS")
        ->check(limit);
    command
        .add_option("--work-limit", options.search.work_limit,
                    "In place of time, for identical results; 1000 is about a second")
        ->type_name("N")
        ->check(limit);
    command
        .add_option("--threads", options.threads,
                    "Number of threads (default: all cores, or 4 with --work-limit)")
        ->type_name("N")
        ->transform(between<std::size_t>(1, most_threads,
                                         "a whole number from 1 to " + std::to_string(most_threads)));
    command.add_option("--seed", options.search.seed, "Random seed (default 0)")
        ->type_name("N")
        ->transform(
            between<std::uint64_t>(0, std::numeric_limits<std::uint64_t>::max(), "a whole number from 0"));
    command.add_flag("-q,--quiet", arguments.quiet, "Show no progress");
}

/// The flags that settle what an order leaves open.
void add_order_flags(CLI::App& command, OrderOptions& order) {
    const auto add = [&](const std::string& flag, auto& value, const std::string& type,
                         const std::string& description) {
        constexpr bool is_list = std::is_same_v<decltype(value), std::vector<std::string>&>;
        // A flag that a question prints may be added to the command as it was.
        return command.add_option(flag, value, description)
            ->multi_option_policy(is_list ? CLI::MultiOptionPolicy::TakeAll
                                          : CLI::MultiOptionPolicy::TakeLast)
            ->type_name(type)
            ->allow_extra_args(false)
            ->group("Orders");
    };
    add("--column", order.columns, "FIELD=COLUMN[:UNIT]",
        "What a column is, like wall=D:in; repeatable. The fields: " + orders::all_fields());
    add("--unit", order.unit, "UNIT", "Of the sizes whose header names none: mm, cm, m, in, ft")
        ->check(CLI::IsMember({"mm", "cm", "m", "in", "inch", "ft"}).description(""));
    add("--length", order.length, "M", "In metres, of the pipes whose length the order lacks")
        ->check(between(0.0, bap::unlimited, "a length in metres"));
    add("--sheet", order.sheet, "NAME", "The workbook's sheet that holds the order");
    add("--encoding", order.encoding, "NAME", "Of a text file, like Windows-1252 or GBK");
    add("--decimal-mark", order.decimal_mark, "MARK", "point or comma, for numbers like 1.200");
    add("--ignore-row", order.ignored_rows, "ROWS", "Rows that are no products, like 7 or 7,12-15");
    add("--keep-row", order.kept_rows, "ROWS", "Rows that are products, though hidden or named like totals");
}

using Runner = ExitStatus (*)(const Arguments&);

/// The commands, and their flags.
class CommandLine {
public:
    CommandLine() {
        app_.set_version_flag("--version", "rcpp " RCPP_VERSION);
        app_.require_subcommand(0, 1);
        add_solving_commands();
        add_other_commands();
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
        if (command->count("--work-limit") > 0 && command->count("--time-limit") == 0)
            arguments_.options.search.time_limit = bap::unlimited;
        arguments_.continues = command->get_name() == "solve";
        arguments_.options.method = methods_.at(method_);
        try {
            return runners_.at(command)(arguments_);
        } catch (const NoPlan& error) {
            std::cerr << "rcpp: " << arguments_.instance << ": no plan: " << error.what() << '\n';
            return ExitStatus::no_plan;
        }
    }

private:
    CLI::App& add(const std::string& name, const std::string& description, Runner runner) {
        CLI::App* command = app_.add_subcommand(name, description);
        runners_[command] = runner;
        add_common_flags(*command, arguments_);
        return *command;
    }

    CLI::Option* add_containers(CLI::App& command, const std::string& description) {
        return command.add_option("--container", arguments_.containers, description)
            ->type_name("SHAPE")
            ->allow_extra_args(false);
    }

    CLI::App& add_on_file(const std::string& name, const std::string& description, Runner runner) {
        CLI::App& command = add(name, description, runner);
        command
            .add_option("FILE", arguments_.instance,
                        "An order (.csv, .tsv, .xlsx, .ods) or an instance (.rpa)")
            ->required()
            ->type_name("");
        add_containers(command, "In place of the file's, and repeatable: 20ft, 40ft, 40hc, trailer, "
                                "rect:WxH, circle:R or polygon:0,0/4,0/2,3, "
                                "then maybe :cost=C, :available=N and :payload=KG");
        const auto length = between(0.0, limits::greatest_side, "a length that is not negative");
        command.add_option("--clearance", arguments_.clearance, "Gap between rings that lie side by side")
            ->type_name("C")
            ->check(length);
        command
            .add_option("--nesting-clearance", arguments_.nesting_clearance,
                        "Every hole counts as this much smaller in diameter")
            ->type_name("C")
            ->check(length);
        command
            .add_option("--max-nesting", arguments_.max_nesting,
                        "At most so many rings one inside another; 1 forbids nesting")
            ->type_name("N")
            ->transform(between<std::int64_t>(1, limits::demand, "a whole number from 1"));
        add_order_flags(command, arguments_.order);
        return command;
    }

    void add_plan(CLI::App& command) {
        command.add_option("PLAN", arguments_.plan, "The plan, as solve --output wrote it")
            ->required()
            ->type_name("");
    }

    void add_pictures(CLI::App& command) {
        command.add_option("--report", arguments_.report, "Write the loading sheet")->type_name("FILE.html");
        command.add_option("--svg", arguments_.svg, "Write a picture of each layout")->type_name("DIR");
    }

    void add_solving_commands() {
        CLI::App& solve = add_on_file("solve", "Find a plan and a lower bound", run_solve);
        solve
            .add_option("--method", method_,
                        "price-and-verify (default), or a published one: paper, dw, grasp")
            ->type_name("NAME")
            ->check(CLI::IsMember(methods_).description(""));
        solve.add_flag("--explain", arguments_.explain,
                       "Show the prices, and the patterns that keep the bound down");
        solve.add_option("--start", arguments_.plan, "Go on from this plan, and end no worse")
            ->type_name("PLAN");
        add_pictures(solve);

        add_plan(add_on_file("check", "Check a plan's geometry, rules, demand and lower bound", run_check));

        add_on_file("load", "Find the most valuable load of one container", run_load)
            .add_option("--value", arguments_.value,
                        "What a ring is worth: the area of its wall (default), count, weight, or column for "
                        "the order's values")
            ->type_name("NAME")
            ->check(CLI::IsMember({"area", "count", "weight", "column"}).description(""));

        CLI::App& fit = add("fit", "Decide whether circles fit, or find their smallest container", run_fit);
        add_containers(fit, "rect:WxH, circle:R or polygon:0,0/4,0/2,3; circle or square for the smallest")
            ->required();
        fit.add_option("--circles", arguments_.circles, "Counts times radii, like 3x1.5,2x0.7")
            ->required()
            ->type_name("LIST");
    }

    void add_other_commands() {
        CLI::App& draw = add_on_file("draw", "Make the loading sheet of a saved plan", run_draw);
        add_plan(draw);
        add_pictures(draw);

        add_on_file("patterns", "List what fits into each ring's hole", run_patterns);
        add_on_file("export", "Write the compact model in CPLEX LP format", run_export);

        CLI::App& generate = add("generate", "Write one of the paper's random instances", run_generate);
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
