#include "rcpp/io/sheet/packing_list.hpp"

#include "rcpp/io/escaping.hpp"
#include "rcpp/io/sheet/load_list.hpp"
#include "rcpp/io/sheet/yard_words.hpp"
#include "rcpp/model/contents.hpp"

#include <fmt/format.h>

namespace rcpp {
namespace {

constexpr double most_listed_rows =
    1e6; ///< A spreadsheet has no more. Then containers that are alike share their rows.

/// Without the container's number.
std::vector<std::string> packing_rows(const Layout& layout, const Instance& instance,
                                      const YardWords& words) {
    std::vector<std::string> rows;
    for (std::size_t index = 0; const std::int64_t pipes : counts_of(layout, instance.types.size())) {
        const RingType& type = instance.types[index];
        if (pipes > 0)
            rows.push_back(fmt::format(
                "{},{},{},{},{},{},{},{}\r\n", csv_text(words.container_title(layout.container)),
                product_code(index), csv_text(words.product(index)),
                words.size_figure(words.listed(index).diameter), words.size_figure(2 * type.inner_radius),
                words.length_figure(words.listed(index).length), pipes,
                type.weight > 0 ? words.weight_figure(static_cast<double>(pipes) * type.weight) : ""));
        ++index;
    }
    return rows;
}

} // namespace

std::string packing_list_csv(const Instance& instance, const Plan& plan) {
    const YardWords words(instance);
    std::vector<std::vector<std::string>> rows;
    double all_rows = 0;
    for (const Layout& layout : plan.layouts)
        all_rows += static_cast<double>(layout.count) *
                    static_cast<double>(rows.emplace_back(packing_rows(layout, instance, words)).size());
    std::string csv =
        fmt::format("\xEF\xBB\xBF"
                    "Container,Kind,Code,Product,OD ({0}),ID ({0}),Length ({1}),Qty,Total weight ({2})\r\n",
                    words.units().size_unit, words.units().length_unit, words.units().weight_unit);
    std::int64_t first = 1;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const std::int64_t step = all_rows <= most_listed_rows ? 1 : plan.layouts[index].count;
        for (const std::int64_t end = first + plan.layouts[index].count; first < end; first += step)
            for (const std::string& row : rows[index])
                csv += step == 1 ? fmt::format("{},{}", first, row)
                                 : fmt::format("each of {} to {},{}", first, first + step - 1, row);
    }
    return csv;
}

} // namespace rcpp
