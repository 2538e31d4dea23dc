#include "bap/report.hpp"
#include "bap/tolerances.hpp"

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <ostream>
#include <sstream>

namespace bap {
namespace {

std::string log_line(const Progress& now, bool is_solution) {
    std::ostringstream line;
    const auto put = [&](int width, double value) -> std::ostream& {
        line << std::setw(width - 1) << std::right;
        return std::isfinite(value) ? line << value : line << '-';
    };
    const double seconds = std::max(now.seconds, 1e-9);
    line << (is_solution ? '*' : ' ') << std::fixed << std::setprecision(2) << std::setw(8) << now.seconds
         << std::setw(9) << now.nodes << std::setw(10) << now.pricing_rounds << std::setw(10)
         << now.verified_columns + now.unverified_columns << ' ' << std::defaultfloat << std::setprecision(9);
    put(16, now.lower_bound == now.objective ? now.upper_bound : now.lower_bound) << ' ';
    put(16, now.objective) << ' ' << std::fixed << std::setprecision(2);
    put(9, 100 * relative_gap(now)) << ' ' << std::setprecision(0);
    put(10, 100 * now.master_seconds / seconds) << ' ';
    put(11, 100 * now.pricing_seconds / seconds) << '\n';
    return line.str();
}

} // namespace

std::function<void(const Progress&)> log_to(std::ostream& out, double seconds_between) {
    return [&out, seconds_between, last = std::optional<Progress>()](const Progress& now) mutable {
        if (!last)
            out << "  seconds    nodes    rounds   columns           bound       objective    gap %  master "
                   "%  pricing %\n";
        const bool is_solution = std::isfinite(now.objective) && (!last || now.objective != last->objective);
        const bool is_proof =
            last && relative_gap(now) <= tolerance::optimality && relative_gap(*last) > tolerance::optimality;
        if (last && !is_solution && !is_proof && now.seconds < last->seconds + seconds_between)
            return;
        out << log_line(now, is_solution) << std::flush;
        last = now;
    };
}

} // namespace bap
