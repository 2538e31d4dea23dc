#include "order_writer.hpp"

#include "zipped.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <numeric>
#include <random>

namespace rcpp {
namespace {

struct Language {
    std::string name, quantity, unit, outer, wall, inner, size, length, weight, piece_weight, line_weight,
        price, total, pieces, metres;
};

const std::array<Language, 9> languages{
    {{"Description", "Qty", "UOM", "O.D.", "Wall", "I.D.", "Size", "Length", "Weight", "Weight per piece",
      "Total weight", "Unit price", "Total", "EA", "Mtr"},
     {"Bezeichnung", "Menge", "Einheit", "Außendurchmesser", "Wandstärke", "Innen-Ø", "Abmessung", "Länge",
      "Gewicht", "Stückgewicht", "Gesamtgewicht", "Preis", "Summe", "Stk", "lfm"},
     {"Désignation", "Qté", "Unité", "Diamètre ext.", "Épaisseur", "Diamètre intérieur", "Dimensions",
      "Longueur", "Poids", "Poids par tube", "Poids total", "Prix", "Total", "pce", "ml"},
     {"Descripción", "Cantidad", "Unidad", "Diámetro exterior", "Espesor", "Diámetro interior", "Medidas",
      "Largo", "Peso", "Peso por pieza", "Peso total", "Importe", "TOTAL", "ud", "m"},
     {"Descrição", "Qtde", "Unid.", "Diâmetro externo", "Espessura", "Diâmetro interno", "Dimensões",
      "Comprimento", "Peso", "Peso por peça", "Peso total", "Preço", "Total", "pç", "m"},
     {"Descrizione", "Q.tà", "U.M.", "Diametro esterno", "Spessore", "Diametro interno", "Misure",
      "Lunghezza", "Peso", "Peso al pezzo", "Peso totale", "Prezzo", "Totale", "pz", "m"},
     {"Ürün", "Miktar", "Birim", "Dış Çap", "Et Kalınlığı", "İç Çap", "Ebat", "Boy", "Ağırlık",
      "Adet Ağırlığı", "Toplam Ağırlık", "Fiyat", "Genel Toplam", "adet", "metre"},
     {"品名", "数量", "单位", "外径", "壁厚", "内径", "规格", "长度", "重量", "单支重量", "总重量", "单价",
      "合计", "支", "米"},
     // The reader knows no Finnish, so here it has to ask.
     {"Name", "Qty", "Yksikkö", "OD", "Seinämä", "Sisämitta", "Size", "Length", "Paino", "Kappalepaino",
      "Kokonaispaino", "Price", "Total", "pcs", "m"}}};

struct Product {
    std::string name;
    int count;
    double outer, wall, ratio, length, weight; ///< In the file's units of size and length, and in kilograms.
};

class OrderWriter {
public:
    explicit OrderWriter(std::uint64_t seed) : random_(seed) {
        is_imperial_ = one_in(3);
        language_ = is_imperial_ ? &languages[0] : &pick(languages);
        second_ = one_in(5) ? &languages[0] : language_;
        has_commas_ = !is_imperial_ && one_in(2);
        groups_ = one_in(2);
        has_weights_ = !one_in(5);
        has_lengths_ = !one_in(4);
        is_plastic_ = one_in(2);
        make_products();
    }

    WrittenOrder write() {
        WrittenOrder order;
        add_column(&Language::name, "", [](const Product& product) { return product.name; });
        add_quantities();
        add_sizes();
        if (has_lengths_)
            add_lengths();
        if (has_weights_)
            add_weights();
        if (one_in(2))
            add_column(&Language::price, "EUR",
                       [&](const Product& product) { return number(1.7 * product.weight, 2); });
        std::shuffle(columns_.begin() + 1, columns_.end(), random_);
        for (const Product& product : products_)
            order.types.push_back({product.count, (product.outer / 2 - product.wall) * size_unit(),
                                   product.outer / 2 * size_unit(), has_weights_ ? product.weight : 0});
        order.bytes = one_in(6) ? as_workbook(table()) : as_text(table());
        return order;
    }

private:
    using Rows = std::vector<std::vector<std::string>>;
    struct Column {
        std::string title, unit;
        std::vector<std::string> cells;
        std::string sum;
    };

    bool one_in(unsigned count) { return random_() % count == 0; }

    template <class List>
    const typename List::value_type& pick(const List& list) {
        return list[random_() % list.size()];
    }

    [[nodiscard]] double size_unit() const { return is_imperial_ ? 25.4 : 1; }
    [[nodiscard]] double length_unit() const { return is_imperial_ ? 0.3048 : 1; }

