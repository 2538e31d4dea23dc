#pragma once

#include "binding/interpreter.hpp"

#include <array>
#include <atomic>
#include <thread>

namespace bap::python {

/// Sets a search's interrupt flag at Ctrl-C, or once an event is set.
///
/// The search stays on the caller's thread, where debuggers and profilers see its plug-ins. Python cannot run
/// a signal's handler there meanwhile, but it does write the signal's number to its wakeup descriptor, which
/// a thread of ours reads.
class Watch {
public:
    /// `event` is None, or has `is_set()`.
    explicit Watch(py::handle event = py::none());
    Watch(const Watch&) = delete;
    Watch& operator=(const Watch&) = delete;
    ~Watch();

    /// Each module calls this once. Python would abort if a daemon thread's search outlived it, so at exit
    /// each such search is ended first, by `SystemExit`.
    static void end_searches_at_exit();

    [[nodiscard]] const std::atomic<bool>* flag() const { return &flag_; }

    /// Calls `function` without the GIL. Then the signals' handlers run, so this may throw
    /// `KeyboardInterrupt`.
    template <class Function>
    auto run(const Function& function) {
        handle_signals();
        auto result = [&] {
            try {
                return without_gil(function);
            } catch (const std::exception&) { // which the interruption may have caused
                handle_signals();
                throw;
            }
        }();
        handle_signals();
        return result;
    }

private:
    static void end_other_searches();
    void handle_signals() const;
    void listen();
    void break_off_plugins() const;
    [[nodiscard]] bool is_event_set() const;

    std::atomic<bool> flag_ = false;
    unsigned long thread_ = PyThread_get_thread_ident();
    bool outlives_python_ = false;
    bool signal_raises_ = false; ///< Ctrl-C has its usual handler, and not one of the user's.
    py::object is_set_;
    std::array<int, 2> pipe_{-1, -1};
    py::object earlier_wakeup_; ///< Null off the main thread, which alone gets signals.
    int earlier_descriptor_ = -1;
    std::thread listener_;
};

} // namespace bap::python
