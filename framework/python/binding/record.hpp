#pragma once

#include "binding/convert.hpp"

#include <tuple>

// A struct's twin in Python is a dataclass or a named tuple whose fields have the same names.

namespace bap::python {

template <class Owner, class Value, class Converter = Convert<Value>>
struct Member {
    const char* name;
    Value Owner::*place;

    void read(py::handle given, Owner& owner) const {
        owner.*place = from_python<Value, Converter>(given, name);
    }
    [[nodiscard]] py::object of(const Owner& owner) const { return Converter::to(owner.*place); }

    /// The same member, with a conversion of its own.
    template <class Other>
    [[nodiscard]] constexpr Member<Owner, Value, Other> as() const {
        return {name, place};
    }
};

template <class Owner, class Value>
constexpr Member<Owner, Value> member(const char* name, Value Owner::*place) {
    return {name, place};
}

template <class... Members>
struct Record {
    constexpr explicit Record(const char* twin, Members... all) : name(twin), members(all...) {}

    /// A plain sequence of at least so many items will do as well.
    [[nodiscard]] constexpr Record or_sequence(std::size_t items = sizeof...(Members)) const {
        Record lenient = *this;
        lenient.least_items = items;
        return lenient;
    }

    template <class Visit>
    void for_each(const Visit& visit) const {
        std::apply([&](const Members&... each) { (visit(each), ...); }, members);
    }

    const char* name;
    std::tuple<Members...> members;
    std::size_t least_items = 0;
};

/// Specialise this for each struct.
template <class T>
inline constexpr auto record = nullptr;

template <class T>
concept HasRecord = !std::is_null_pointer_v<decltype(record<T>)>;

template <HasRecord T>
struct Convert<T> {
    static T from(py::handle given) {
        constexpr auto& own = record<T>;
        T value{};
        if (py::isinstance(given, imported(own.name))) {
            own.for_each([&](const auto& each) { each.read(given.attr(each.name), value); });
            return value;
        }
        const bool is_sequence =
            own.least_items > 0 && py::isinstance<py::sequence>(given) && !py::isinstance<py::str>(given);
        const std::size_t items = is_sequence ? py::len(given) : 0;
        if (!is_sequence || items < own.least_items || items > std::tuple_size_v<decltype(own.members)>)
            throw Mismatch(std::string("a ") + own.name, given);
        std::size_t index = 0;
        own.for_each([&](const auto& each) {
            if (index < items)
                each.read(given[py::int_(index++)], value);
        });
        return value;
    }

    static py::object to(const T& value) {
        const py::dict fields;
        record<T>.for_each([&](const auto& each) { fields[each.name] = each.of(value); });
        return imported(record<T>.name)(**fields);
    }
};

template <HasRecord... Kinds>
struct Convert<std::variant<Kinds...>> {
    static std::variant<Kinds...> from(py::handle given) {
        std::variant<Kinds...> value;
        if (((py::isinstance(given, imported(record<Kinds>.name)) &&
              (value = Convert<Kinds>::from(given), true)) ||
             ...))
            return value;
        std::string names;
        ((names += (names.empty() ? "a " : " or ") + std::string(record<Kinds>.name)), ...);
        throw Mismatch(names, given);
    }
    static py::object to(const std::variant<Kinds...>& value) {
        return std::visit([](const auto& kind) { return to_python(kind); }, value);
    }
};

/// Sets the members that the keywords name. One that is None keeps its default.
template <class T, class... Members>
void read_keywords(const py::dict& keywords, T& options, const Members&... members) {
    const auto read = [&](const auto& each) {
        if (keywords.contains(each.name) && !keywords[each.name].is_none())
            each.read(keywords[each.name], options);
    };
    (read(members), ...);
}

} // namespace bap::python
