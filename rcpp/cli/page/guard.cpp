#include "guard.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <unistd.h>

#include <array>
#include <system_error>

namespace rcpp::page {
namespace {

/// Takes the same time wherever they differ.
bool begins_with_secret(std::string_view text, std::string_view secret) {
    int difference = text.size() < secret.size() ? 1 : 0;
    for (std::size_t index = 0; index < std::min(text.size(), secret.size()); ++index)
        difference |= text[index] ^ secret[index];
    return difference == 0;
}

} // namespace

std::string random_token() {
    std::array<unsigned char, 16> bytes{};
    if (getentropy(bytes.data(), bytes.size()) != 0)
        throw std::system_error(errno, std::generic_category(), "no random numbers");
    return fmt::format("{:02x}", fmt::join(bytes, ""));
}

std::string Guard::address() const {
    return fmt::format("http://127.0.0.1:{}{}", port_, prefix_);
}

/// Any other name may have been pointed at this machine by the site that owns it.
bool Guard::is_own_host(std::string_view host) const {
    if (const std::string port = fmt::format(":{}", port_); host.ends_with(port))
        host.remove_suffix(port.size());
    else if (port_ != 80)
        return false;
    return host == "127.0.0.1" || host == "localhost";
}

std::string Guard::path_of(const Request& request) const {
    if (request.hosts.size() != 1 || !is_own_host(request.hosts[0]))
        throw Refusal(Status::forbidden, "this host name is not served; open the address that rcpp printed");
    for (const std::string& origin : request.origins)
        if (origin != "http://" + request.hosts[0])
            throw Refusal(Status::forbidden, "requests from other sites are refused");
    if (!begins_with_secret(request.target, prefix_))
        throw Refusal(Status::forbidden,
                      "the token is missing or out of date; open the whole address that rcpp printed");
    return request.target.substr(prefix_.size(), request.target.find('?') - prefix_.size());
}

} // namespace rcpp::page
