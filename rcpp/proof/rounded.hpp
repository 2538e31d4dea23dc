#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

namespace rcpp {

/// A computed number, with a bound on how far rounding has taken it from the exact result of its formula.
/// After an overflow or a division by what may be 0 nothing is known, and no comparison is sure.
/// Underflow is not covered, so lengths must be in a unit near their size.
class Rounded {
public:
    constexpr Rounded(double exact = 0) : value_(exact) {}

    /// A constant such as π, of which this is the nearest double.
    [[nodiscard]] static Rounded nearest(double value) { return {value, 0}; }

    [[nodiscard]] double value() const { return value_; }

    // The exact result lies between these two.
    [[nodiscard]] double least() const { return is_known() ? value_ - margin() : -unknown; }
    [[nodiscard]] double most() const { return is_known() ? value_ + margin() : unknown; }

    friend Rounded operator-(Rounded a) { return {-a.value_, a.error_}; }
    friend Rounded operator+(Rounded a, Rounded b) { return {a.value_ + b.value_, a.error_ + b.error_}; }
    friend Rounded operator-(Rounded a, Rounded b) { return {a.value_ - b.value_, a.error_ + b.error_}; }

    friend Rounded operator*(Rounded a, Rounded b) {
        return {a.value_ * b.value_,
                std::abs(a.value_) * b.error_ + (std::abs(b.value_) + b.error_) * a.error_};
    }

    friend Rounded operator/(Rounded a, Rounded b) {
        const double least_divisor = std::abs(b.value_) - b.margin();
        if (!b.is_known() || least_divisor <= 0)
            return {0, unknown};
        const double quotient = a.value_ / b.value_;
        return {quotient, (a.error_ + std::abs(quotient) * b.error_) / least_divisor};
    }

    friend Rounded squared(Rounded a) { return a * a; }

    /// The square root, or 0 for a negative number. |√x − √y| is at most √|x − y|, and at most |x − y| / √x.
    friend Rounded root(Rounded a) {
        const double value = std::sqrt(std::max(a.value_, 0.0));
        return {value, a.value_ > a.error_ ? a.error_ / value : std::sqrt(a.error_)};
    }

    /// The slope 1 / (1 + x²) is greatest at the possible x that is nearest to 0.
    friend Rounded arctangent(Rounded a) {
        const double nearest = std::max(std::abs(a.value_) - a.margin(), 0.0);
        return {std::atan(a.value_), a.error_ / (1 + nearest * nearest), library_ulps};
    }

    friend Rounded cosine(Rounded a) { return {std::cos(a.value_), a.error_, library_ulps}; }

    friend bool surely_less(Rounded a, Rounded b) { return a.most() < b.least(); }

private:
    static constexpr double unknown = std::numeric_limits<double>::infinity();

    /// What the C library's functions are trusted to, in units in the last place.
    static constexpr double library_ulps = 4;

    /// The result of one operation. Its own rounding is added to what the operands' errors can do to it.
    Rounded(double value, double inherited, double ulps = 1)
        : value_(value), error_(inherited + ulps * std::numeric_limits<double>::epsilon() * std::abs(value)) {
    }

    [[nodiscard]] bool is_known() const { return std::isfinite(value_ + error_); }

    /// The factor covers the rounding of the error itself, and that of adding it to the value.
    [[nodiscard]] double margin() const { return 2 * error_; }

    double value_;
    double error_ = 0;
};

} // namespace rcpp
