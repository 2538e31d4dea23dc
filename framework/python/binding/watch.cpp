#include "binding/watch.hpp"

#include "binding/plugin_call.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <optional>
#include <system_error>
#include <vector>

namespace bap::python {
namespace {

constexpr int milliseconds_between_looks = 20; ///< At the event.
constexpr int milliseconds_of_grace = 500;     ///< For a plug-in to return by itself.

/// The GIL guards it. It is never freed, since threads may outlive the statics.
struct Watches {
    std::vector<Watch*> living;
    std::optional<unsigned long> exiting_thread;
};

Watches& watches() {
    static auto& all = *new Watches();
    return all;
}

void send(int descriptor, unsigned char byte) {
    [[maybe_unused]] const ssize_t written = write(descriptor, &byte, 1);
}

} // namespace

Watch::Watch(py::handle event)
    : signal_raises_(imported("signal.getsignal")(SIGINT).is(imported("signal.default_int_handler"))) {
    if (!event.is_none()) {
        if (!py::hasattr(event, "is_set"))
            throw Mismatch("a threading.Event", event, "interrupt");
        is_set_ = event.attr("is_set");
        flag_ = py::bool_(is_set_());
    }
    const py::handle set_wakeup = imported("signal.set_wakeup_fd");
    if (pipe2(pipe_.data(), O_NONBLOCK | O_CLOEXEC) != 0)
        throw std::system_error(errno, std::generic_category(), "cannot watch for Ctrl-C");
    earlier_wakeup_ =
        py::reinterpret_steal<py::object>(PyObject_CallFunction(set_wakeup.ptr(), "i", pipe_[1]));
    if (earlier_wakeup_)
        earlier_descriptor_ = earlier_wakeup_.cast<int>();
    else
        PyErr_Clear();
    try {
        if (earlier_wakeup_ || is_set_)
            listener_ = std::thread(&Watch::listen, this);
    } catch (
        const std::system_error&) { // with no thread to spare, a signal has to wait for the end of the search
    }
    watches().living.push_back(this);
    outlives_python_ = watches().exiting_thread.value_or(thread_) != thread_;
}

Watch::~Watch() {
    if (earlier_wakeup_) {
        const py::handle set_wakeup = imported("signal.set_wakeup_fd");
        // The earlier descriptor may have been closed meanwhile, and ours must not stay.
        for (const int descriptor : {-1, earlier_descriptor_})
            Py_XDECREF(PyObject_CallFunction(set_wakeup.ptr(), "i", descriptor));
        PyErr_Clear();
    }
    if (listener_.joinable()) {
        send(pipe_[1], 0); // which is no signal, and ends the listener
        without_gil([&] { listener_.join(); });
    }
    for (const int end : pipe_)
        close(end);
    std::erase(watches().living, this);
}

void Watch::end_searches_at_exit() {
    imported("atexit.register")(py::cpp_function(end_other_searches));
    // Only the thread that forks lives on in the child.
    const py::cpp_function forget([] {
        watches().living.clear();
        PluginCall::forget_other_threads();
    });
    imported("os.register_at_fork")(py::arg("after_in_child") = forget);
}

void Watch::end_other_searches() {
    constexpr int most_milliseconds = 10'000;
    watches().exiting_thread = PyThread_get_thread_ident();
    for (Watch* watch : watches().living)
        watch->flag_ = watch->outlives_python_ = true;
    for (int waited = 0; !watches().living.empty() && waited < most_milliseconds;
         waited += milliseconds_between_looks) {
        if (waited % milliseconds_of_grace == 0)
            PluginCall::break_off_stuck_ones(PyExc_SystemExit);
        without_gil([] { poll(nullptr, 0, milliseconds_between_looks); });
    }
}

void Watch::handle_signals() const {
    if (outlives_python_)
        PyErr_SetNone(PyExc_SystemExit);
    if (outlives_python_ || PyErr_CheckSignals() != 0)
        throw py::error_already_set();
}

/// An event that cannot be asked ends the search too.
bool Watch::is_event_set() const {
    const py::gil_scoped_acquire gil;
    try {
        return py::bool_(is_set_());
    } catch (py::error_already_set& error) {
        error.discard_as_unraisable("interrupt.is_set");
        return true;
    }
}

/// The plug-ins on the threads of other searches are not ours.
void Watch::break_off_plugins() const {
    const py::gil_scoped_acquire gil;
    std::vector<unsigned long> others;
    for (const Watch* watch : watches().living)
        if (watch->thread_ != thread_)
            others.push_back(watch->thread_);
    PluginCall::break_off_stuck_ones(PyExc_KeyboardInterrupt, others);
}

void Watch::listen() {
    using Clock = std::chrono::steady_clock;
    constexpr std::chrono::milliseconds grace(milliseconds_of_grace);
    std::optional<Clock::time_point> end_of_grace;
    for (bool is_last = false; !is_last;) {
        pollfd reader{pipe_[0], POLLIN, 0};
        poll(&reader, 1, end_of_grace || (is_set_ && !flag_) ? milliseconds_between_looks : -1);
        if (end_of_grace && Clock::now() > *end_of_grace) {
            break_off_plugins();
            end_of_grace = Clock::now() + grace;
        }
        for (unsigned char signal = 0; read(pipe_[0], &signal, 1) == 1;) {
            is_last = is_last || signal == 0;
            if (signal == SIGINT)
                flag_ = true;
            if (signal == SIGINT && signal_raises_ && !end_of_grace)
                end_of_grace = Clock::now() + grace;
            if (signal != 0 &&
                earlier_descriptor_ >= 0) // that of asyncio, or of a search that has called this one
                send(earlier_descriptor_, signal);
        }
        if (!is_last && is_set_ && !flag_ && is_event_set())
            flag_ = true;
    }
}

} // namespace bap::python
