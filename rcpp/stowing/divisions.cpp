#include "rcpp/stowing/divisions.hpp"

#include "rcpp/model/shipment.hpp"

#include <map>

namespace rcpp {
namespace {

constexpr struct {
    std::size_t most_lengths = 12; ///< That a stack may have.
    std::size_t most_listed = 300;
    std::size_t most_kept = 4;
    double equal_level = 1.04; ///< Levels within this ratio count as equal.
} tuning;

/// The pipes of one length.
struct Cut {
    double length = 0;
    double area = 0;  ///< Of their discs.
    double width = 0; ///< Side by side.
};

/// So many stacks of this length.
struct Part {
    double length = 0;
    std::int64_t stacks = 0;
    double level = 0; ///< The area of the discs in each.

    [[nodiscard]] std::int64_t string_of(double pipe) const {
        return static_cast<std::int64_t>(length / pipe);
    }
    [[nodiscard]] double places(double pipe) const { return static_cast<double>(stacks * string_of(pipe)); }
};

struct Draft {
    std::vector<Part> parts;
    std::vector<std::vector<double>> shares = {}; ///< By cut and part.
    double level = 0;                             ///< Of the fullest stack. 0 if each is a single row.
    double string_length = 0;                     ///< The mean, in pipes.
    std::int64_t stacks = 0;
};

class Divider {
public:
    Divider(std::size_t container, const Counts& pipes, const Yard& yard)
        : yard_(yard), pipes_(pipes), length_(usable_length(yard.container(container))),
          width_(yard.container(container).shape->bounds().width()) {
        std::map<double, Cut, std::greater<>> cuts;
        for (const std::size_t type : yard.largest_first()) {
            if (pipes[type] == 0)
                continue;
            Cut& cut = cuts[yard.type(type).length];
            cut.length = yard.type(type).length;
            cut.area += static_cast<double>(pipes[type]) * yard.disc_of(type);
            cut.width += static_cast<double>(pipes[type]) * 2 * yard.type(type).outer_radius;
        }
        for (const auto& [length, cut] : cuts)
            cuts_.push_back(cut);
    }

    std::vector<Division> run() {
        if (cuts_.empty())
            return {};
        list({}, 0, length_);
        const auto rank_of = [](const Draft& draft) {
            return std::tuple(draft.level > 0
                                  ? std::floor(std::log(draft.level) / std::log(tuning.equal_level))
                                  : -bap::unlimited,
                              draft.string_length, draft.stacks);
        };
        std::ranges::stable_sort(drafts_, {}, rank_of);
        // A single stack has the most holes to nest in, and can always be balanced along the container.
        std::vector<Division> divisions;
        for (const Draft& draft : drafts_)
            if (divisions.size() < tuning.most_kept || draft.stacks == 1)
                divisions.push_back(division_of(draft));
        return divisions;
    }

private:
    /// The first part has the longest pipes. Each further one is shorter.
    void list(std::vector<Part> parts, std::size_t first, double free) {
        if (!parts.empty())
            add_draft(parts, free);
        const std::size_t stride = (cuts_.size() - 1) / tuning.most_lengths + 1;
        for (std::size_t cut = first; cut < (parts.empty() ? 1 : cuts_.size()); ++cut) {
            const double length = cuts_[cut].length;
            const auto most = static_cast<std::int64_t>(free / length);
            for (std::int64_t stacks = most; stacks > 0;
                 stacks = stacks > 4 && stacks < most ? stacks / 2 : stacks - 1) {
                if (drafts_.size() >= tuning.most_listed && !(parts.empty() && stacks == 1))
                    continue;
                parts.push_back({length, stacks});
                list(parts, cut + stride, free - static_cast<double>(stacks) * length);
                parts.pop_back();
            }
            cut += most > 0 ? stride - 1 : 0;
        }
    }

