#include "rcpp/support/index.hpp"

#include <gtest/gtest.h>

namespace rcpp {
namespace {

using RowIndex = Index<struct RowKind>;
using ColumnIndex = Index<struct ColumnKind>;

template <class One, class Other>
concept Comparable = requires(One one, Other other) {
    one == other;
}
|| requires(One one, Other other) {
    one < other;
};

TEST(Index, IsNeverTakenForAnotherKind) {
    EXPECT_FALSE((std::is_convertible_v<std::size_t, RowIndex>));
    EXPECT_FALSE((std::is_constructible_v<RowIndex, ColumnIndex>));
    EXPECT_FALSE((Comparable<RowIndex, ColumnIndex>));
    EXPECT_TRUE((Comparable<RowIndex, RowIndex>));
    EXPECT_EQ(RowIndex{2} + 1, RowIndex{3});
}

} // namespace
} // namespace rcpp
