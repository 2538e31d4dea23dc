#pragma once

#include <compare>
#include <concepts>
#include <cstddef>

namespace rcpp {

/// A place in one kind of list. It subscripts a vector as a number would, but neither a number nor another
/// kind of index becomes one unless the code says so.
template <class Kind>
class Index {
public:
    constexpr Index() = default;
    constexpr explicit Index(std::size_t value) : value_(value) {}

    template <class Other>
    Index(Index<Other>) = delete;

    constexpr operator std::size_t() const { return value_; }

    constexpr Index& operator++() {
        ++value_;
        return *this;
    }
    constexpr Index& operator--() {
        --value_;
        return *this;
    }
    constexpr Index operator++(int) { return Index(value_++); }
    constexpr Index operator--(int) { return Index(value_--); }

    template <std::integral Step>
    constexpr Index operator+(Step step) const {
        return Index(value_ + static_cast<std::size_t>(step));
    }
    template <std::integral Step>
    constexpr Index operator-(Step step) const {
        return Index(value_ - static_cast<std::size_t>(step));
    }

    // Indices of one kind compare as numbers, and those of two kinds not at all.
    bool operator==(const Index&) const = default;
    auto operator<=>(const Index&) const = default;
    template <class Other>
    bool operator==(const Index<Other>&) const = delete;
    template <class Other>
    std::strong_ordering operator<=>(const Index<Other>&) const = delete;

private:
    std::size_t value_ = 0;
};

} // namespace rcpp
