#pragma once

#include <optional>
#include <string_view>

namespace parselens {

/// The one of `kinds` that `keyOf` spells so, as in options, settings and JSON.
template <class Kinds>
constexpr std::optional<typename Kinds::value_type> withKey(const Kinds& kinds, std::string_view key) {
    for (const auto kind : kinds)
        if (key == keyOf(kind))
            return kind;
    return std::nullopt;
}

} // namespace parselens
