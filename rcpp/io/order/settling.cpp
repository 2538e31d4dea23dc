#include "rcpp/io/order/settling.hpp"

#include "rcpp/io/order/physics.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <functional>

namespace rcpp::orders {
namespace {

constexpr std::size_t most_tried_entries = 24;
constexpr std::size_t most_offered_readings = 5;
constexpr int farthest_distance = 7; ///< Inches, feet and pounds a foot, where nothing hints at them.

using Support = Plausibility::Support;

/// A reading, with an option for each choice.
struct Trial {
    std::vector<const Option*> options = {};
    int distance = 0;
    Reading reading = {};
    std::vector<Pipe> pipes = {};
    Plausibility plausibility = {};
};

bool is_better(const Trial& one, const Trial& other) {
    return std::pair(one.plausibility.rank(), one.distance) <
           std::pair(other.plausibility.rank(), other.distance);
}

class Settler {
public:
    Settler(Sheet& sheet, std::span<const Entry> entries, const Clues& clues)
        : sheet_(sheet), entries_(entries), clues_(clues), choices_(open_choices(sheet, entries, clues)) {
        for (std::size_t index = 0, count = std::min(entries.size(), most_tried_entries); index < count;
             ++index)
            sample_.push_back(&entries[index * entries.size() / count]);
        if (clues.doubtful_entry != nullptr && std::ranges::count(sample_, clues.doubtful_entry) == 0)
            sample_.push_back(clues.doubtful_entry);
        std::ranges::transform(sample_, std::back_inserter(words_), &Entry::words);
    }

    Settled settle() {
        const std::vector<Trial> usual = best_usual();
        const Plausibility& standard = usual.front().plausibility;
        std::vector<Trial> rivals = trials_within(standard.faults > 0 ? farthest_distance : 1);
        std::erase_if(rivals, [&](const Trial& trial) { return !challenges(trial, usual.front()); });
        if (rivals.empty())
            return adopt(usual, usual, false);
        std::ranges::stable_sort(rivals, is_better);
        const std::vector<Trial> best = best_of(rivals);
        const Plausibility& found = best.front().plausibility;
        std::vector<Trial> all = best;
        all.insert(all.end(), usual.begin(), usual.end());
        if (standard.faults > 0 && found.faults == 0 && found.is_certain && !standard.is_certain)
            return adopt(best, all, true);
        if (pack_alike(all))
            return adopt(all, all, false);
        all.insert(all.begin() + std::ssize(best), rivals.begin() + std::ssize(best),
                   rivals.begin() +
                       std::max(std::ssize(best), std::min<std::ptrdiff_t>(std::ssize(rivals), 3)));
        ask(all, usual.front());
    }

private:
    [[nodiscard]] std::vector<Trial> trials_within(int distance) const {
        std::vector<Trial> trials{
            {.reading = {.decimal_mark = sheet_.flags.decimal_mark != 0 ? sheet_.flags.decimal_mark : '.',
                         .length = sheet_.flags.length}}};
        for (const Choice& choice : choices_) {
            std::vector<Trial> longer;
            for (const Trial& trial : trials) {
                for (const Option& option : choice) {
                    if (trial.distance + static_cast<int>(option.distance) > distance)
                        continue;
                    Trial& next = longer.emplace_back(trial);
                    next.options.push_back(&option);
                    next.distance += static_cast<int>(option.distance);
                    option.apply(next.reading);
                }
            }
            trials = std::move(longer);
        }
        for (Trial& trial : trials) {
            for (const Entry* entry : sample_)
                trial.pipes.push_back(pipe_of(*entry, trial.reading));
            trial.plausibility =
                clues_.is_real
                    ? plausibility_of(trial.pipes, words_)
                    : Plausibility{.faults = static_cast<int>(std::ranges::count_if(
                                       trial.pipes, [](const Pipe& pipe) { return pipe.flaw.has_value(); }))};
        }
        return trials;
    }

    static std::vector<Trial> best_of(std::vector<Trial> trials) {
        const Trial best = *std::ranges::min_element(trials, is_better);
        std::erase_if(trials, [&](const Trial& trial) { return is_better(best, trial); });
        return trials;
    }

    /// It takes a density to choose inches over millimetres, or a row's weight over a piece's that is
    /// plausible.
    [[nodiscard]] std::vector<Trial> best_usual() const {
        const std::vector<Trial> all = trials_within(0);
        std::vector<Trial> best = best_of(all);
        const Trial first = best.front();
        if (first.plausibility.support == Support::material)
            return best;
        const auto is_in = [](const Trial& trial, std::string_view unit) {
            return trial.reading.senses.contains(Role::outer) &&
                   trial.reading.senses.at(Role::outer).unit == unit;
        };
        const auto plainer = std::ranges::find_if(all, [&](const Trial& trial) {
            if (std::ranges::any_of(trial.pipes, [](const Pipe& pipe) { return pipe.flaw.has_value(); }))
                return false;
            return (is_in(first, "in") && is_in(trial, "mm")) ||
                   (first.pipes.front().weighed_as == Role::line_weight &&
                    trial.pipes.front().weighed_as == Role::weight &&
                    trial.plausibility.faults <= first.plausibility.faults);
        });
        if (plainer != all.end())
            best.push_back(*plainer);
        return best;
    }

