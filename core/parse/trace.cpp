#include "core/parse/trace.h"

#include <algorithm>

namespace parselens {

std::vector<FrameId> Trace::stackAt(std::size_t step, std::size_t most) const {
    FrameId frame = steps[step].top;
    std::vector<FrameId> stack(std::min<std::size_t>(most, frames[frame].depth + 1));
    for (auto entry = stack.rbegin(); entry != stack.rend(); ++entry) {
        *entry = frame;
        frame = frames[frame].below;
    }
    return stack;
}

} // namespace parselens
