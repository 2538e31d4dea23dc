#include "rcpp/stowing/even_shares.hpp"

#include "rcpp/model/shipment.hpp"

#include <numeric>

namespace rcpp {
namespace {

constexpr double tight_payload =
    0.85; ///< Above this share of all payloads, the weight decides who gets a pipe.

/// Containers of one type that get the same pipes.
struct Share {
    std::size_t container;
    std::int64_t count;
    Counts pipes;
    double load = 0; ///< As a share of what one holds.
};

/// Containers differ by at most one string of each type, so there are few kinds of share.
class Sharing {
public:
    Sharing(const Counts& fleet, const Counts& pipes, const Yard& yard) : pipes_(pipes), yard_(yard) {
        double weight = 0;
        for (std::size_t type = 0; type < pipes.size(); ++type) {
            weight += static_cast<double>(pipes[type]) * yard.type(type).weight;
            longest_ = std::max(longest_, pipes[type] > 0 ? yard.type(type).length : 0);
        }
        double payload = 0;
        for (std::size_t container = 0; container < fleet.size(); ++container) {
            if (fleet[container] == 0)
                continue;
            shares_.push_back({container, fleet[container], Counts(pipes.size())});
            payload += static_cast<double>(fleet[container]) * yard.payload(container);
        }
        is_by_weight_ = weight > tight_payload * payload;
        is_too_heavy_ = weight > payload;
    }

    /// The fullest first. Nothing if a pipe has no container.
    std::optional<std::vector<Share>> run() {
        std::vector<std::size_t> order(yard_.largest_first().begin(), yard_.largest_first().end());
        std::ranges::stable_sort(order, std::greater{}, [&](std::size_t type) {
            const auto takers = std::ranges::count_if(
                shares_, [&](const Share& share) { return yard_.takes(share.container, type); });
            return std::pair(-takers, size_of(type));
        });
        for (const std::size_t type : order) {
            // Whole strings, as long as the longest pipe, can carry it.
            const auto string =
                is_by_weight_
                    ? 1
                    : std::max<std::int64_t>(std::llround(std::floor(longest_ / yard_.type(type).length)), 1);
            if (is_too_heavy_ || !deal(type, string, pipes_[type] / string) ||
                !deal(type, pipes_[type] % string, 1))
                return std::nullopt;
        }
        std::erase_if(shares_, [](const Share& share) { return std::ranges::max(share.pipes) == 0; });
        std::ranges::stable_sort(shares_, std::greater{}, &Share::load);
        return std::move(shares_);
    }

private:
    [[nodiscard]] double size_of(std::size_t type) const {
        const double weight = yard_.type(type).weight;
        return is_by_weight_ && weight > 0
                   ? weight
                   : (is_by_weight_ ? relative_tolerance : 1) * yard_.disc_of(type) * yard_.type(type).length;
    }

    [[nodiscard]] double capacity_of(const Share& share) const {
        return is_by_weight_ ? yard_.payload(share.container)
                             : yard_.area(share.container) * length_of(yard_.container(share.container));
    }

    void give(Share& share, std::size_t type, std::int64_t pipes) {
        share.pipes[type] += pipes;
        share.load += static_cast<double>(pipes) * size_of(type) / capacity_of(share);
    }

    /// Each container gets its whole number of strings, and the least loaded get the rest.
    bool deal(std::size_t type, std::int64_t string, std::int64_t strings) {
        if (string == 0 || strings == 0)
            return true;
        // The others may have had pipes that these could not take, so the shares go by what is still free.
        double mean = 0;
        double capacity = 0;
        const auto takes = [&](const Share& share) { return yard_.takes(share.container, type); };
        std::vector<double> loads(yard_.containers());
        std::vector<double> counts(yard_.containers());
        for (const Share& share : shares_) {
            loads[share.container] += static_cast<double>(share.count) * share.load;
            counts[share.container] += static_cast<double>(share.count);
            mean += takes(share) ? static_cast<double>(share.count) * capacity_of(share) * share.load : 0;
            capacity += takes(share) ? static_cast<double>(share.count) * capacity_of(share) : 0;
        }
        if (capacity == 0)
            return false;
        const double level = (mean + static_cast<double>(strings * string) * size_of(type)) / capacity;
        const auto room_in = [&](const Share& share) {
            return takes(share) ? std::max(level - loads[share.container] / counts[share.container], 0.0) *
                                      capacity_of(share)
                                : 0;
        };
        double room = 0;
        for (const Share& share : shares_)
            room += static_cast<double>(share.count) * room_in(share);
        std::int64_t left = strings;
        for (Share& share : shares_) {
            const double exact = room > 0 ? static_cast<double>(strings) * room_in(share) / room : 0;
            const std::int64_t each = std::min(static_cast<std::int64_t>(exact + 1e-6), left / share.count);
            give(share, type, each * string);
            left -= each * share.count;
        }
        while (left > 0) {
            const auto least = std::ranges::min_element(shares_, {}, [&](const Share& share) {
                return takes(share)
                           ? share.load + static_cast<double>(string) * size_of(type) / capacity_of(share)
                           : bap::unlimited;
            });
            Share served = *least;
            served.count = std::min(served.count, left);
            left -= served.count;
            give(served, type, string);
            if ((least->count -= served.count) == 0)
                shares_.erase(least);
            shares_.push_back(std::move(served));
        }
        return true;
    }

    const Counts& pipes_;
    const Yard& yard_;
    std::vector<Share> shares_;
    double longest_ = 0;
    bool is_by_weight_ = false;
    bool is_too_heavy_ = false;
};

} // namespace

std::optional<std::vector<Stowed>> stow_evenly(const Counts& fleet, const Counts& pipes, double effort,
                                               const Yard& yard, const Workers& workers, Budget& budget) {
    const std::optional<std::vector<Share>> shares = Sharing(fleet, pipes, yard).run();
    if (!shares)
        return std::nullopt;
    std::vector<Stowed> all;
    while (all.size() < shares->size()) {
        // No container may take so much of the budget that the others get none.
        const auto left = static_cast<double>(shares->size() - all.size());
        std::vector<std::optional<Stowed>> batch(std::min(workers.count(), shares->size() - all.size()));
        workers.run(batch.size(), budget.left() / left, budget, [&](std::size_t index, Budget& own) {
            const Share& share = (*shares)[all.size() + index];
            batch[index] = stow(share.container, share.pipes, effort, yard, own);
        });
        for (std::optional<Stowed>& stowed : batch) {
            if (!stowed)
                return std::nullopt;
            stowed->stowage.count = (*shares)[all.size()].count;
            all.push_back(std::move(*stowed));
        }
    }
    return all;
}

} // namespace rcpp
