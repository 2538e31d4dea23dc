#include "binding/plugin_call.hpp"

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

void PluginCall::break_off_stuck_ones(PyObject* exception) {
    for (PluginCall* call : running_calls()) {
        if (call->is_suspect_ && !call->is_broken_off_)
            call->is_broken_off_ = PyThreadState_SetAsyncExc(call->thread_, exception) > 0;
        call->is_suspect_ = true;
    }
}

} // namespace bap::python
