#include "rcpp/api/list_patterns.hpp"

#include "property.hpp"
#include "rcpp/fit.hpp"
#include "rcpp/instances.hpp"

#include <gmock/gmock.h>

namespace rcpp {
namespace {

using Entry = PatternList::Entry;
using testing::ElementsAre;

PatternList list_within(const Instance& instance, double work) {
    return list_patterns(instance, {.search = {.work_limit = work}, .threads = 1});
}

bool is_below(const std::vector<int>& low, const std::vector<int>& high) {
    return std::ranges::equal(low, high, std::less_equal{});
}

/// Asks about the one pattern, without any store.
Verdict verdict_of(const Instance& instance, std::size_t hole, const std::vector<int>& counts) {
    const RingType& owner = instance.types[hole];
    FitQuestion question{disc(owner.inner_radius).shape, false, {}};
    for (std::size_t type = 0; type < counts.size(); ++type) {
        const RingType& guest = instance.types[type];
        if (counts[type] == 0)
            continue;
        if (counts[type] > guest.demand || guest.outer_radius >= owner.outer_radius ||
            guest.outer_radius > owner.inner_radius)
            return Verdict::does_not_fit;
        question.circles.push_back({counts[type], guest.outer_radius});
    }
    return question.circles.empty() ? Verdict::fits
                                    : fit(question, {.search = {.work_limit = 20}, .threads = 1}).verdict;
}

TEST(ListPatterns, GivesThoseOfThePapersExample) {
    const PatternList list = list_within(paper_example(9, 5, 3), 1000);
    EXPECT_TRUE(list.is_complete);
    EXPECT_THAT(list.entries, ElementsAre(Entry{0, {0, 0, 0}}, Entry{1, {1, 0, 0}}, Entry{2, {0, 1, 0}},
                                          Entry{2, {2, 0, 0}}));
}

TEST(ListPatterns, SharesASizeAmongItsTypesWithinTheirDemands) {
    // Seven unit circles fit the hole exactly. Its owner and the last type are not in demand.
    const PatternList list =
        list_within({"", {rectangle(9, 9)}, {{0, 3, 4}, {6, 0, 1}, {2, 0.5, 1}, {0, 0, 0.5}}}, 1000);
    EXPECT_TRUE(list.is_complete);
    EXPECT_THAT(list.entries,
                ElementsAre(Entry{0, {0, 5, 2, 0}}, Entry{0, {0, 6, 1, 0}}, Entry{1, {0, 0, 0, 0}},
                            Entry{2, {0, 0, 0, 0}}, Entry{3, {0, 0, 0, 0}}));
}

TEST(ListPatterns, LeavesWhatItCannotDecideUnknown) {
    const PatternList list = list_within({"", {rectangle(30, 30)}, {{1, 10, 11}, {1000, 0, 1}}}, 100);
    EXPECT_FALSE(list.is_complete);
    EXPECT_TRUE(list.is_covering);
    ASSERT_EQ(list.entries.size(), 3U);
    EXPECT_EQ(list.entries[0].verdict, Verdict::fits);
    EXPECT_GE(list.entries[0].counts[1], 61); // five hexagonal shells need a radius of 9
    EXPECT_EQ(list.entries[1].verdict, Verdict::unknown);
    EXPECT_LT(list.entries[1].counts[1], 100); // by area
}

TEST(ListPatterns, SaysWhenThereAreTooManyToList) {
    Instance instance{"", {rectangle(30, 30)}, {{1, 10, 11}}};
    for (int type = 0; type < 30; ++type)
        instance.types.push_back({100, 0, 1 + type / 30.0});
    const PatternList list = list_within(instance, 10);
    EXPECT_FALSE(list.is_covering);
    EXPECT_FALSE(list.is_complete);
}

RC_GTEST_PROP(ListPatterns, AgreesWithFitOnEachPatternAlone, ()) {
    Random random(draw_seed());
    const Instance instance = random_instance(random);
    const PatternList list = list_within(instance, draw(0, 50));
    RC_PRE(list.is_covering);
    for (const Entry& entry : list.entries)
        for (const Entry& other : list.entries)
            RC_ASSERT(&entry == &other || other.verdict != Verdict::fits || other.type != entry.type ||
                      !is_below(entry.counts, other.counts));

    // The frontier is where a mistake would lie: at an entry, or one circle above it.
    const Entry& entry = list.entries[random.below(list.entries.size())];
    RC_ASSERT(entry.verdict != Verdict::fits ||
              verdict_of(instance, entry.type, entry.counts) != Verdict::does_not_fit);
    std::vector<int> counts = entry.counts;
    for (int& count : counts)
        count -= count > 0 && random.chance(0.3) ? 1 : 0;
    ++counts[random.below(counts.size())];
    const auto covers = [&](const Entry& each) {
        return each.type == entry.type && is_below(counts, each.counts);
    };
    RC_ASSERT(std::ranges::any_of(list.entries, covers) ||
              verdict_of(instance, entry.type, counts) != Verdict::fits);
}

} // namespace
} // namespace rcpp
