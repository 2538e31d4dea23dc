#include "commands.hpp"
#include "guard.hpp"
#include "routes.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <unistd.h>

#include <csignal>
#include <iostream>

namespace rcpp::cli {
namespace {

/// In a session of its own, so that Ctrl-C here spares the browser, and with no hold on our output.
bool open_browser(std::string address) {
    std::signal(SIGCHLD, SIG_IGN); // nobody waits for it
    sigset_t all;
    sigfillset(&all);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigdefault(&attributes, &all);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGDEF);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
        posix_spawn_file_actions_addopen(&actions, stream, "/dev/null", O_RDWR, 0);
    std::string opener = "xdg-open";
    const std::array<char*, 3> words{opener.data(), address.data(), nullptr};
    const bool has_begun = posix_spawnp(nullptr, words[0], &actions, &attributes, words.data(), environ) == 0;
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
    return has_begun;
}

} // namespace

ExitStatus run_serve(const Arguments& arguments) {
    page::Store store(arguments.longest_search);
    page::LoopbackServer server(arguments.port);
    const page::Guard guard(server.port());
    std::cout << guard.address() << std::endl;
    const bool opens = !arguments.no_browser && open_browser(guard.address());
    std::cerr << (opens ? "rcpp: if no browser appears, open" : "rcpp: open")
              << " that address in a browser on this machine; Ctrl-C ends the page\n";
    server.run({.admit =
                    [&](const page::Request& request) {
                        page::require_short_body(guard.path_of(request), request.length);
                    },
                .answer =
                    [&](page::Request request) {
                        const std::string path = guard.path_of(request);
                        return page::answer(store, request.method, path, std::move(request.body));
                    }});
    return ExitStatus::done;
}

} // namespace rcpp::cli