    /// With several lengths the free length is shared out, so that the strings may be longer.
    void add_draft(std::vector<Part> parts, double free) {
        Draft draft{std::move(parts)};
        for (const Part& part : draft.parts)
            draft.stacks += part.stacks;
        for (Part& part : draft.parts)
            part.length += cuts_.size() > 1 ? std::max(free, 0.0) / static_cast<double>(draft.stacks) : 0;
        std::vector<double> rows(draft.parts.size());
        double area = 0;
        for (const Cut& cut : cuts_) {
            const std::vector<double>& shares = draft.shares.emplace_back(pour(cut, draft.parts));
            area += cut.area;
            for (std::size_t index = 0; index < shares.size(); ++index) {
                const Part& part = draft.parts[index];
                rows[index] += shares[index] > 0 ? shares[index] * cut.width / part.places(cut.length) : 0;
                draft.string_length +=
                    shares[index] * cut.area * static_cast<double>(part.string_of(cut.length));
            }
        }
        draft.string_length = std::round(100 * draft.string_length / area);
        draft.level =
            std::ranges::max(rows) <= width_ ? 0 : std::ranges::max(draft.parts, {}, &Part::level).level;
        drafts_.push_back(std::move(draft));
    }

    /// As water would, the pipes raise the lowest of the stacks that are long enough. Returns each part's
    /// share.
    static std::vector<double> pour(const Cut& cut, std::span<Part> parts) {
        std::vector<Part> open;
        std::ranges::copy_if(parts, std::back_inserter(open),
                             [&](const Part& part) { return part.length >= cut.length; });
        std::ranges::sort(open, {}, &Part::level);
        double level = bap::unlimited;
        double places = 0;
        double area = cut.area;
        for (const Part& part : open) {
            if (part.level >= level)
                break;
            places += part.places(cut.length);
            area += part.places(cut.length) * part.level;
            level = area / places;
        }
        std::vector<double> shares;
        for (Part& part : parts) {
            shares.push_back(std::max(level - part.level, 0.0) * part.places(cut.length) / cut.area);
            part.level = shares.back() > 0 ? level : part.level;
        }
        return shares;
    }

    /// Shares are rounded to whole strings, and what that leaves over goes to the part with the shortest
    /// ones.
    [[nodiscard]] Division division_of(const Draft& draft) const {
        Division division;
        for (const Part& part : draft.parts)
            division.push_back({part.stacks});
        std::vector<double> owed(draft.parts.size()); // area that rounding has kept from each
        for (const std::size_t type : yard_.largest_first()) {
            std::int64_t left = pipes_[type];
            if (left == 0)
                continue;
            const double length = yard_.type(type).length;
            const std::vector<double>& shares =
                draft.shares[std::ranges::find(cuts_, length, &Cut::length) - cuts_.begin()];
            const auto last = static_cast<std::size_t>(
                shares.rend() -
                std::find_if(shares.rbegin(), shares.rend() - 1, [](double share) { return share > 0; }) - 1);
            for (std::size_t part = 0; part <= last; ++part) {
                const std::int64_t string = draft.parts[part].string_of(length);
                if (shares[part] == 0 && part < last)
                    continue;
                owed[part] += shares[part] * static_cast<double>(pipes_[type]) / static_cast<double>(string) *
                              yard_.disc_of(type);
                const std::int64_t strings =
                    part == last ? left / string
                                 : std::clamp<std::int64_t>(std::llround(owed[part] / yard_.disc_of(type)), 0,
                                                            left / string);
                owed[part] -= static_cast<double>(strings) * yard_.disc_of(type);
                left -= strings * string;
                if (strings > 0)
                    division[part].lots.push_back({{type, string}, strings});
            }
            if (left > 0)
                division[last].lots.push_back({{type, left}, 1});
        }
        return division;
    }

    const Yard& yard_;
    const Counts& pipes_;
    double length_;
    double width_;
    std::vector<Cut> cuts_; ///< Longest first.
    std::vector<Draft> drafts_;
};

} // namespace

std::vector<Division> promising_divisions(std::size_t container, const Counts& pipes, const Yard& yard) {
    return Divider(container, pipes, yard).run();
}

} // namespace rcpp
