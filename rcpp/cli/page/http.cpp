#include "http.hpp"

#include "rcpp/input_error.hpp"

#include <utility> // Boost 1.74 forgets it

#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/signal_set.hpp>
#include <boost/asio/steady_timer.hpp>
#include <boost/asio/strand.hpp>
#include <boost/beast/core/flat_buffer.hpp>
#include <boost/beast/core/tcp_stream.hpp>
#include <boost/beast/http/parser.hpp>
#include <boost/beast/http/read.hpp>
#include <boost/beast/http/string_body.hpp>
#include <boost/beast/http/write.hpp>

#include <fcntl.h>

#include <thread>

namespace rcpp::page {
namespace {

namespace asio = boost::asio;
namespace http = boost::beast::http;
using asio::ip::tcp;
using boost::system::error_code;
using namespace std::chrono_literals;

constexpr std::size_t server_threads = 4;
constexpr std::uint32_t most_header_bytes = 65'536; ///< With the cookies of other programs on this address.
constexpr auto patience = 30s;

/// A page loads only what this server sends, and no other site may frame it or read from it.
constexpr std::array<std::pair<const char*, const char*>, 5> safety_headers{
    {{"Content-Security-Policy",
      "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; "
      "connect-src 'self'; frame-src 'self'; frame-ancestors 'self'; base-uri 'none'; form-action 'none'"},
     {"X-Content-Type-Options", "nosniff"},
     {"Referrer-Policy", "same-origin"},
     {"Cross-Origin-Resource-Policy", "same-origin"},
     {"Cache-Control", "no-store"}}};

/// Lives as long as one of its steps is waiting.
class Connection : public std::enable_shared_from_this<Connection> {
public:
    Connection(tcp::socket socket, const Site& site) : stream_(std::move(socket)), site_(site) {
        parser_.header_limit(most_header_bytes);
        parser_.body_limit(std::numeric_limits<std::uint64_t>::max()); // the site judges the length
    }

    void read_header() {
        stream_.expires_after(patience);
        http::async_read_header(stream_, buffer_, parser_, then(&Connection::read_body));
    }

private:
    /// Goes on with `step`, unless the client has gone, or has sent what is not HTTP.
    std::function<void(error_code, std::size_t)> then(void (Connection::*step)()) {
        return [self = shared_from_this(), step](error_code error, std::size_t /*bytes*/) {
            try {
                if (!error)
                    (*self.*step)();
            } catch (const Refusal& refusal) {
                self->send(refusal.status, {"text/plain; charset=utf-8", refusal.what()});
            } catch (const std::exception& defect) {
                self->send(Status::defect,
                           {"text/plain; charset=utf-8", std::string("internal error: ") + defect.what()});
            }
        };
    }

    void read_body() {
        const auto& header = parser_.get();
        request_.method = std::string(header.method_string());
        request_.target = std::string(header.target());
        request_.length = parser_.content_length().value_or(0);
        for (const auto& field : header) {
            if (field.name() == http::field::host)
                request_.hosts.emplace_back(field.value());
            if (field.name() == http::field::origin)
                request_.origins.emplace_back(field.value());
        }
        site_.admit(request_);
        if (parser_.chunked())
            throw Refusal(Status::length_required, "a request has to state its length");
        stream_.expires_after(patience);
        http::async_read(stream_, buffer_, parser_, then(&Connection::answer));
    }

    void answer() {
        request_.body = std::move(parser_.get().body());
        send(Status::ok, site_.answer(std::move(request_)));
    }

    void send(Status status, Response response) {
        reply_.result(static_cast<unsigned>(status));
        reply_.set(http::field::content_type, response.type);
        if (response.is_download)
            reply_.set(http::field::content_disposition, "attachment");
        for (const auto& [name, value] : safety_headers)
            reply_.set(name, value);
        reply_.keep_alive(false);
        reply_.body() = std::move(response.body);
        reply_.prepare_payload();
        stream_.expires_after(patience);
        http::async_write(stream_, reply_, then(&Connection::finish));
    }

    void finish() {
        error_code ignored;
        ignored = stream_.socket().shutdown(tcp::socket::shutdown_send, ignored);
        drain();
    }

    /// Closing on a body that was not read would reset the connection, and the client would lose the refusal.
    void drain() {
        buffer_.clear();
        stream_.async_read_some(buffer_.prepare(most_header_bytes), then(&Connection::drain));
    }

    boost::beast::tcp_stream stream_;
    const Site& site_;
    boost::beast::flat_buffer buffer_;
    http::request_parser<http::string_body> parser_;
    Request request_;
    http::response<http::string_body> reply_;
};

} // namespace

class LoopbackServer::Listener {
public:
    explicit Listener(std::uint16_t port) : acceptor_(context_, {asio::ip::address_v4::loopback(), port}) {
        fcntl(acceptor_.native_handle(), F_SETFD, FD_CLOEXEC); // or the browser would keep the port
    }

    [[nodiscard]] std::uint16_t port() const { return acceptor_.local_endpoint().port(); }

    void run(Site site) {
        site_ = std::move(site);
        signals_.async_wait([this](error_code /*error*/, int /*signal*/) { context_.stop(); });
        accept();
        std::vector<std::jthread> threads;
        while (threads.size() < server_threads)
            threads.emplace_back([this] { context_.run(); });
    }

private:
    void accept() {
        acceptor_.async_accept(asio::make_strand(context_), [this](error_code error, tcp::socket socket) {
            if (!error) {
                std::make_shared<Connection>(std::move(socket), site_)->read_header();
                accept();
                return;
            }
            pause_.expires_after(100ms); // out of descriptors, until some connections end
            pause_.async_wait([this](error_code /*error*/) { accept(); });
        });
    }

    Site site_;
    asio::io_context context_;
    tcp::acceptor acceptor_;
    asio::signal_set signals_{context_, SIGINT, SIGTERM};
    asio::steady_timer pause_{context_};
};

LoopbackServer::LoopbackServer(std::uint16_t port) {
    try {
        listener_ = std::make_unique<Listener>(port);
    } catch (const boost::system::system_error& error) {
        throw InputError("--port", "cannot listen on port " + std::to_string(port) + ": " +
                                       error.code().message() + "; 0 takes a free one");
    }
}

LoopbackServer::~LoopbackServer() = default;

std::uint16_t LoopbackServer::port() const {
    return listener_->port();
}

void LoopbackServer::run(Site site) {
    listener_->run(std::move(site));
}

} // namespace rcpp::page
