#pragma once

#include "core/theory/analysis/analysis.h"
#include "core/theory/parse/trace.h"

#include <nlohmann/json.hpp>

namespace parselens::json {

using Json = nlohmann::ordered_json;

inline std::string dump(const Json& value) {
    constexpr int onOneLine = -1;
    return value.dump(onOneLine, ' ', /*ensure_ascii=*/false, Json::error_handler_t::replace);
}

inline Json names(const Grammar& grammar, Symbols symbols) {
    Json list = Json::array();
    for (const SymbolId symbol : symbols)
        list.push_back(grammar.name(symbol));
    return list;
}

/// Adds a member whose key is known to be new. An ordered object would search all its keys first.
inline void addMember(Json& object, const std::string& key, Json value) {
    object.get_ref<Json::object_t&>().emplace_back(key, std::move(value));
}

/// An ordered object copies all its members whenever it outgrows its room.
inline Json objectWithRoom(std::size_t members) {
    Json object = Json::object();
    object.get_ref<Json::object_t&>().reserve(members);
    return object;
}

/// The top-level object, written member by member so that a large answer never exists as a tree of values.
class Answer {
public:
    Answer& add(const char* key, const Json& value) { return addText(key, dump(value)); }

    Answer& addText(const char* key, const std::string& text) {
        text_.append(",\n \"").append(key).append("\": ").append(text);
        return *this;
    }

    /// An array with one element a line; `elementText(i)` gives each.
    template <class ElementText>
    Answer& addArray(const char* key, std::size_t size, ElementText elementText) {
        addText(key, "[");
        for (std::size_t i = 0; i < size; ++i)
            text_.append(i == 0 ? "\n  " : ",\n  ").append(elementText(i));
        text_ += ']';
        return *this;
    }

    std::string finish() { return std::move(text_) + "}\n"; }

private:
    std::string text_ = "{\"format\": 1";
};

Json verdict(const Analysis& analysis, Method method);
Json codes(const Grammar& grammar, const std::vector<Action>& actions);

/// Written without recursion, since the input decides the depth. `tokens` give the leaves their spellings.
std::string treeText(const Grammar& grammar, const Forest& forest, NodeId root, std::span<const Token> tokens = {});

} // namespace parselens::json
