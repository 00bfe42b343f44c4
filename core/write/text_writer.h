#pragma once

#include "core/describe/report.h"

namespace parselens {

enum class Colour { Off, On };

/// Aligned text for a terminal.
std::string writeText(const Report& report, Colour colour = Colour::Off);

} // namespace parselens
