#include "rcpp/io/report/report.hpp"

#include "rcpp/io/container_text.hpp"
#include "rcpp/io/escaping.hpp"
#include "rcpp/io/report/drawing.hpp"
#include "rcpp/io/report/picture.hpp"
#include "rcpp/io/report/wording.hpp"

#include <fmt/format.h>

namespace rcpp {
namespace {

constexpr std::size_t most_nesting_lines = 300;
constexpr std::size_t most_listed_layouts = 2000;

constexpr std::string_view report_style = R"(<style>
body { font: 15px/1.4 sans-serif; max-width: 62em; margin: 2em auto; padding: 0 1em; color: #000; background: #fff; }
h1, td, li { overflow-wrap: anywhere; }
.result { font-size: 1.3em; }
table { border-collapse: collapse; margin: .8em 0; }
th, td { padding: .15em .7em; border-bottom: 1px solid #bbb; text-align: right; }
th.text, td.text { text-align: left; }
tfoot td { font-weight: bold; }
.key { display: inline-block; width: .9em; height: .9em; border: 1px solid; border-radius: 50%; vertical-align: -.1em;
       -webkit-print-color-adjust: exact; print-color-adjust: exact; }
.layout { margin-top: 3em; content-visibility: auto; contain-intrinsic-size: auto 50em; }
.layout svg { display: block; width: 100%; max-height: 44em; }
.details { display: flex; flex-wrap: wrap; gap: 0 2.5em; align-items: flex-start; }
.details pre { flex: 1 1 18em; font-size: .85em; white-space: pre-wrap; columns: 22em; }
@page { margin: 12mm; }
@media print {
  body { margin: 0; padding: 0; font-size: 9pt; }
  .layout { break-before: page; margin: 0; content-visibility: visible; }
  .layout svg { max-height: 150mm; }
  .layout .details { font-size: 7.5pt; line-height: 1.2; }
}
</style>
)";

std::string type_cells(const RingType& type, std::size_t index) {
    return fmt::format(
        R"(<tr><td>{} <span class="key" style="background:{}"></span><td class="text">{}<td>{:.10g})", index,
        colour_of(index),
        type.name.empty() && type.row > 0 ? fmt::format("row {}", type.row) : markup_name(type.name),
        2 * type.outer_radius);
}

std::string totals_table(const Instance& instance, const Plan& plan) {
    std::vector<std::int64_t> loaded(instance.types.size());
    for (const Layout& layout : plan.layouts)
        for (const Ring& ring : layout.rings)
            loaded[ring.type] += layout.count;
    std::string html =
        R"(<h2>Totals</h2><table><thead><tr><th>Type<th class="text">Name<th>Outer Ø<th>Inner Ø<th>Ordered<th>Loaded<th>Weight, kg<tbody>)";
    RingType all;
    std::int64_t all_loaded = 0;
    for (std::size_t index = 0; const RingType& type : instance.types) {
        const double weight = static_cast<double>(loaded[index]) * type.weight;
        html += fmt::format("\n{}<td>{:.10g}<td>{}<td>{}<td>{:.0f}", type_cells(type, index),
                            2 * type.inner_radius, type.demand, loaded[index], weight);
        all.demand += type.demand;
        all.weight += weight;
        all_loaded += loaded[index++];
    }
    return html + fmt::format("<tfoot><tr><td><td class=\"text\">All<td><td><td>{}<td>{}<td>{:.0f}</table>\n",
                              all.demand, all_loaded, all.weight);
}

std::string layouts_table(const Instance& instance, const Plan& plan) {
    std::string html =
        R"(<h2>Layouts</h2><table><thead><tr><th>Layout<th>Containers<th class="text">Container<th class="text">In each<tbody>)";
    for (std::size_t index = 0;
         const Layout& layout :
         std::span(plan.layouts).first(std::min(plan.layouts.size(), most_listed_layouts)))
        html += fmt::format(
            "\n"
            R"(<tr><td><a href="#layout-{0}">{0}</a><td>{1}<td class="text">{2}<td class="text">{3})",
            index++, layout.count, markup_text(described(plan.containers[layout.container])),
            fill_and_weight(layout, instance));
    return html + "</table>\n";
}

std::string layout_section(const Instance& instance, const Layout& layout, std::size_t index,
                           std::size_t picture_bytes) {
    std::string html = fmt::format(
        R"(<section class="layout" id="layout-{0}"><h2>Layout {0}: load {1} like this</h2><p>{2}: {3}</p>)"
        "\n",
        index, counted(layout.count, "container"),
        markup_text(described(instance.containers[layout.container])), fill_and_weight(layout, instance));
    html += layout_svg(layout, instance, picture_bytes);
    html +=
        R"(<div class="details"><table><thead><tr><th>Type<th class="text">Name<th>Outer Ø<th>Pieces<tbody>)";
    const std::vector<std::int64_t> counts = counts_of(layout, instance.types.size());
    for (std::size_t type = 0; type < counts.size(); ++type)
        html += counts[type] > 0
                    ? fmt::format("\n{}<td>{}", type_cells(instance.types[type], type), counts[type])
                    : "";
    html += "</table><pre>\n";
    for (const std::string& line : nesting_lines(layout, instance.types, most_nesting_lines))
        html += markup_text(line) + '\n';
    return html + "</pre></div></section>\n";
}

} // namespace

std::string reading_section(const OrderReading& order) {
    std::string html = "<h2>How the order was read</h2><ul>";
    for (const std::vector<std::string>* lines : {&order.summary, &order.notes})
        for (const std::string& line : *lines)
            html += line.starts_with("warning") ? "\n<li><strong>" + markup_text(line) + "</strong>"
                                                : "\n<li>" + markup_text(line);
    return html + "</ul>\n";
}

std::string report_html(const Instance& instance, const Plan& plan, std::span<const Milestone> history) {
    std::string html =
        fmt::format(R"({0}<title>Loading plan: {1}</title><h1>Loading plan: {1}</h1>)"
                    "\n"
                    R"(<p class="result"><strong>{2}{3}</strong>: {4}.</p><p>Rules: {5}. )"
                    "Tube lengths, and whether a layout rests stably, are not modelled: <code>rcpp "
                    "ship</code> plans those.</p>\n",
                    std::string(page_opening).append(report_style), markup_text(instance.name),
                    counted(plan.containers_used(), "container"),
                    counts_containers(plan) ? "" : fmt::format(" at a cost of {}", plan.cost()),
                    bound_in_words(plan), plan.rules.name());
    html += instance.order ? reading_section(*instance.order) : "";
    html += totals_table(instance, plan) + layouts_table(instance, plan);
    if (const std::string chart = history_svg(history); !chart.empty())
        html += "<h2>The search</h2>\n" + chart;
    for (std::size_t index = 0; index < plan.layouts.size(); ++index) {
        const std::size_t left = plan.layouts.size() - index;
        const std::size_t room = most_sheet_bytes - std::min(html.size(), most_sheet_bytes);
        const std::string section = layout_section(instance, plan.layouts[index], index, room / left);
        if (section.size() > room)
            return html + fmt::format("<p>The sheet ends here for its size. <code>--svg</code> draws the "
                                      "other {}.</p></html>\n",
                                      counted(static_cast<std::int64_t>(left), "layout"));
        html += section;
    }
    return html + "</html>\n";
}

} // namespace rcpp
