#pragma once

#include <boost/core/demangle.hpp>

#include <string>
#include <typeinfo>

namespace bap {

/// A second base for a plug-in whose class says nothing, since it only stands for one in another language.
class NamedPlugin {
public:
    virtual ~NamedPlugin() = default;
    [[nodiscard]] virtual std::string plugin_name() const = 0;
};

/// For a message.
template <class Plugin>
[[nodiscard]] std::string name_of_plugin(const Plugin& plugin) {
    const auto* named = dynamic_cast<const NamedPlugin*>(&plugin);
    return named != nullptr ? named->plugin_name() : boost::core::demangle(typeid(plugin).name());
}

} // namespace bap
