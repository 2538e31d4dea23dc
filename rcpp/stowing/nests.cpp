#include "rcpp/stowing/nests.hpp"

#include "rcpp/stowing/drop.hpp"

#include <map>

namespace rcpp {
namespace {

constexpr double work_per_hole = 1e-3;
constexpr double retry_shrink = 0.97; ///< A full hole is tried again with a pipe this much smaller.

constexpr double least_worthwhile_fill =
    0.2; ///< Of a hole with one product. Less is not worth a kind of nest.

class NestMaker {
public:
    NestMaker(std::span<const Lot> bare, const Yard& yard, NestStyle style, Budget& budget)
        : left_(bare.begin(), bare.end()), yard_(yard), style_(style), budget_(budget) {}

    std::vector<Lot> run() {
        double excess = -style_.enough_area;
        for (const Lot& lot : left_)
            excess += static_cast<double>(lot.count) * yard_.disc_of(lot.string.type);
        std::vector<Lot> nests;
        for (std::size_t lot = 0; lot < left_.size(); ++lot) {
            while (left_[lot].count > 0) {
                taken_ = {{lot, 1}};
                Lot& nest = nests.emplace_back(left_[lot]);
                if (!budget_.exhausted() && excess > 0)
                    fill(nest.string, std::min(style_.depth, yard_.most_nested()) - 1);
                double saved = 0;
                for (const auto& [used, count] : taken_) {
                    nest.count = std::min(nest.count, left_[used].count / count);
                    saved +=
                        used == lot ? 0 : static_cast<double>(count) * yard_.disc_of(left_[used].string.type);
                }
                if (static_cast<double>(nest.count) * saved > excess && saved > 0)
                    nest.count = std::llround(std::ceil(excess / saved));
                excess -= static_cast<double>(nest.count) * saved;
                for (const auto& [used, count] : taken_)
                    left_[used].count -= nest.count * count;
            }
        }
        return nests;
    }

private:
    [[nodiscard]] double radius_of(const Lot& lot) const { return yard_.type(lot.string.type).outer_radius; }

    /// Whether each of the guest's pipes lies wholly in one of the host's.
    [[nodiscard]] bool is_tidy(const PipeString& guest, const PipeString& host) const {
        const double spare = yard_.profile_of(host).span - yard_.profile_of(guest).span;
        return spare >= 0 && guest.pipes % host.pipes == 0 && (host.pipes <= 2 || spare == 0);
    }

    void fill(PipeString& host, std::int64_t depth) {
        const Bed bed = yard_.bed_in(host.type);
        const double hole = yard_.hole_of(host.type);
        if (depth == 0 || hole == 0)
            return;
        budget_.spend(work_per_hole);
        std::optional<Heap> heap;
        double widest = hole + bed.slack;
        for (auto lot = left_.begin();
             (lot = std::partition_point(lot, left_.end(),
                                         [&](const Lot& each) { return radius_of(each) > widest; })) !=
             left_.end();
             ++lot) {
            const auto index = static_cast<std::size_t>(lot - left_.begin());
            const std::int64_t most = lot->count - (taken_.contains(index) ? taken_[index] : 0);
            if (most == 0 || !yard_.may_nest(lot->string, host) ||
                !(style_.threads || is_tidy(lot->string, host)))
                continue;
            const double radius = radius_of(*lot);
            if (!style_.mixes && static_cast<double>(most) * squared(radius / hole) < least_worthwhile_fill)
                continue;
            if (!heap)
                heap.emplace(
                    bed, 0,
                    static_cast<std::size_t>(std::min(squared(hole / radius), static_cast<double>(most))) + 8,
                    budget_);
            const std::vector<Point> centres =
                drop(*heap, yard_.profile_of(lot->string), static_cast<std::size_t>(most));
            for (const Point centre : centres)
                host.guests.push_back({lot->string.type, lot->string.pipes, centre});
            if (!centres.empty()) {
                taken_[index] += std::ssize(centres);
                widest = style_.mixes ? std::min(widest, hole + bed.slack - radius) : 0;
            }
            if (std::ssize(centres) < most && lot->string.pipes == host.pipes)
                widest = std::min(widest, retry_shrink * radius);
        }
        for (PipeString& guest : host.guests)
            fill(guest, depth - 1);
    }

    std::vector<Lot> left_;
    std::map<std::size_t, std::int64_t> taken_; ///< By lot, for one nest.
    const Yard& yard_;
    NestStyle style_;
    Budget& budget_;
};

} // namespace

std::vector<Lot> make_nests(std::span<const Lot> bare, const Yard& yard, NestStyle style, Budget& budget) {
    return NestMaker(bare, yard, style, budget).run();
}

} // namespace rcpp
