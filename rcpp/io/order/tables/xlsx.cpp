#include "rcpp/io/numbers.hpp"
#include "rcpp/io/order/tables/archive.hpp"
#include "rcpp/io/order/tables/workbook.hpp"

#include <algorithm>
#include <filesystem>
#include <map>

namespace rcpp::orders {
namespace {

/// What a number format shows besides the digits.
struct NumberFormat {
    bool is_date = false;
    std::string words = {};
};

NumberFormat number_format(std::string_view code) {
    constexpr std::size_t longest_code = 255;
    NumberFormat format;
    code = code.substr(0, longest_code);
    for (std::size_t at = 0; at < code.size() && code[at] != ';'; ++at) {
        const char sign = code[at];
        if (sign == '"' || sign == '[') {
            const std::size_t end = std::min(code.find(sign == '"' ? '"' : ']', at + 1), code.size());
            format.words += sign == '"' ? code.substr(at + 1, end - at - 1) : "";
            at = end;
        } else if (sign == '\\' || sign == '_' || sign == '*') {
            format.words += sign == '\\' ? code.substr(at + 1, 1) : "";
            ++at;
        } else if (static_cast<unsigned char>(sign) >= 0x80) {
            format.words += sign;
        } else {
            format.is_date =
                format.is_date || std::string_view("dmyhDMYH").find(sign) != std::string_view::npos;
        }
    }
    return format;
}

bool is_built_in_date(int format) {
    return (format >= 14 && format <= 22) || (format >= 27 && format <= 36) ||
           (format >= 45 && format <= 47) || (format >= 50 && format <= 58);
}

/// Without the phonetic guides of East Asian text.
std::string rich_text(pugi::xml_node item) {
    std::string text;
    for (const pugi::xml_node part : item.children())
        text += (is_named(part, "r")   ? child_named(part, "t")
                 : is_named(part, "t") ? part
                                       : pugi::xml_node())
                    .text()
                    .get();
    for (std::size_t at = 0; (at = text.find("_x000D_", at)) != std::string::npos;)
        text.replace(at, 7, 7, ' '); // how a carriage return is written
    return text;
}

struct CellAddress {
    explicit CellAddress(std::string_view text) {
        const std::size_t digits = std::min(text.find_first_of("0123456789"), text.size());
        column = column_index(text.substr(0, digits));
        row = parse_number<std::size_t>(text.substr(digits)).value_or(0);
    }

    std::size_t column = 0;
    std::size_t row = 0;
};

bool is_on(std::string_view flag) {
    return flag == "1" || flag == "true";
}

class XlsxReader {
public:
    explicit XlsxReader(Archive& archive) : archive_(archive) {}

    std::vector<Table> sheets() {
        const std::string book = part_of_type(links_of(""), "/officeDocument");
        if (book.empty() || book.ends_with(".bin"))
            archive_.damaged("it is neither .xlsx nor .ods");
        const std::map<std::string, Link> links = links_of(book);
        if (const std::string part = part_of_type(links, "/sharedStrings"); !part.empty())
            read_strings(archive_.xml(part).document_element());
        if (const std::string part = part_of_type(links, "/styles"); !part.empty())
            read_formats(archive_.xml(part).document_element());
        std::vector<Table> tables;
        const pugi::xml_document document = archive_.xml(book);
        for (const pugi::xml_node sheet : child_named(document.document_element(), "sheets").children()) {
            if (!is_named(sheet, "sheet"))
                continue;
            const auto link = links.find(std::string(attribute_named(sheet, "id")));
            if (link == links.end())
                archive_.damaged("a sheet is missing");
            Table& table =
                tables.emplace_back(read_sheet(archive_.xml(link->second.part).document_element()));
            table.name = attribute_named(sheet, "name");
            table.is_hidden = attribute_named(sheet, "state").ends_with("idden");
        }
        return tables;
    }

private:
    struct Link {
        std::string type;
        std::string part;
    };

