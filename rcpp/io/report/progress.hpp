#pragma once

#include "bap/solve.hpp"

#include <optional>
#include <ostream>

namespace rcpp {

/// Shows a run's progress: as one live line on a terminal, or else as a plain table.
class ProgressDisplay {
public:
    /// `objective` names what is counted, such as "containers".
    ProgressDisplay(std::ostream& out, bool live, const char* objective)
        : out_(out), live_(live), objective_(objective) {}

    void update(const bap::Progress& progress);

    /// Erases the live line, or ends the table with the final state.
    void close();

private:
    void show(const bap::Progress& progress);

    std::ostream& out_;
    bool live_;
    const char* objective_;
    std::optional<bap::Progress> shown_;
    std::optional<bap::Progress> pending_;
};

} // namespace rcpp
