#pragma once

#include "http.hpp"

#include <string_view>

namespace rcpp::page {

/// 128 random bits from the system, in hexadecimal.
[[nodiscard]] std::string random_token();

/// Lets in the page's own requests alone. Any site that the user visits can send a request to the loopback
/// address, and so can any user of this machine.
class Guard {
public:
    explicit Guard(std::uint16_t port) : port_(port) {}

    /// Whoever knows it may use the page.
    [[nodiscard]] std::string address() const;

    /// What follows the token in the request's target. Throws a `Refusal`.
    [[nodiscard]] std::string path_of(const Request& request) const;

private:
    [[nodiscard]] bool is_own_host(std::string_view host) const;

    std::uint16_t port_;
    std::string prefix_ = '/' + random_token() + '/';
};

} // namespace rcpp::page
