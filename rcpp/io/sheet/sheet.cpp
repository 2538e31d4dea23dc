#include "rcpp/io/sheet/sheet.hpp"

#include "rcpp/io/escaping.hpp"
#include "rcpp/io/order/flags.hpp"
#include "rcpp/io/report/picture.hpp"
#include "rcpp/io/report/report.hpp"
#include "rcpp/io/report/wording.hpp"
#include "rcpp/io/sheet/pictures.hpp"

#include <fmt/format.h>

namespace rcpp {
namespace {

constexpr std::size_t most_nest_bytes = most_sheet_bytes / 3;
constexpr std::size_t most_nest_lines = 60;
constexpr std::size_t most_list_bytes = 600; ///< Of one list of numbers.
constexpr std::size_t most_rows_beside_a_stack = 16;
constexpr std::size_t most_overview_rows = 1000;

constexpr std::string_view sheet_style = R"(<style>
body { font: 15px/1.35 sans-serif; max-width: 64em; margin: 2em auto; padding: 0 1em; color: #000; background: #fff; }
h1, td, li, p { overflow-wrap: anywhere; }
h2 { margin: 1.4em 0 .4em; break-after: avoid; }
h3 { margin: 0 0 .2em; }
p { margin: .4em 0; }
.result { font-size: 1.3em; }
.warning { border: 2px solid; padding: .4em .6em; font-weight: bold; }
table { border-collapse: collapse; margin: .5em 0; }
th, td { padding: .12em .6em; border-bottom: 1px solid #bbb; text-align: right; vertical-align: top; white-space: nowrap; }
th.text, td.text { text-align: left; white-space: normal; }
tr { break-inside: avoid; }
tfoot td { font-weight: bold; }
.nests { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(24em, 100%), 1fr)); gap: .6em; padding: 1px; }
.nest { display: flex; gap: .8em; align-items: flex-start; border: 1px solid #888; padding: .5em; break-inside: avoid; }
.nest svg { flex: none; width: 9.5em; }
.nest.large { grid-column: 1 / -1; flex-wrap: wrap; }
.nest.large svg { width: min(27em, 100%); }
.nest.large > div { flex: 1 1 18em; }
.nest li { padding-left: 1em; text-indent: -1em; }
.nest ul { list-style: none; margin: 0; padding: 0; }
.nest ul ul { margin-left: -.8em; padding-left: .5em; border-left: 1px solid #888; }
.container { margin-top: 3em; content-visibility: auto; contain-intrinsic-size: auto 80em; }
.container > svg { display: block; width: 100%; max-height: 22em; }
.stack { margin-top: 1.2em; break-inside: avoid; }
.stack:has(.many) { break-inside: auto; }
.stack h3, .stack p { break-after: avoid; }
.stack > div { display: flex; flex-wrap: wrap; gap: .3em 1em; align-items: flex-start; }
.stack svg { flex: 0 1 38em; min-width: 0; max-height: 44em; }
.stack table { flex: 1 1 18em; font-size: .9em; margin: 0; }
.stack td + td.text { padding-left: 1em; }
.stack .many { flex: 1 1 100%; columns: 16em; font-size: .9em; margin: 0; padding: 0; list-style: none; }
.stack .many li { break-inside: avoid; border-bottom: 1px solid #bbb; }
@media screen and (max-width: 40em) {
  body { margin: 1em auto; padding: 0 .5em; }
  body > table { display: block; overflow-x: auto; }
  body > table .text { min-width: 6em; }
  .nest svg { width: 6em; }
}
@page { margin: 12mm; }
@media print {
  body { margin: 0; padding: 0; font-size: 9pt; }
  .container { break-before: page; margin: 0; content-visibility: visible; }
  .stack svg { flex: 0 0 120mm; max-height: 135mm; break-inside: avoid; }
  .stack table { flex-basis: 55mm; font-size: 7.5pt; }
  .stack td, .stack th { padding: .05em .3em; }
  .stack .many { font-size: 7.5pt; }
}
</style>
)";

std::string shortened_list(std::span<const std::size_t> numbers) {
    std::string text;
    for (const char sign : orders::row_list(numbers)) {
        if (sign == ',' && text.size() > most_list_bytes)
            return text + ", …";
        text += sign == ',' ? ", " : (sign == '-' ? "–" : std::string(1, sign));
    }
    return text;
}

bool are_loaded_alike(const LoadList::LoadedStack& a, const LoadList::LoadedStack& b) {
    return std::ranges::equal(a.places, b.places,
                              [](const LoadList::Place& one, const LoadList::Place& other) {
                                  return one.circle.centre == other.circle.centre &&
                                         one.items == other.items && one.needs_chock == other.needs_chock;
                              });
}

class SheetWriter {
public:
    SheetWriter(const Instance& instance, const Plan& plan)
        : instance_(instance), plan_(plan), words_(instance), list_(plan.layouts, instance) {
        for (std::size_t layout = 0; layout < plan.layouts.size(); ++layout)
            stacks_left_ += list_.stacks(layout).size();
    }

    std::string run() {
        html_ = fmt::format("{0}<title>Loading sheet: {1}</title><h1>Loading sheet: {1}</h1>\n",
                            std::string(page_opening).append(sheet_style), markup_name(instance_.name));
        add_result();
        add_overview();
        add_products();
        add_instructions();
        add_nests();
        std::int64_t first = 1;
        for (std::size_t index = 0; index < plan_.layouts.size(); first += plan_.layouts[index++].count) {
            if (!add_container(index, first)) {
                html_ += fmt::format(
                    R"(<p class="warning">The sheet ends here for its size. From container {} on, see the packing list, and the pictures that <code>--svg</code> writes.</p>)",
                    first);
                break;
            }
        }
        return html_ + (instance_.order ? reading_section(*instance_.order) : "") + "</html>\n";
    }

private:
    [[nodiscard]] std::string product(std::size_t type) const { return markup_name(words_.product(type)); }

    void add_result() {
        html_ += fmt::format(R"(<p class="result"><strong>{}{}</strong>: {}.</p>)",
                             counted(plan_.containers_used(), "container"),
                             counts_containers(plan_) ? "" : fmt::format(" at a cost of {}", plan_.cost()),
                             bound_in_words(plan_));
        const std::vector<std::int64_t> uses = plan_.uses();
        for (std::size_t container = 0; container < uses.size(); ++container)
            html_ += uses[container] > 0
                         ? fmt::format("<p>{} × {}.</p>\n", uses[container], words_.container(container))
                         : "";
    }

    /// Whether the test holds for any place of any stack.
    template <class Test>
    [[nodiscard]] bool any_place(Test test) const {
        for (std::size_t layout = 0; layout < plan_.layouts.size(); ++layout)
            for (const LoadList::LoadedStack& stack : list_.stacks(layout))
                if (std::ranges::any_of(stack.places,
                                        [&](const LoadList::Place& place) { return test(stack, place); }))
                    return true;
        return false;
    }

    void add_instructions() {
        const auto add_if = [&](bool applies, std::string_view text) {
            html_ += applies ? fmt::format("\n<li>{}", text) : "";
        };
        const Rules& rules = instance_.rules;
        const bool has_nests = !list_.nests().empty();
        html_ += "<h2>How to load</h2><ul>";
        add_if(has_nests, "Make up the nests first. Each has a letter, and a product on its own keeps its "
                          "number, like P1.");
        add_if(has_nests && (rules.nesting_clearance > 0 || rules.nesting_share > 0),
               fmt::format("For sliding pipes in, each bore has {}{} to spare.",
                           words_.size(rules.nesting_clearance),
                           rules.nesting_share > 0
                               ? fmt::format(" plus {:.6g}% of the outer diameter", 100 * rules.nesting_share)
                               : ""));
        add_if(true, "Load the stacks from the front wall to the door. Each is drawn as seen from the door. "
                     "Load its pipes in "
                     "the order of their numbers, and wedge the bottom row wherever it has a gap.");
        add_if(
            any_place([](const auto& /*stack*/, const LoadList::Place& place) { return place.needs_chock; }),
            "▲ marks a pipe that needs a chock until its neighbour is in.");
        add_if(any_place([&](const LoadList::LoadedStack& stack, const LoadList::Place& place) {
                   return instance_.types[place.type].length <
                          (stack.view.back - stack.view.front) * (1 - 1e-6);
               }),
               "Pipes that share a number lie end to end. Centre them, and any shorter pipe, on the middle "
               "of their stack.");
        add_if(rules.clearance > 0, fmt::format("Keep {} between pipes that lie side by side, with spacers.",
                                                words_.size(rules.clearance)));
        const double staggered = words_.units().options.staggered_sockets.value_or(-1);
        add_if(staggered >= 0,
               fmt::format(
                   "Turn every other pipe round, so that each socket stands {} out of its stack or nest.",
                   words_.size(staggered)));
        add_if(true, "<strong>Securing the load remains the loader's job</strong>: blocking, lashing, "
                     "dunnage, and what the lowest pipes can bear.");
        html_ += "</ul>\n";
    }

    void add_overview() {
        html_ +=
            R"(<h2>Containers</h2><table><thead><tr><th class="text">Number<th class="text">Kind<th>Stacks<th>Pipes<th>Weight<th class="text">Centre of gravity<tbody>)";
        std::int64_t first = 1;
        for (std::size_t index = 0; index < std::min(plan_.layouts.size(), most_overview_rows);
             first += plan_.layouts[index++].count) {
            const Layout& layout = plan_.layouts[index];
            const Balance balance = balance_of(layout, instance_);
            html_ += fmt::format(
                "\n"
                R"(<tr><td class="text"><a href="#container-{}">{}</a><td class="text">{}<td>{}<td>{}<td>{}<td class="text">{}{})",
                first, numbered("Container", first, layout.count), words_.container_title(layout.container),
                list_.stacks(index).size(), layout.rings.size(), words_.load(layout).value_or("not known"),
                off_centre(balance), balance.is_kept() ? "" : ": <strong>over 5%</strong>");
        }
        html_ += "</table>\n";
    }

    void add_products() {
        const OrderReading& units = words_.units();
        html_ += fmt::format(
            R"(<h2>Products</h2><table><thead><tr><th><th class="text">Product<th>Outer Ø, {0}<th>Bore, {0}<th>Length, {1}<th>Pipes<th>Weight, {2}<tbody>)",
            units.size_unit, units.length_unit, units.weight_unit);
        RingType all;
        for (std::size_t index = 0; index < instance_.types.size(); ++index) {
            const RingType& type = instance_.types[index];
            const double weight = static_cast<double>(type.demand) * type.weight;
            const OrderReading::Listed listed = words_.listed(index);
            html_ +=
                fmt::format("\n"
                            R"(<tr><td>{}<td class="text">{}<td>{}<td>{}<td>{}<td>{}<td>{})",
                            product_code(index), product(index),
                            words_.size_figure(listed.diameter) +
                                (listed.diameter < 2 * type.outer_radius
                                     ? ", socket " + words_.size_figure(2 * type.outer_radius)
                                     : ""),
                            words_.size_figure(2 * type.inner_radius), words_.length_figure(listed.length),
                            type.demand, weight > 0 ? words_.weight_figure(weight) : "");
            all.demand += type.demand;
            all.weight += weight;
        }
        html_ += fmt::format(R"(<tfoot><tr><td><td class="text">All<td><td><td><td>{}<td>{}</table>)"
                             "\n",
                             all.demand, all.weight > 0 ? words_.weight_figure(all.weight) : "");
    }

    void add_contents(const LoadList::Item& host, std::size_t& lines_left) {
        html_ += "<ul>";
        for (const auto& [index, count] : host.contents) {
            if (lines_left == 0) {
                html_ += "<li>…";
                break;
            }
            --lines_left;
            const LoadList::Item& item = list_.item(index);
            html_ +=
                fmt::format("<li>{} × <b>{}</b> {}{}{}", count, product_code(item.type), product(item.type),
                            item.is_threaded ? " <em>(reaches beyond its host)</em>" : "",
                            !item.contents.empty() && count > 1 ? ", each with" : "");
            if (!item.contents.empty())
                add_contents(item, lines_left);
        }
        html_ += "</ul>";
    }

    void add_nests() {
        if (list_.nests().empty())
            return;
        html_ += R"(<h2>Nests to make up</h2><div class="nests">)";
        const std::size_t start = html_.size();
        for (const std::size_t index : list_.nests()) {
            const LoadList::Piece& nest = list_.pieces().at(index);
            if (html_.size() - start > most_nest_bytes) {
                html_ += fmt::format(
                    R"(<p class="warning">The nests from {} on are too many for the sheet. The plan's file has them.</p>)",
                    nest.code);
                break;
            }
            const std::size_t type = list_.item(index).type;
            // Once half of the room is gone, the lists have to do without pictures.
            html_ +=
                fmt::format("\n"
                            R"(<div class="nest{}">{}<div><h3>Nest {}: make {}</h3>{}<b>{}</b> {}, with)",
                            is_intricate(nest) ? " large" : "",
                            2 * (html_.size() - start) < most_nest_bytes
                                ? nest_svg(nest, plan_.layouts[nest.layout], instance_)
                                : "",
                            nest.code, nest.count,
                            nest.weight > 0 ? "<p>" + words_.weight(nest.weight) + " each</p>" : "",
                            product_code(type), product(type));
            std::size_t lines_left = most_nest_lines;
            add_contents(list_.item(index), lines_left);
            html_ += "</div></div>";
        }
        html_ += "</div>\n";
    }

    [[nodiscard]] std::string places_table(const LoadList::LoadedStack& stack) const {
        struct Row {
            std::int64_t count = 0;
            std::vector<std::size_t> numbers;
        };
        std::map<std::size_t, Row> rows;
        std::vector<std::size_t> items; // in the order of their first places
        std::vector<std::size_t> chocked;
        for (std::size_t number = 1; number <= stack.places.size(); ++number) {
            for (const std::size_t item : stack.places[number - 1].items) {
                Row& row = rows[item];
                if (row.count++ == 0)
                    items.push_back(item);
                if (row.numbers.empty() || row.numbers.back() != number)
                    row.numbers.push_back(number);
            }
            if (stack.places[number - 1].needs_chock)
                chocked.push_back(number);
        }
        // Many rows go under the picture, in columns.
        const bool is_long = items.size() > most_rows_beside_a_stack;
        std::string html =
            is_long
                ? R"(<ul class="many">)"
                : R"(<table><thead><tr><th class="text">Load<th>Pieces<th class="text">As numbers<tbody>)";
        const auto add_row = [&](const std::string& load, const std::string& count,
                                 std::span<const std::size_t> numbers) {
            html += is_long ? fmt::format("\n<li>{}{}{}: no. {}", count, count.empty() ? "" : " × ", load,
                                          shortened_list(numbers))
                            : fmt::format("\n"
                                          R"(<tr><td class="text">{}<td>{}<td class="text">{})",
                                          load, count, shortened_list(numbers));
        };
        for (const std::size_t item : items) {
            const std::string& code = list_.pieces().at(item).code;
            add_row(list_.item(item).contents.empty()
                        ? fmt::format("<b>{}</b> {}", code, product(list_.item(item).type))
                        : fmt::format("<b>Nest {}</b>", code),
                    std::to_string(rows[item].count), rows[item].numbers);
        }
        if (!chocked.empty())
            add_row("<b>▲ Chock</b>", "", chocked);
        return html + (is_long ? "</ul>" : "</table>");
    }

    [[nodiscard]] std::string stack_section(const Layout& layout,
                                            std::span<const LoadList::LoadedStack> alike,
                                            const std::string& title, std::size_t bytes) const {
        const LoadList::LoadedStack& stack = alike.front();
        double weight = 0;
        for (const std::size_t ring : stack.view.rings)
            weight += instance_.types[layout.rings[ring].type].weight;
        return fmt::format(
            R"(<section class="stack"><h3>{}</h3><p>From {} to {} behind the front wall. {}{}{}.</p><div>{}{}</div></section>)"
            "\n",
            title, words_.length(std::max(stack.view.front, 0.0)), words_.length(alike.back().view.back),
            alike.size() > 1 ? "Each has " : "", counted(std::ssize(stack.view.rings), "pipe"),
            weight > 0 ? ", " + words_.weight(weight) : "", stack_svg(stack, list_, layout, instance_, bytes),
            places_table(stack));
    }

    /// Returns false, and adds nothing, if the sheet has no room left for it.
    bool add_container(std::size_t index, std::int64_t first) {
        const Layout& layout = plan_.layouts[index];
        const Balance balance = balance_of(layout, instance_);
        const std::optional<std::string> load = words_.load(layout);
        const std::span stacks = list_.stacks(index);
        std::string section = fmt::format(
            R"(<section class="container" id="container-{}"><h2>{}: {}{}</h2><p>{}{}. The centre of gravity ◕ lies {}{}.</p>{}{})",
            first, numbered("Container", first, layout.count), words_.container_title(layout.container),
            layout.count > 1 ? ", all loaded alike" : "", counted(std::ssize(layout.rings), "pipe"),
            load ? ", " + *load : "", off_centre(balance), load ? "" : ", if all pipes are of one material",
            balance.is_kept()
                ? ""
                : R"(<p class="warning">That is more than the 5% that the CTU Code allows. Add ballast, or agree the load with the carrier.</p>)",
            side_svg(layout, stacks, instance_));
        const auto room = [&] {
            return most_sheet_bytes - std::min(html_.size() + section.size(), most_sheet_bytes);
        };
        for (auto stack = stacks.begin(); stack != stacks.end() && room() > 0;) {
            const auto end = std::find_if_not(stack + 1, stacks.end(), [&](const auto& next) {
                return are_loaded_alike(*stack, next) &&
                       next.view.front - (&next - 1)->view.back <=
                           length_tolerance(instance_.containers[layout.container]);
            });
            section += stack_section(layout, {stack, end},
                                     numbered("Container", first, layout.count) + ", " +
                                         numbered("stack", stack - stacks.begin() + 1, end - stack),
                                     room() / stacks_left_ * 3 / 4);
            stacks_left_ -= static_cast<std::size_t>(end - stack);
            stack = end;
        }
        if (room() == 0)
            return false;
        html_ += section + "</section>\n";
        return true;
    }

    const Instance& instance_;
    const Plan& plan_;
    YardWords words_;
    LoadList list_;
    std::size_t stacks_left_ = 0;
    std::string html_;
};

} // namespace

std::string sheet_html(const Instance& instance, const Plan& plan) {
    return SheetWriter(instance, plan).run();
}

} // namespace rcpp
