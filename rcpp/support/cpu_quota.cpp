#include "rcpp/support/cpu_quota.hpp"

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <iterator>
#include <limits>
#include <sstream>
#include <string>
#include <vector>

namespace rcpp {
namespace {

namespace fs = std::filesystem;

constexpr double no_quota = std::numeric_limits<double>::infinity();

/// Where a hierarchy of groups can be seen.
struct Mount {
    bool is_unified; ///< Version 2.
    fs::path top;    ///< The highest group that it shows. In a container, that need not be the root.
    fs::path folder;
};

bool lists_cpu(const std::string& controllers) {
    return ("," + controllers + ",").find(",cpu,") != std::string::npos;
}

/// mountinfo writes a blank as \040, in octal.
std::string unescaped(std::string text) {
    for (std::size_t at = text.find('\\'); at != std::string::npos && at + 3 < text.size();
         at = text.find('\\', at + 1))
        text.replace(at, 4, 1, static_cast<char>(std::strtol(text.substr(at + 1, 3).c_str(), nullptr, 8)));
    return text;
}

/// A line is `id parent device top folder options… - type source controllers`.
std::vector<Mount> cpu_mounts(const fs::path& mountinfo) {
    std::vector<Mount> mounts;
    std::ifstream in(mountinfo);
    for (std::string line; std::getline(in, line);) {
        std::istringstream stream(line);
        const std::vector<std::string> words(std::istream_iterator<std::string>(stream), {});
        const auto dash = std::ranges::find(words, "-");
        if (dash - words.begin() >= 5 && words.end() - dash >= 3 &&
            (dash[1] == "cgroup2" || (dash[1] == "cgroup" && lists_cpu(words.back()))))
            mounts.push_back({dash[1] == "cgroup2", unescaped(words[3]), unescaped(words[4])});
    }
    return mounts;
}

/// A group with no limit says "max" in version 2, and -1 in version 1.
double quota_in(const fs::path& folder, bool is_unified) {
    double quota = 0;
    double period = 0;
    if (is_unified) {
        std::ifstream(folder / "cpu.max") >> quota >> period;
    } else {
        std::ifstream(folder / "cpu.cfs_quota_us") >> quota;
        std::ifstream(folder / "cpu.cfs_period_us") >> period;
    }
    return quota > 0 && period > 0 ? quota / period : no_quota;
}

/// A group is bound by the limits of all groups above it too.
double least_quota(const Mount& mount, const fs::path& group) {
    const fs::path below = group.lexically_relative(mount.top);
    if (below.empty() || *below.begin() == "..")
        return no_quota;
    fs::path folder = mount.folder;
    double least = quota_in(folder, mount.is_unified);
    for (const fs::path& name : below)
        least = std::min(least, quota_in(folder /= name, mount.is_unified));
    return least;
}

} // namespace

std::optional<double> cpu_quota(const fs::path& process) {
    const std::vector<Mount> mounts = cpu_mounts(process / "mountinfo");
    double least = no_quota;
    std::ifstream in(process / "cgroup");
    // A line is `id:controllers:group`, and that of version 2 has the id 0.
    for (std::string id, controllers, group;
         std::getline(in, id, ':') && std::getline(in, controllers, ':') && std::getline(in, group);)
        for (const Mount& mount : mounts)
            if (mount.is_unified ? id == "0" : lists_cpu(controllers))
                least = std::min(least, least_quota(mount, group));
    return least < no_quota ? std::optional(least) : std::nullopt;
}

} // namespace rcpp
