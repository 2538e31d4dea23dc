#include "rcpp/container_master/pattern_tree.hpp"

#include <cmath>
#include <map>
#include <numeric>

namespace rcpp {
namespace {

constexpr double most_counted = 1e9; ///< A layout takes only the rings that are wanted.

using Key = std::pair<std::size_t, RegionId>; ///< A level and a region.

class Unfolding {
public:
    Unfolding(const Oracle& oracle, std::span<const PatternTree::Part> parts, Counts counts)
        : catalogue_(oracle.catalogue()), left_(std::move(counts)),
          all_left_(std::accumulate(left_.begin(), left_.end(), std::int64_t{0})), layout_{1,
                                                                                           {},
                                                                                           parts[0].region} {
        for (const PatternTree::Part& part : parts)
            parts_[{part.level, part.region}] = {&part,
                                                 oracle.witness(part.region, part.pattern(catalogue_))};
    }

    Layout run() {
        unfold({0, RegionId{layout_.container}}, {}, std::nullopt);
        return std::move(layout_);
    }

private:
    void unfold(Key key, Point centre, std::optional<std::size_t> parent) {
        const auto& [part, packing] = parts_.at(key);
        auto offset = packing.centres.begin();
        for (const PatternTree::Slots& slots : part->slots) {
            for (int slot = 0; slot < slots.count && all_left_ > 0; ++slot, ++offset) {
                std::optional<std::size_t> holder = parent;
                if (left_[slots.type] > 0) {
                    --left_[slots.type];
                    --all_left_;
                    holder = layout_.rings.size();
                    layout_.rings.push_back(
                        {catalogue_.types()[slots.type].input_index,
                         catalogue_.containers()[layout_.container].frame.to_user(centre + *offset), parent});
                }
                if (const auto below = part->below)
                    unfold({*below, catalogue_.hole_of(slots.type)}, centre + *offset, holder);
            }
        }
    }

    const Catalogue& catalogue_;
    std::map<Key, std::pair<const PatternTree::Part*, Packing>> parts_;
    Counts left_;
    std::int64_t all_left_;
    Layout layout_;
};

} // namespace

Pattern PatternTree::Part::pattern(const Catalogue& catalogue) const {
    std::vector<int> counts(catalogue.sizes());
    for (const Slots& each : slots)
        counts[each.size] = each.count;
    return Pattern(counts);
}

/// A part comes after all that can hold it, since those are of a higher level or a larger ring.
PatternTree::PatternTree(const Catalogue& catalogue, RegionId container, const BestPatterns& best) {
    std::map<Key, double> uses{{{0, container}, 1}};
    for (const auto& [key, count] : uses) {
        const auto& [level, region] = key;
        Part part{level, region, count, {}, best.below(level)};
        for (Size size{0}; size < catalogue.sizes(); ++size) {
            const Slots slots{size, best.levels[level].patterns[region].count(size),
                              best.levels[level].occupants[size]};
            if (slots.count == 0)
                continue;
            part.slots.push_back(slots);
            if (part.below)
                uses[{*part.below, catalogue.hole_of(slots.type)}] += count * slots.count;
        }
        parts_.push_back(std::move(part));
    }
}

Counts PatternTree::counts(const Catalogue& catalogue) const {
    Counts counts(catalogue.types().size());
    for (const Part& part : parts_)
        for (const Slots& slots : part.slots)
            counts[slots.type] = std::llround(
                std::min(static_cast<double>(counts[slots.type]) + part.uses * slots.count, most_counted));
    return counts;
}

Layout PatternTree::layout(const Oracle& oracle, Counts counts) const {
    return Unfolding(oracle, parts_, std::move(counts)).run();
}

} // namespace rcpp
