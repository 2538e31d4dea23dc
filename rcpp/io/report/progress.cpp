#include "rcpp/io/report/progress.hpp"

#include <fmt/format.h>

#include <cmath>

namespace rcpp {
namespace {

constexpr double seconds_between_changes = 0.05;
constexpr double seconds_between_repeats = 2;
constexpr const char* erase_line = "\r\x1b[K";

std::string shown(double cost) {
    return std::isfinite(cost) ? fmt::format("{:.10g}", cost) : "-";
}

} // namespace

void ProgressDisplay::update(const bap::Progress& progress) {
    pending_ = progress;
    const bool is_news = live_ || !shown_ || progress.objective != shown_->objective ||
                         progress.lower_bound != shown_->lower_bound;
    if (!shown_ ||
        progress.seconds - shown_->seconds >= (is_news ? seconds_between_changes : seconds_between_repeats))
        show(progress);
}

void ProgressDisplay::close() {
    if (live_)
        out_ << erase_line << std::flush;
    else if (pending_)
        show(*pending_);
}

void ProgressDisplay::show(const bap::Progress& progress) {
    if (live_) {
        out_ << fmt::format("{}{:.1f} s: {} {}, bound {}", erase_line, progress.seconds, objective_,
                            shown(progress.objective), shown(progress.lower_bound));
    } else {
        if (!shown_)
            out_ << fmt::format("seconds  {:>10}       bound      safe LP  verified  unverified  refuted\n",
                                objective_);
        out_ << fmt::format("{:7.2f}  {:>10}  {:>10}  {:>11}  {:8}  {:10}  {:7}\n", progress.seconds,
                            shown(progress.objective), shown(progress.lower_bound),
                            progress.safe_value < bap::unlimited ? fmt::format("{:.2f}", progress.safe_value)
                                                                 : "-",
                            progress.verified_columns, progress.unverified_columns, progress.refuted_columns);
    }
    out_.flush();
    shown_ = progress;
    pending_.reset();
}

} // namespace rcpp