    std::map<std::string, Link> links_of(const std::filesystem::path& part) {
        const std::string list = part.parent_path() / "_rels" / (part.filename().string() + ".rels");
        std::map<std::string, Link> links;
        if (!archive_.has(list))
            return links;
        const pugi::xml_document document = archive_.xml(list);
        for (const pugi::xml_node link : document.document_element().children())
            links[std::string(attribute_named(link, "Id"))] = {
                std::string(attribute_named(link, "Type")),
                (part.parent_path() / attribute_named(link, "Target")).lexically_normal().relative_path()};
        return links;
    }

    static std::string part_of_type(const std::map<std::string, Link>& links, std::string_view type) {
        for (const auto& [id, link] : links)
            if (link.type.ends_with(type))
                return link.part;
        return "";
    }

    void read_strings(pugi::xml_node list) {
        for (const pugi::xml_node item : list.children())
            if (is_named(item, "si"))
                strings_.push_back(rich_text(item));
    }

    void read_formats(pugi::xml_node styles) {
        std::map<std::string_view, std::string_view> codes;
        for (const pugi::xml_node format : child_named(styles, "numFmts").children())
            codes[attribute_named(format, "numFmtId")] = attribute_named(format, "formatCode");
        for (const pugi::xml_node style : child_named(styles, "cellXfs").children())
            if (const std::string_view id = attribute_named(style, "numFmtId"); is_named(style, "xf"))
                formats_.push_back(codes.contains(id)
                                       ? number_format(codes[id])
                                       : NumberFormat{is_built_in_date(parse_number<int>(id).value_or(0))});
    }

    [[nodiscard]] Cell read_cell(pugi::xml_node cell) const {
        const std::string_view type = attribute_named(cell, "t");
        const std::string_view value = child_named(cell, "v").text().get();
        if (type == "inlineStr")
            return {rich_text(child_named(cell, "is"))};
        if (value.empty())
            return child_named(cell, "f") && type != "str" ? formula_cell() : Cell{};
        if (type == "s") {
            const std::size_t index = parse_number<std::size_t>(value).value_or(strings_.size());
            if (index >= strings_.size())
                archive_.damaged("a cell's text is missing");
            return {strings_[index]};
        }
        if (type == "b")
            return {is_on(value) ? "TRUE" : "FALSE"};
        if (type == "str" || type == "e")
            return {std::string(value)};
        const std::size_t style = parse_number<std::size_t>(attribute_named(cell, "s")).value_or(0);
        const NumberFormat format = style < formats_.size() ? formats_[style] : NumberFormat{};
        return type == "d" || format.is_date ? date_cell() : number_cell(value, format.words);
    }

    Table read_sheet(pugi::xml_node sheet) {
        Table table;
        std::size_t last = 0;
        for (const pugi::xml_node node : child_named(sheet, "sheetData").children()) {
            if (!is_named(node, "row"))
                continue;
            Row row{.number = parse_number<std::size_t>(attribute_named(node, "r")).value_or(last + 1),
                    .is_hidden = is_on(attribute_named(node, "hidden"))};
            if (row.number <= last)
                archive_.damaged("its rows are out of order");
            last = row.number;
            std::size_t column = 0;
            for (const pugi::xml_node cell : node.children()) {
                const std::string_view address = attribute_named(cell, "r");
                column = address.empty() ? column : CellAddress(address).column;
                if (is_named(cell, "c") && !store_.put(row, column++, read_cell(cell)))
                    store_.require_room(archive_.file());
            }
            if (!row.cells.empty())
                table.rows.push_back(std::move(row));
        }
        for (const pugi::xml_node merge : child_named(sheet, "mergeCells").children()) {
            const std::vector<std::string_view> corners = parts_of(attribute_named(merge, "ref"), ':');
            const CellAddress first(corners.front());
            const auto row = std::ranges::lower_bound(table.rows, first.row, {}, &Row::number);
            if (row != table.rows.end() && row->number == first.row)
                store_.copy_down(table, row - table.rows.begin(), first.column,
                                 CellAddress(corners.back()).row);
            store_.require_room(archive_.file());
        }
        return table;
    }

    Archive& archive_;
    CellStore store_;
    std::vector<std::string> strings_;
    std::vector<NumberFormat> formats_; ///< By a cell's style.
};

} // namespace

std::vector<Table> read_xlsx(Archive& archive) {
    return XlsxReader(archive).sheets();
}

} // namespace rcpp::orders