    void make_products() {
        std::vector<double> sizes =
            is_imperial_  ? std::vector{2.375, 4.5, 6.625, 8.625, 9.625, 12.75, 16.0, 24.0}
            : is_plastic_ ? std::vector{63.0, 110.0, 160.0, 250.0, 315.0, 450.0, 630.0, 800.0}
                          : std::vector{60.3, 89.0, 114.3, 168.3, 219.1, 273.0, 406.4, 610.0};
        std::shuffle(sizes.begin(), sizes.end(), random_);
        sizes.resize(1 + random_() % 5);
        const double length = pick(is_imperial_ ? std::array{20.0, 39.0, 40.0} : std::array{5.8, 6.0, 12.0});
        const bool names_material = one_in(2);
        for (const double outer : sizes) {
            const double ratio =
                pick(is_plastic_ ? std::array{11.0, 17.0, 26.0} : std::array{16.0, 24.0, 40.0});
            const double steps = is_imperial_ ? 1000 : 10;
            const double wall = std::round(steps * outer / ratio) / steps;
            const double area = std::numbers::pi * wall * (outer - wall) * size_unit() * size_unit();
            products_.push_back({fmt::format("{} {}",
                                             !names_material ? "Lot"
                                             : is_plastic_   ? "HDPE"
                                                             : "ERW",
                                             static_cast<char>('K' + products_.size())),
                                 static_cast<int>(1 + random_() % (one_in(3) ? 12 : 1500)), outer, wall,
                                 ratio, length,
                                 area / 1000 * length * length_unit() * (is_plastic_ ? 0.96 : 7.85)});
        }
    }

    [[nodiscard]] std::string number(double value, int decimals) const {
        std::string text = fmt::format("{:.{}f}", value, decimals);
        if (decimals > 0)
            text.erase(text.find_last_not_of('0') + (text[text.find_last_not_of('0')] == '.' ? 0 : 1));
        const auto point = static_cast<std::ptrdiff_t>(std::min(text.find('.'), text.size()));
        std::ranges::replace(text, '.', has_commas_ ? ',' : '.');
        for (std::ptrdiff_t at = point - 3; groups_ && at > 0; at -= 3)
            text.insert(text.begin() + at, has_commas_ ? '.' : ',');
        return text;
    }

    template <class Cell>
    Column& add_column(std::string Language::*word, const std::string& unit, Cell cell) {
        Column& column = columns_.emplace_back(Column{language_->*word, unit, {}, ""});
        if (second_ != language_ && language_ != &languages.back())
            column.title += " / " + second_->*word;
        std::ranges::transform(products_, std::back_inserter(column.cells), cell);
        return column;
    }

    /// The unit, or none if a reader could do without it.
    std::string maybe(const std::string& unit, bool is_usual) {
        const bool is_betrayed =
            has_weights_ && has_lengths_ && products_.size() > 1 && language_ != &languages.back();
        return (is_usual || is_betrayed) && one_in(3) ? "" : unit;
    }

    void add_quantities() {
        const bool by_length = has_lengths_ && one_in(3);
        const bool has_unit_column = one_in(3);
        const std::string unit = !by_length ? language_->pieces : is_imperial_ ? "FT" : language_->metres;
        const double short_by = one_in(2) ? 0 : 2;
        double sum = 0;
        Column& column = add_column(
            &Language::quantity, has_unit_column || (!by_length && one_in(2)) ? "" : unit,
            [&](const Product& product) {
                ordered_.push_back(by_length ? product.count - short_by / product.length : product.count);
                const double amount = ordered_.back() * (by_length ? product.length : 1);
                sum += amount;
                return number(amount, 1);
            });
        column.sum = number(sum, 1);
        if (has_unit_column)
            add_column(&Language::unit, "",
                       [&](const Product& /*product*/) -> const std::string& { return unit; });
    }

    void add_sizes() {
        const std::string unit = is_imperial_ ? "in" : "mm";
        const std::string stated = maybe(unit, !is_imperial_);
        const auto way = random_() % 5;
        if (way == 0) {
            const std::string sign = pick(std::array{"x", " x ", "*", "×"});
            const std::string prefix = pick(std::array{"", "Ø", "Φ"});
            add_column(&Language::size, stated, [&](const Product& each) {
                return prefix + number(each.outer, 3) + sign + number(each.wall, 3);
            });
            return;
        }
        const bool in_eighths = is_imperial_ && one_in(3);
        add_column(&Language::outer, stated, [&](const Product& each) {
            const int eighths = static_cast<int>(8 * each.outer) % 8;
            const int common = std::gcd(eighths, 8);
            return !in_eighths ? number(each.outer, 3)
                   : eighths == 0
                       ? fmt::format("{}\"", each.outer)
                       : fmt::format("{} {}/{}\"", std::floor(each.outer), eighths / common, 8 / common);
        });
        if (way == 1 && is_plastic_) {
            for (Product& product : products_)
                product.wall = product.outer / product.ratio;
            add_column(&Language::wall, "", [&](const Product& each) {
                return number(each.ratio, 1);
            }).title = is_imperial_ ? "DR" : "SDR";
        } else if (way == 2) {
            add_column(&Language::inner, stated,
                       [&](const Product& each) { return number(each.outer - 2 * each.wall, 3); });
        } else {
            add_column(&Language::wall, one_in(3) ? "" : stated,
                       [&](const Product& each) { return number(each.wall, 3); });
        }
    }

