#include "shared_flags.hpp"

#include "rcpp/input_error.hpp"
#include "rcpp/io/order/words/role.hpp"
#include "rcpp/io/presets.hpp"
#include "rcpp/io/text.hpp"
#include "rcpp/model/limits.hpp"

#include <limits>

namespace rcpp::cli {
namespace {

constexpr std::size_t most_threads = 1024;
constexpr std::size_t help_width = 100;
constexpr const char* rules_group = "Containers and rules";

CLI::Validator a_length() {
    return between(0.0, limits::greatest_side, "a length that is not negative");
}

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
    add("--column", order.columns, "FIELD=COLUMN[:UNIT]", "What a column is, like wall=D:in; repeatable");
    add("--unit", order.unit, "UNIT", "Of the sizes whose header names none: mm, cm, m, in, ft")
        ->check(CLI::IsMember({"mm", "cm", "m", "in", "inch", "ft"}).description(""));
    add("--length", order.length, "M", "In metres, for pipes whose length the order lacks")
        ->check(between(0.0, bap::unlimited, "a length in metres"));
    add("--staggered-sockets", order.staggered_sockets, "MM", "Sockets stand out this far, and take no width")
        ->check(a_length());
    add("--sheet", order.sheet, "NAME", "The workbook's sheet that holds the order");
    add("--encoding", order.encoding, "NAME", "Of a text file, like Windows-1252 or GBK");
    add("--decimal-mark", order.decimal_mark, "MARK", "point or comma, for numbers like 1.200");
    add("--ignore-row", order.ignored_rows, "ROWS", "Rows that are no products, like 7 or 7,12-15");
    add("--keep-row", order.kept_rows, "ROWS", "Rows that are products, though hidden or named like totals");
}

/// The containers, the loading rules, and the flags of an order.
void add_reading_flags(CLI::App& command, Arguments& arguments) {
    add_container_flag(command, arguments, "A shape or a preset, in place of the file's; repeatable")
        ->group(rules_group);
    add_clearance_flag(command, arguments);
    command
        .add_option(
            "--nesting-clearance", arguments.nesting_clearance,
            "Every hole counts as this much smaller in diameter: 15, 1.5% of the outer one, or 15+1.5%")
        ->type_name("LENGTH")
        ->group(rules_group);
    command
        .add_option("--max-nesting", arguments.max_nesting,
                    "At most so many rings one inside another; 1 forbids nesting")
        ->type_name("N")
        ->group(rules_group)
        ->transform(between<std::int64_t>(1, limits::demand, "a whole number from 1"));
    add_order_flags(command, arguments.order);
}

std::string wrapped(std::string_view text) {
    std::string lines = "   ";
    for (const std::string_view word : words_of(text))
        lines.append(lines.size() - lines.rfind('\n') + word.size() > help_width ? "\n    " : " ")
            .append(word);
    return lines + '\n';
}

} // namespace

void add_output_and_search_flags(CLI::App& command, Arguments& arguments, SearchFlags used) {
    Options& options = arguments.options;
    const auto group = [](bool is_used) { return is_used ? "Search" : ""; };
    const auto limit = between(0.0, bap::unlimited, "a number that is not negative");
    command.add_option("-o,--output", arguments.output, "Write the result to a file")->type_name("FILE");
    command.add_option("--time-limit", options.search.time_limit, "Wall clock limit (default 10)")
        ->type_name("SECONDS")
        ->group(group(used.limits))
        ->check(limit);
    command
        .add_option("--work-limit", options.search.work_limit,
                    "In place of time, for identical results; 1000 is about a second")
        ->type_name("N")
        ->group(group(used.limits))
        ->check(limit);
    command
        .add_option("--threads", options.threads,
                    "Number of threads (default: all cores, or 4 with --work-limit)")
        ->type_name("N")
        ->group(group(used.limits))
        ->transform(between<std::size_t>(1, most_threads,
                                         "a whole number from 1 to " + std::to_string(most_threads)));
    command.add_option("--seed", options.search.seed, "Random seed (default 0)")
        ->type_name("N")
        ->group(group(used.seed))
        ->transform(
            between<std::uint64_t>(0, std::numeric_limits<std::uint64_t>::max(), "a whole number from 0"));
    command.add_flag("-q,--quiet", arguments.quiet, "Show no progress")->group(group(used.progress));
}

CLI::Option* add_container_flag(CLI::App& command, Arguments& arguments, const std::string& description) {
    return command.add_option("--container", arguments.containers, description)
        ->type_name("SHAPE")
        ->allow_extra_args(false);
}

void add_clearance_flag(CLI::App& command, Arguments& arguments) {
    command.add_option("--clearance", arguments.clearance, "Gap between rings that lie side by side")
        ->type_name("LENGTH")
        ->group(rules_group)
        ->check(a_length());
}

void add_shipping_flags(CLI::App& command, Arguments& arguments) {
    command
        .add_flag("--inside", arguments.inside,
                  "A preset's inside cross-section, in place of its door opening")
        ->group(rules_group);
    command
        .add_option("--margin", arguments.margin, "Kept free along the side walls and the roof, for dunnage")
        ->type_name("MM")
        ->group(rules_group)
        ->check(a_length());
}

void add_instance_flags(CLI::App& command, Arguments& arguments) {
    command
        .add_option("FILE", arguments.instance, "An order (.csv, .tsv, .xlsx, .ods) or an instance (.rpa)")
        ->required()
        ->type_name("");
    add_reading_flags(command, arguments);
}

void settle_limits(const CLI::App& command, Arguments& arguments) {
    if (command.count("--work-limit") > 0 && command.count("--time-limit") == 0)
        arguments.options.search.time_limit = bap::unlimited;
}

Arguments parse_shipment_flags(std::vector<std::string> flags) {
    Arguments arguments{.ships = true};
    CLI::App command;
    command.set_help_flag();
    add_output_and_search_flags(command, arguments, {});
    for (const char* flag : {"--output", "--threads"})
        command.remove_option(command.get_option(flag));
    add_reading_flags(command, arguments);
    add_shipping_flags(command, arguments);
    command.get_option("--container")->required();
    std::ranges::reverse(flags); // as CLI11 wants them
    try {
        command.parse(flags);
    } catch (const CLI::ParseError& error) {
        const std::string text = error.what();
        const std::size_t colon = text.starts_with("--") ? text.find(": ") : std::string::npos;
        throw colon == std::string::npos ? InputError("the flags", text)
                                         : InputError(text.substr(0, colon), text.substr(colon + 2));
    }
    settle_limits(command, arguments);
    return arguments;
}

std::string instance_help() {
    return "Lengths:\n" +
           wrapped("With an order, a SHAPE and a LENGTH are in millimetres, whatever --unit says. With an "
                   ".rpa instance they are in that file's unit.") +
           "Shapes:\n" +
           wrapped("rect:WxH, circle:R, ellipse:AxB, annulus:R,r or polygon:0,0/4,0/2,3. After a shape or a "
                   "preset may follow :block=X,Y,R or :block=0,0/3,0/3,2, :cost=C, "
                   ":available=N, :payload=KG and, for ship, :length=MM.") +
           "Presets:\n" + presets_text() + "Fields of --column:\n" + wrapped(orders::all_fields());
}

} // namespace rcpp::cli
