#pragma once

#include "binding/interpreter.hpp"

#include <span>

namespace bap::python {

/// One call of the user's code, from any thread. It holds the GIL, and can be broken off.
class PluginCall {
public:
    PluginCall();
    PluginCall(const PluginCall&) = delete;
    PluginCall& operator=(const PluginCall&) = delete;
    ~PluginCall();

    /// Raises an exception of this class in each call that was running at the previous such call too. Python
    /// brings a signal to its main thread alone, so nothing else ends a plug-in that loops on another.
    static void break_off_stuck_ones(PyObject* exception, std::span<const unsigned long> spared_threads = {});

    /// After a fork, which only this thread has survived.
    static void forget_other_threads();

private:
    py::gil_scoped_acquire gil_;
    unsigned long thread_ = PyThread_get_thread_ident();
    bool is_suspect_ = false;
    bool is_broken_off_ = false;
};

} // namespace bap::python
