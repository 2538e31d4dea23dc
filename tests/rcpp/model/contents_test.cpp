#include "rcpp/model/contents.hpp"

#include "rcpp/io/report/nesting_list.hpp"

#include <gmock/gmock.h>

namespace rcpp {
namespace {

using testing::ElementsAre;

/// Three large rings, of which two hold the same. A child comes before its parent.
Layout nested_layout() {
    return {4,
            {{2, {}, 1},
             {1, {}, 2},
             {0, {}, {}},
             {0, {}, {}},
             {1, {}, 3},
             {2, {}, 4},
             {0, {}, {}},
             {2, {}, 6},
             {2, {}, 6}}};
}

TEST(Contents, TheNestingListGroupsEqualBundles) {
    const std::vector<RingType> types{{9, 2.5, 3}, {9, 1.5, 2}, {9, 0, 1}};
    EXPECT_THAT(nesting_list(nested_layout(), types),
                ElementsAre(Nest{0, 0, 1}, Nest{1, 2, 2}, Nest{0, 0, 2}, Nest{1, 1, 1}, Nest{2, 2, 1}));
}

TEST(Contents, WhatARemovedRingHeldMovesUpALevel) {
    EXPECT_THAT(depths_of(nested_layout()), ElementsAre(3, 2, 1, 1, 2, 3, 1, 2, 2));
    EXPECT_THAT(depths_of(cut_to(nested_layout(), {1, 0, 4})), ElementsAre(2, 1, 1, 1, 1));
    EXPECT_THAT(counts_of(cut_to_depth(nested_layout(), {.max_nesting = 2}), 3), ElementsAre(3, 2, 2));
}

TEST(Contents, LayoutsWithTheSameRingsBecomeOne) {
    std::vector<Layout> layouts{{1, {{0, {1, 1}, {}}}, 1}, {2, {{0, {1, 1}, {}}}}, {3, {{0, {2, 2}, {}}}}};
    merge_alike(layouts, 1);
    EXPECT_THAT(layouts, ElementsAre(Layout{5, {{0, {1, 1}, {}}}}, Layout{1, {{0, {1, 1}, {}}}, 1}));
}

} // namespace
} // namespace rcpp
