#pragma once

#include "core/describe/diagram.h"
#include "core/write/markup_writers.h"

namespace parselens {

std::string writeDot(const Diagram& diagram, const Stationery& stationery);

/// A `tikzpicture` with named nodes at the diagram's own places, in the macros of `latexDocument`.
std::string writeTikz(const Diagram& diagram, const Stationery& stationery);

} // namespace parselens
