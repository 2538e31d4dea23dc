#include "job.hpp"

#include "input.hpp"
#include "rcpp/io/escaping.hpp"
#include "rcpp/io/instance_file.hpp"
#include "rcpp/io/order/flags.hpp"
#include "rcpp/model/containers.hpp"
#include "shared_flags.hpp"

namespace rcpp::page {
namespace {

constexpr std::size_t most_name_bytes = 255;

/// A name that the command line can take as it is.
std::string file_name_of(std::string_view name) {
    const std::string own = without_controls(name.substr(name.rfind('/') + 1));
    if (own.empty() || own.size() > most_name_bytes)
        throw InputError("the file's name", "it is empty or too long");
    return own.starts_with('-') ? "./" + own : own;
}

} // namespace

Job::Job(std::string_view name, std::shared_ptr<const std::string> bytes, std::vector<std::string> flags)
    : bytes_(std::move(bytes)), flags_(std::move(flags)), arguments_(cli::parse_shipment_flags(flags_)) {
    arguments_.instance = file_name_of(name);
    containers_ = cli::containers_of(arguments_, true);
    if (const auto fault = find_fault(containers_))
        throw InputError("--container", *fault);
    rules_ = cli::rules_of(arguments_);
    static_cast<void>(orders::Flags(arguments_.order));
}

Instance Job::instance(orders::Preview* preview) const {
    const InstanceFile file(name(), *bytes_, arguments_.order, containers_, preview);
    file.require_suitable(arguments_.order, true);
    return file.instance(containers_, rules_);
}

std::string Job::name_for(std::string_view output) const {
    std::string own = std::filesystem::path(name()).stem().string().append("-").append(output);
    return own.erase(0, own.find_first_not_of("-.")); // which would look like a flag, or hide the file
}

std::string Job::command() const {
    std::string text = "rcpp ship " + shell_word(name());
    for (const std::string& flag : flags_)
        text += ' ' + shell_word(flag);
    return text + " --output " + shell_word(name_for("plan.json")) + " --report " +
           shell_word(name_for("sheet.html")) + " --packing-list " + shell_word(name_for("packing-list.csv"));
}

} // namespace rcpp::page
