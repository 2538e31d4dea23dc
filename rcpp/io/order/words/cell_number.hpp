#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rcpp::orders {

/// A number as a spreadsheet shows it: with a decimal point or comma, maybe grouped in thousands, maybe with
/// a unit. Or as the trade writes it: `4 1/2"`, `39'6"`, `Ø110`, `DN 300`.
class CellNumber {
public:
    /// Nothing if the cell is no such number. `is_exact` says that a point is a decimal point, as it is in a
    /// workbook's numbers.
    [[nodiscard]] static std::optional<CellNumber> read(std::string_view cell, bool is_exact = false);

    /// '.' or ',' if the cell alone shows which of them the file uses for decimals, else 0.
    [[nodiscard]] char decimal_mark() const { return decimal_mark_; }

    /// The mark of a number like 1,200, which may stand for decimals or for thousands. Else 0.
    [[nodiscard]] char doubtful_mark() const { return doubtful_mark_; }

    /// In a file with this decimal mark, which counts only if there is a doubtful one.
    [[nodiscard]] double value(char decimal_mark = '.') const {
        return doubtful_mark_ != 0 && doubtful_mark_ != decimal_mark ? as_thousands_ : value_;
    }

    /// In its one spelling if it is known, and else the words around the digits.
    [[nodiscard]] const std::string& unit() const { return unit_; }

    /// Whether it is written like 4 1/2, as only inches are.
    [[nodiscard]] bool is_fraction() const { return is_fraction_; }

private:
    bool read_decimal(std::string_view& text);
    bool read_digits(std::string_view digits, std::string_view exponent);

    double value_ = 0;
    double as_thousands_ = 0;
    char decimal_mark_ = 0;
    char doubtful_mark_ = 0;
    bool is_fraction_ = false;
    std::string unit_;
};

/// Takes `1/2`, `4 1/2`, `4-1/2` or `4.1/2` from the front of the text, if it is there.
[[nodiscard]] std::optional<double> take_fraction(std::string_view& text);

} // namespace rcpp::orders
