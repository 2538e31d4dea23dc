#include "common/command.hpp"

#include "output/file.hpp"

#include <CLI/CLI.hpp>
#include <bap/solve.hpp>
#include <nlohmann/json.hpp>

#include <charconv>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <iostream>

namespace example {
namespace {

namespace fs = std::filesystem;
using Json = nlohmann::ordered_json;

std::atomic<bool> interrupted{false}; // a signal handler can reach nothing else

/// Leaves out what goes beyond the demand.
Json exact_columns(const bap::Model& model, const bap::Solution& solution, const Positions& positions) {
    struct Use {
        std::int64_t count;
        std::vector<std::size_t> items;
        std::vector<std::array<double, 2>> positions;
    };
    std::vector<Use> uses;
    std::vector<std::int64_t> surplus;
    for (const bap::Interval& row : model.rows)
        surplus.push_back(-std::llround(row.lower));
    for (const auto& [column, count] : solution.columns) {
        Use& use = uses.emplace_back(Use{count, {}, {}});
        for (const auto& [row, times] : column.entries) {
            use.items.insert(use.items.end(), static_cast<std::size_t>(times), row);
            surplus[row] += count * std::llround(times);
        }
        const std::vector<double> coordinates = positions ? positions(model, column) : std::vector<double>{};
        for (std::size_t index = 0; index + 1 < coordinates.size(); index += 2)
            use.positions.push_back({coordinates[index], coordinates[index + 1]});
    }

    Json columns = Json::array();
    for (std::size_t index = 0; index < uses.size(); ++index) {
        Use use = uses[index];
        for (auto item = std::ssize(use.items) - 1; item >= 0; --item) {
            std::int64_t& extra = surplus[use.items[static_cast<std::size_t>(item)]];
            if (extra == 0)
                continue;
            if (extra < use.count) // the other copies keep the item
                uses.push_back({std::exchange(use.count, extra) - extra, use.items, use.positions});
            extra -= use.count;
            use.items.erase(use.items.begin() + item);
            if (!use.positions.empty())
                use.positions.erase(use.positions.begin() + item);
        }
        columns.push_back({{"count", use.count}, {"items", use.items}});
        if (!use.positions.empty())
            columns.back()["positions"] = use.positions;
    }
    return columns;
}

Json columns_of(const bap::Model& model, const bap::Solution& solution, const Presentation& presentation) {
    Json columns = exact_columns(model, solution, presentation.positions);
    for (std::size_t index = 0; index < solution.columns.size(); ++index) {
        if (presentation.items)
            columns[index]["items"] = presentation.items(solution.columns[index].column);
        if (presentation.names_agent)
            columns[index]["agent"] = solution.columns[index].column.subproblem;
    }
    return columns;
}

/// CLI11 alone reads "010" as octal, and wraps "-1" around.
std::uint64_t seed_of(const std::string& text) {
    std::uint64_t seed = 0;
    const char* const last = text.data() + text.size();
    const auto [end, error] = std::from_chars(text.data() + (text.starts_with('+') ? 1 : 0), last, seed);
    if (error != std::errc{} || end != last)
        throw InputError("--seed: expected a whole number from 0, but found \"" + text + "\"");
    return seed;
}

int solve(const bap::Model& model, const Presentation& presentation, bap::Options options,
          const std::optional<std::string>& output, bool quiet) {
    for (const int signal : {SIGINT, SIGTERM})
        std::signal(signal, [](int /*signal*/) { interrupted = true; });
    options.interrupt = &interrupted;
    const double steps = presentation.steps_per_unit;
    const auto in_units = [&](double cost) {
        return steps == 1 ? Json(std::llround(cost)) : Json(cost / steps);
    };
    std::pair<double, double> shown;
    options.on_progress = [&](const bap::Progress& now) {
        if (const std::pair state(now.objective, now.lower_bound);
            !quiet && std::exchange(shown, state) != state)
            std::cerr << now.seconds << " s, " << now.nodes << " nodes: " << now.lower_bound / steps << " to "
                      << now.objective / steps << '\n';
    };
    const bap::Result result = bap::solve(model, options);
    if (!result.solution) {
        std::cerr << (result.status == bap::Status::infeasible ? "there is no solution\n"
                                                               : "no solution was found\n");
        return 3;
    }

    const bap::Progress& last = result.progress;
    const Json json{
        {"status", bap::name_of(result.status)},
        {"objective", in_units(last.objective)},
        {"lower_bound", in_units(last.lower_bound)},
        {"columns", columns_of(model, *result.solution, presentation)},
        {"statistics",
         {{"seconds", last.seconds}, {"nodes", last.nodes}, {"pricing_rounds", last.pricing_rounds}}}};
    if (output)
        bap::output::write(*output, json.dump() + '\n');
    std::cout << "status:       " << json["status"].get<std::string>()
              << "\nobjective:    " << json["objective"] << "\nlower bound:  " << json["lower_bound"] << '\n';
    for (const Json& column : json["columns"])
        std::cout << (column.contains("agent") ? "agent " + column["agent"].dump() + ": "
                                               : column["count"].dump() + " x ")
                  << column["items"] << '\n';
    return 0;
}

} // namespace

int run(int argc, char** argv, const std::string& purpose, const std::function<bap::Model(Reader&)>& read,
        const Presentation& presentation) {
    std::string file;
    std::optional<std::string> output;
    bap::Options options{.time_limit = 10};
    std::string seed = "0";
    bool quiet = false;
    std::signal(SIGXFSZ, SIG_IGN); // a limit on file sizes is then an error like a full disk
    CLI::App app(purpose);
    app.add_option("FILE", file)->required()->check(CLI::ExistingFile);
    app.add_option("-o,--output", output, "Write the result as JSON");
    app.add_option("--time-limit", options.time_limit, "Wall clock limit in seconds (default 10)");
    app.add_option("--work-limit", options.work_limit, "In place of time, for identical results");
    app.add_option("--seed", seed, "Random seed")->type_name("UINT");
    app.add_option("--threads", "Ignored: the examples use one")->check(CLI::PositiveNumber);
    app.add_flag("--check-plugins", options.check_plugins,
                 "Test every answer of the pricers and the verifier");
    app.add_flag("-q,--quiet", quiet, "Show no progress");
    try {
        app.parse(argc, argv);
        options.seed = seed_of(seed);
        if (!(options.time_limit >= 0 && options.work_limit >= 0))
            throw InputError("--time-limit and --work-limit must not be negative");
        if (app.count("--work-limit") > 0 && app.count("--time-limit") == 0)
            options.time_limit = bap::unlimited;
        std::ifstream in(file);
        if (!in)
            throw InputError(file + ": cannot read this file");
        Reader reader(in, file);
        const bap::Model model = read(reader);
        if (std::error_code missing; output && fs::equivalent(*output, file, missing))
            throw InputError(*output + ": this is the input file; give --output another name");
        if (output)
            bap::output::require_writable(*output);
        return solve(model, presentation, options, output, quiet);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? 0 : 2;
    } catch (const bap::output::Error& error) {
        std::cerr << output.value_or("") << ": cannot write this file: " << error.what() << '\n';
        return 2;
    } catch (const InputError& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}

} // namespace example
