#include "rcpp/io/numbers.hpp"
#include "rcpp/io/order/tables/archive.hpp"
#include "rcpp/io/order/tables/workbook.hpp"

#include <algorithm>
#include <set>

namespace rcpp::orders {
namespace {

/// How often a row or cell stands, or how far it spans. No sheet has more rows than this.
std::size_t extent(pugi::xml_node node, std::string_view attribute) {
    constexpr std::size_t most = 1U << 24U;
    return std::clamp<std::size_t>(parse_number<std::size_t>(attribute_named(node, attribute)).value_or(1), 1,
                                   most);
}

/// Without the cell's comment.
std::string shown_text(pugi::xml_node cell) {
    std::string text;
    for (const pugi::xml_node paragraph : cell.children()) {
        if (!is_named(paragraph, "p"))
            continue;
        for (pugi::xml_node node = paragraph; node; node = next_within(paragraph, node, true))
            text += is_named(node, "s") || is_named(node, "tab") || is_named(node, "line-break")
                        ? " "
                        : node.value();
        text += '\n';
    }
    return text;
}

Cell ods_cell(pugi::xml_node cell) {
    const std::string_view type = attribute_named(cell, "value-type");
    const std::string text = shown_text(cell);
    if (type == "date" || type == "time")
        return date_cell();
    if (type == "float" || type == "currency" || type == "percentage")
        return number_cell(attribute_named(cell, "value"),
                           text.substr(0, text.find_first_of("0123456789")) +
                               text.substr(text.find_last_of("0123456789") + 1));
    if (type.empty() && text.empty() && !attribute_named(cell, "formula").empty())
        return formula_cell();
    return {text.empty() ? std::string(attribute_named(cell, "string-value")) : text};
}

class OdsReader {
public:
    explicit OdsReader(Archive& archive) : archive_(archive) {}

    std::vector<Table> sheets() {
        const pugi::xml_document document = archive_.xml("content.xml");
        const pugi::xml_node root = document.document_element();
        std::set<std::string_view> hiding_styles;
        for (const pugi::xml_node style : child_named(root, "automatic-styles").children())
            if (attribute_named(child_named(style, "table-properties"), "display") == "false")
                hiding_styles.insert(attribute_named(style, "name"));
        const pugi::xml_node book = child_named(child_named(root, "body"), "spreadsheet");
        if (!book)
            archive_.damaged("it is another kind of document");
        std::vector<Table> tables;
        for (const pugi::xml_node sheet : book.children()) {
            if (!is_named(sheet, "table"))
                continue;
            Table& table = tables.emplace_back(read_sheet(sheet));
            table.name = attribute_named(sheet, "name");
            table.is_hidden = hiding_styles.contains(attribute_named(sheet, "style-name"));
        }
        return tables;
    }

private:
    struct Merge {
        std::size_t row_index;
        std::size_t column;
        std::size_t last_number;
    };

    Table read_sheet(pugi::xml_node sheet) {
        Table table;
        merges_.clear();
        std::size_t number = 1;
        for (pugi::xml_node node = sheet.first_child(); node;) { // rows may stand in groups
            if (is_named(node, "table-row")) {
                add_rows(table, node, number);
                number += extent(node, "number-rows-repeated");
            }
            node = next_within(sheet, node, !is_named(node, "table-row") && !is_named(node, "shapes"));
        }
        for (const auto& [row_index, column, last_number] : merges_)
            store_.copy_down(table, row_index, column, last_number);
        store_.require_room(archive_.file());
        return table;
    }

    void add_rows(Table& table, pugi::xml_node node, std::size_t number) {
        const std::string_view visibility = attribute_named(node, "visibility");
        Row row{.number = number, .is_hidden = !visibility.empty() && visibility != "visible"};
        std::size_t column = 0;
        for (const pugi::xml_node child : node.children()) {
            const bool is_cell = is_named(child, "table-cell");
            const Cell cell = is_cell ? ods_cell(child) : Cell{};
            const std::size_t repeats = is_cell || is_named(child, "covered-table-cell")
                                            ? extent(child, "number-columns-repeated")
                                            : 0;
            if (!trimmed(cell.text).empty()) {
                for (std::size_t copy = 0; copy < repeats; ++copy)
                    put(row, column + copy, cell);
                if (const std::size_t span = extent(child, "number-rows-spanned"); span > 1)
                    merges_.push_back({table.rows.size(), column, number + span - 1});
            }
            column += repeats;
        }
        if (row.cells.empty())
            return;
        table.rows.push_back(row);
        for (std::size_t copy = 1; copy < extent(node, "number-rows-repeated"); ++copy) {
            Row& same = table.rows.emplace_back(Row{.number = number + copy, .is_hidden = row.is_hidden});
            for (std::size_t index = 0; index < row.cells.size(); ++index)
                put(same, index, row.cells[index]);
        }
    }

    void put(Row& row, std::size_t column, const Cell& cell) {
        if (!store_.put(row, column, cell))
            store_.require_room(archive_.file());
    }

    Archive& archive_;
    CellStore store_;
    std::vector<Merge> merges_;
};

} // namespace

std::vector<Table> read_ods(Archive& archive) {
    return OdsReader(archive).sheets();
}

} // namespace rcpp::orders