    /// Whether an unusual reading fits so much better that the usual one is in doubt. Among many readings
    /// some fit by chance, so the farther one is, the more it has to show.
    [[nodiscard]] bool challenges(const Trial& trial, const Trial& usual) const {
        const Plausibility& standard = usual.plausibility;
        const Plausibility& own = trial.plausibility;
        if (trial.distance == 0 ||
            std::ranges::any_of(trial.pipes, [](const Pipe& pipe) { return pipe.flaw.has_value(); }))
            return false;
        if (standard.faults == 0)
            return !clues_.is_in_own_spelling && own.faults == 0 &&
                   std::tuple(own.support, own.is_named, own.is_certain, -own.oddities) >
                       std::tuple(standard.support, standard.is_named, standard.is_certain,
                                  -standard.oddities);
        if (2 * own.faults > standard.faults)
            return false;
        const bool keeps_sizes =
            std::ranges::equal(trial.pipes, usual.pipes, {}, &Pipe::inner, &Pipe::inner) &&
            std::ranges::equal(trial.pipes, usual.pipes, {}, &Pipe::outer, &Pipe::outer);
        const bool has_cause = keeps_sizes || standard.has_faulty_sizes;
        if (own.is_certain || clues_.is_in_own_spelling)
            return own.is_certain || (standard.has_faulty_sizes && own.support == Support::material);
        if (trial.distance <= static_cast<int>(Distance::other_unit) && has_cause)
            return true;
        return own.support == Support::material &&
               (has_cause || std::ranges::none_of(trial.pipes, &Pipe::lacks_length));
    }

    [[nodiscard]] bool are_alike(const Pipe& one, const Pipe& other) const {
        return one.packs_like(other) && (!sheet_.is_shipment || one.length == other.length);
    }

    [[nodiscard]] bool pack_alike(std::span<const Trial> trials) const {
        for (const Trial& trial : trials.subspan(1))
            for (const Entry& entry : entries_)
                if (!are_alike(pipe_of(entry, trial.reading), pipe_of(entry, trials.front().reading)))
                    return false;
        return true;
    }

    /// Takes the first of `finalists`, unless they differ. Then it asks, and offers `all`.
    Settled adopt(std::span<const Trial> finalists, std::span<const Trial> all, bool is_unusual) {
        if (!pack_alike(finalists))
            ask(all, all.back());
        const Trial& chosen = finalists.front();
        const bool knows_lengths = std::ranges::all_of(finalists, [&](const Trial& trial) {
            return std::ranges::equal(trial.pipes, chosen.pipes, {}, &Pipe::length, &Pipe::length);
        });
        for (std::size_t index = 0; index < choices_.size(); ++index) {
            const Option& option = *chosen.options[index];
            const bool is_agreed = std::ranges::all_of(
                finalists, [&](const Trial& trial) { return trial.options[index] == &option; });
            const std::optional<double> density = density_of(chosen.pipes.front());
            const bool has_reason = is_unusual && option.distance != Distance::usual && density;
            if (option.is_noted && (is_agreed || knows_lengths))
                sheet_.notes.push_back(
                    "assumed: " + option.claim +
                    (has_reason ? fmt::format(", since the density is then {:.3g} g/cm³", *density) : ""));
        }
        if (!knows_lengths)
            sheet_.notes.emplace_back("left out: the lengths, whose unit is unclear");
        return {chosen.reading, knows_lengths};
    }

    /// What speaks against the usual reading, if anything does.
    [[nodiscard]] std::string objection_to(const Trial& usual) const {
        for (std::size_t index = 0; index < sample_.size(); ++index) {
            const Pipe& pipe = usual.pipes[index];
            const std::size_t row = sample_[index]->row->number;
            if (pipe.flaw)
                return fmt::format("; as it stands, in row {} {}", row,
                                   pipe.flaw->cause.substr(0, pipe.flaw->cause.find(';')));
            if (const std::vector<std::string> figures = implausible_figures(pipe, words_[index]);
                !figures.empty() && clues_.is_real)
                return fmt::format("; as it stands, row {} has {}", row, figures.front());
        }
        return "";
    }

    [[noreturn]] void ask(std::span<const Trial> all, const Trial& usual) const {
        std::vector<const Trial*> offered;
        for (const Trial& trial : all)
            if (std::ranges::none_of(offered,
                                     [&](const Trial* other) {
                                         return std::ranges::equal(
                                             trial.pipes, other->pipes,
                                             std::bind_front(&Settler::are_alike, this));
                                     }) &&
                (offered.size() + 1 < most_offered_readings || &trial == &usual))
                offered.push_back(&trial);
        if (offered.size() == 1) // they differ in rows that were not tried
            offered.push_back(&all.back());
        std::vector<Answer> answers;
        for (const Trial* trial : offered)
            answers.push_back(answer_for(*trial, offered));
        sheet_.ask("the order can be read in more than one way" + objection_to(usual), std::move(answers));
    }

    [[nodiscard]] Answer answer_for(const Trial& trial, std::span<const Trial* const> offered) const {
        Answer answer;
        std::vector<std::string> claims;
        for (std::size_t index = 0; index < choices_.size(); ++index) {
            const Option& option = *trial.options[index];
            if (option.distance == Distance::usual && std::ranges::all_of(offered, [&](const Trial* other) {
                    return other->options[index] == &option;
                }))
                continue;
            claims.push_back(option.claim);
            answer.flags.insert(answer.flags.end(), option.flags.begin(), option.flags.end());
        }
        if (std::ranges::any_of(trial.pipes, &Pipe::lacks_length)) {
            claims.emplace_back("the pipes are, say, 12 m long");
            answer.flags.insert(answer.flags.end(), {"--length", "12"});
        }
        answer.condition = fmt::format("if {}", fmt::join(claims, ", and "));
        return answer;
    }

    Sheet& sheet_;
    std::span<const Entry> entries_;
    const Clues& clues_;
    std::vector<Choice> choices_;
    std::vector<const Entry*> sample_;
    std::vector<Words> words_; ///< Of the sample.
};

} // namespace

Settled settle(Sheet& sheet, std::span<const Entry> entries, const Clues& clues) {
    return Settler(sheet, entries, clues).settle();
}

} // namespace rcpp::orders
