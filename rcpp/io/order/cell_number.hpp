#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rcpp {

/// A number as a spreadsheet shows it: with a decimal point or comma, maybe grouped in thousands, maybe with
/// a unit.
class CellNumber {
public:
    /// Nothing if the cell is no such number.
    [[nodiscard]] static std::optional<CellNumber> read(std::string_view cell);

    /// '.' or ',' if the cell alone shows which of them the file uses for decimals, else 0.
    [[nodiscard]] char decimal_mark() const { return decimal_mark_; }

    /// The mark of a number like 1,200, which may stand for decimals or for thousands. Else 0.
    [[nodiscard]] char doubtful_mark() const { return doubtful_mark_; }

    /// The argument counts only if there is a doubtful mark.
    [[nodiscard]] double value(bool groups_thousands = false) const {
        return groups_thousands && doubtful_mark_ != 0 ? as_thousands_ : value_;
    }

    /// What stands after the digits, or a currency sign before them, in lower case.
    [[nodiscard]] const std::string& unit() const { return unit_; }

private:
    bool read_digits(std::string_view digits, std::string_view exponent);

    double value_ = 0;
    double as_thousands_ = 0;
    char decimal_mark_ = 0;
    char doubtful_mark_ = 0;
    std::string unit_;
};

} // namespace rcpp
