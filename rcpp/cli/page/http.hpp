#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace rcpp::page {

enum class Status {
    ok = 200,
    bad_request = 400,
    forbidden = 403,
    not_found = 404,
    conflict = 409,
    length_required = 411,
    too_large = 413,
    busy = 429,
    defect = 500
};

/// Ends a request. Its message is for the user.
class Refusal : public std::runtime_error {
public:
    Refusal(Status code, const std::string& cause) : std::runtime_error(cause), status(code) {}

    Status status;
};

struct Request {
    std::string method;
    std::string target;
    std::vector<std::string> hosts;   ///< The values of all such headers.
    std::vector<std::string> origins; ///< The same.
    std::uint64_t length = 0;         ///< That of the body, as announced.
    std::string body = {};
};

struct Response {
    std::string type;
    std::string body;
    bool is_download = false;
};

/// What a server serves. Several threads call it at once, and either function may throw a `Refusal`.
struct Site {
    std::function<void(const Request&)> admit; ///< Before any of the body is read.
    std::function<Response(Request)> answer;
};

/// An HTTP server on 127.0.0.1, with one request to a connection. It knows no files.
class LoopbackServer {
public:
    /// Port 0 takes a free one. Throws `InputError`.
    explicit LoopbackServer(std::uint16_t port);
    ~LoopbackServer();

    [[nodiscard]] std::uint16_t port() const;

    /// Returns at SIGINT or SIGTERM.
    void run(Site site);

private:
    class Listener;
    std::unique_ptr<Listener> listener_;
};

} // namespace rcpp::page
