#pragma once

#include <string>
#include <vector>

namespace parselens {

/// Puts the files that match in place of a name such as `handed-in/*.answers`, which the shells of Windows pass on
/// as it is. A name stays if it is a file's, or if nothing matches.
std::vector<std::string> withWildcardsExpanded(const std::vector<std::string>& paths);

} // namespace parselens