    void add_lengths() {
        const bool is_other = one_in(3); // millimetres, or a mark for feet
        if (is_imperial_)
            add_column(&Language::length, is_other || one_in(3) ? "" : "ft",
                       [&](const Product& each) { return number(each.length, 1) + (is_other ? "'" : ""); });
        else
            add_column(&Language::length, maybe(is_other ? "mm" : "m", true),
                       [&](const Product& each) { return number(each.length * (is_other ? 1000 : 1), 1); });
    }

    void add_weights() {
        enum Kind { piece, line, per_length };
        const auto kind = static_cast<Kind>(random_() % (has_lengths_ ? 3 : 2));
        const bool in_tonnes = !is_imperial_ && kind == line && one_in(2);
        const double kilograms = is_imperial_ ? 0.45359237 : in_tonnes ? 1000 : 1;
        const std::string mass = is_imperial_ ? "lb" : in_tonnes ? "t" : "kg";
        const std::string unit =
            kind != per_length ? maybe(mass, mass == "kg") : maybe(is_imperial_ ? "lb/ft" : "kg/m", false);
        const bool says_kind = kind != per_length && !maybe("kind", kind == piece).empty();
        std::size_t index = 0;
        double sum = 0;
        Column& column = add_column(!says_kind      ? &Language::weight
                                    : kind == piece ? &Language::piece_weight
                                                    : &Language::line_weight,
                                    unit, [&](const Product& each) {
                                        const double count = ordered_[index++];
                                        sum += each.weight * count / kilograms;
                                        return number(each.weight / kilograms *
                                                          (kind == piece  ? 1
                                                           : kind == line ? count
                                                                          : 1 / each.length),
                                                      in_tonnes ? 6 : 4);
                                    });
        column.sum = kind == per_length ? "" : number(sum, 2);
    }

    Rows table() {
        Rows rows(one_in(3) ? 2 : 1);
        const std::string form = pick(std::array{"{} ({})", "{} [{}]", "{} {}", "{}（{}）", "{}, {}"});
        for (const Column& column : columns_) {
            const bool is_joined = rows.size() == 1 && !column.unit.empty();
            rows.back().push_back(is_joined ? fmt::format(fmt::runtime(form), column.title, column.unit)
                                  : rows.size() == 1 ? column.title
                                                     : column.unit);
            if (rows.size() > 1)
                rows.front().push_back(column.title);
        }
        const bool has_total = one_in(2);
        for (std::size_t index = 0; index < products_.size() + (has_total ? 1 : 0); ++index) {
            std::vector<std::string>& row = rows.emplace_back();
            for (const Column& column : columns_)
                row.push_back(index < products_.size() ? column.cells[index]
                              : row.empty()            ? language_->total
                                                       : column.sum);
        }
        if (one_in(2))
            rows.insert(rows.begin(), {{"Northern Tube Works", "", "2025-03-14"}, {"Order 4471"}, {}});
        return rows;
    }

    std::string as_text(const Rows& rows) {
        const char separator = pick(std::array{has_commas_ ? ';' : ',', '\t'});
        std::string text;
        for (const std::vector<std::string>& row : rows) {
            for (const std::string& cell : row) {
                std::string doubled;
                for (const char byte : cell)
                    doubled.append(byte == '"' ? 2 : 1, byte);
                text +=
                    cell.find_first_of(",\"") == std::string::npos ? cell : fmt::format("\"{}\"", doubled);
                text += &cell == &row.back() ? '\r' : separator;
            }
            text += '\n';
        }
        return text;
    }

    static std::string as_workbook(const Rows& rows) {
        std::string xml = "<sheetData>";
        for (const std::vector<std::string>& row : rows) {
            xml += "<row>";
            for (const std::string& cell : row)
                xml += fmt::format("<c t='inlineStr'><is><t>{}</t></is></c>", cell);
            xml += "</row>";
        }
        return xlsx_of(xml + "</sheetData>");
    }

    std::mt19937_64 random_;
    const Language* language_ = nullptr;
    const Language* second_ = nullptr;
    bool is_imperial_ = false;
    bool has_commas_ = false;
    bool groups_ = false;
    bool has_weights_ = false;
    bool has_lengths_ = false;
    bool is_plastic_ = false;
    std::vector<Product> products_;
    std::vector<double> ordered_; ///< By product, in pipes, of which the last may be a part.
    std::vector<Column> columns_;
};

} // namespace

WrittenOrder random_order(std::uint64_t seed) {
    return OrderWriter(seed).write();
}

} // namespace rcpp
