#pragma once

#include "rcpp/container.hpp"
#include "rcpp/plugins.hpp"

#include <array>
#include <filesystem>

// The problems of real runs, to compare plug-ins on. `benchmark.hpp` puts them into Google Benchmark.

namespace rcpp {

/// An even sample of the problems that it is given, with at most so many of each kind.
class ProblemSample {
public:
    explicit ProblemSample(std::size_t most = 50) : most_(most) {}

    void add(RecordedProblem problem);

    /// For `Plugins::on_problem`. The sample must outlive the run.
    [[nodiscard]] std::function<void(RecordedProblem)> recorder() {
        return [this](RecordedProblem problem) { add(std::move(problem)); };
    }

    /// The pricing problems, and then the verifications.
    [[nodiscard]] std::vector<RecordedProblem> problems() const;

private:
    std::size_t most_;

    // Of pricing, and of verification.
    std::array<std::vector<RecordedProblem>, 2> kept_;
    std::array<std::uint64_t, 2> seen_{};
};

// These throw `InputError`. A shape that is not built in is written by its name, and read from the `known`
// ones.
void write_problems(const std::filesystem::path& path, std::span<const RecordedProblem> problems);
[[nodiscard]] std::vector<RecordedProblem> read_problems(const std::filesystem::path& path,
                                                         std::span<const Container> known = {});

/// What a plug-in has made of a problem, starting from nothing.
struct Replay {
    /// Of a pricer: its best pattern's worth, as a share of `to_beat` if that is positive. Of a packer or a
    /// refuter: 1 if it has settled the question, else 0.
    double value = 0;
    double seconds = 0; ///< Until it reached that value. For an open question, until it was stopped.
};

// The plug-in is asked again and again, with growing budgets, until `budget` is exhausted or the question
// settled. Each throws `std::invalid_argument` for a faulty problem, or one of the other kind.
[[nodiscard]] Replay replay(const RecordedProblem& problem, const Packer& packer, bap::Budget& budget);
[[nodiscard]] Replay replay(const RecordedProblem& problem, const PatternPricer& pricer, bap::Budget& budget);
[[nodiscard]] Replay replay(const RecordedProblem& problem, const Refuter& refuter, bap::Budget& budget);

} // namespace rcpp
