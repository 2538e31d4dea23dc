#include "binding/plugin_call.hpp"

#include <algorithm>
#include <vector>

namespace bap::python {
namespace {

/// The GIL guards it. It is never freed, since threads may outlive the statics.
std::vector<PluginCall*>& running_calls() {
    static auto& calls = *new std::vector<PluginCall*>();
    return calls;
}

} // namespace

PluginCall::PluginCall() {
    running_calls().push_back(this);
}

PluginCall::~PluginCall() {
    std::erase(running_calls(), this);
    if (is_broken_off_)
        PyThreadState_SetAsyncExc(thread_, nullptr); // in case it has not arrived yet
}

void PluginCall::break_off_stuck_ones(PyObject* exception, std::span<const unsigned long> spared_threads) {
    for (PluginCall* call : running_calls()) {
        if (std::ranges::count(spared_threads, call->thread_) > 0)
            continue;
        if (call->is_suspect_) {
            PyThreadState_SetAsyncExc(call->thread_, exception);
            call->is_broken_off_ = true;
        }
        call->is_suspect_ = true;
    }
}

void PluginCall::forget_other_threads() {
    std::erase_if(running_calls(),
                  [](const PluginCall* call) { return call->thread_ != PyThread_get_thread_ident(); });
}

} // namespace bap::python
