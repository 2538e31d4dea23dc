#pragma once

#include "arguments.hpp"
#include "rcpp/io/order/preview.hpp"

#include <memory>

namespace rcpp::page {

/// An uploaded order with flags of `ship`. The command line's own parser reads them, so the page and the
/// command that it shows cannot differ. No flag that names a file is known here.
class Job {
public:
    /// The name is never opened. Throws `InputError` for a fault in the flags.
    Job(std::string_view name, std::shared_ptr<const std::string> bytes, std::vector<std::string> flags);

    /// Fills the `preview` as far as the reader gets, also if it throws its `InputError`.
    [[nodiscard]] Instance instance(orders::Preview* preview = nullptr) const;

    [[nodiscard]] const Options& options() const { return arguments_.options; }
    [[nodiscard]] const std::string& name() const { return arguments_.instance; }

    /// What the page calls a download, like "order-sheet.html" for "sheet.html".
    [[nodiscard]] std::string name_for(std::string_view output) const;

    [[nodiscard]] std::string command() const;

private:
    std::shared_ptr<const std::string> bytes_;
    std::vector<std::string> flags_;
    cli::Arguments arguments_;
    std::vector<Container> containers_;
    Rules rules_;
};

} // namespace rcpp::page
