#include "binding/watch.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <csignal>
#include <system_error>

namespace bap::python {
namespace {

constexpr int milliseconds_between_looks = 20; ///< At the event.

void send(int descriptor, unsigned char byte) {
    [[maybe_unused]] const ssize_t written = write(descriptor, &byte, 1);
}

} // namespace

Watch::Watch(py::handle event) {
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
}

void Watch::handle_signals() {
    if (PyErr_CheckSignals() != 0)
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

void Watch::listen() {
    for (bool is_last = false; !is_last;) {
        pollfd reader{pipe_[0], POLLIN, 0};
        poll(&reader, 1, is_set_ && !flag_ ? milliseconds_between_looks : -1);
        for (unsigned char signal = 0; read(pipe_[0], &signal, 1) == 1;) {
            is_last = is_last || signal == 0;
            if (signal == SIGINT)
                flag_ = true;
            if (signal != 0 &&
                earlier_descriptor_ >= 0) // that of asyncio, or of a search that has called this one
                send(earlier_descriptor_, signal);
        }
        if (!is_last && is_set_ && !flag_ && is_event_set())
            flag_ = true;
    }
}

} // namespace bap::python
