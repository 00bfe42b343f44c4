#pragma once

#include "core/base/keys.h"

#include <array>
#include <cstddef>

namespace parselens {

enum class Method { Ll1, Lr0, Slr, Lalr, Lr1 };

inline constexpr std::array allMethods{Method::Ll1, Method::Lr0, Method::Slr, Method::Lalr, Method::Lr1};
/// Weakest first.
inline constexpr std::array lrMethods{Method::Lr0, Method::Slr, Method::Lalr, Method::Lr1};

/// As courses write it: "SLR(1)".
constexpr const char* titleOf(Method method) {
    return std::array{"LL(1)", "LR(0)", "SLR(1)", "LALR(1)", "LR(1)"}[static_cast<std::size_t>(method)];
}

/// As options, settings and JSON write it: "slr".
constexpr const char* keyOf(Method method) {
    return std::array{"ll1", "lr0", "slr", "lalr", "lr1"}[static_cast<std::size_t>(method)];
}

} // namespace parselens
