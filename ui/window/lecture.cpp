#include "ui/window/lecture.h"

#include "ui/views/steps/build_view.h"
#include "ui/window/workspace.h"

namespace parselens {

std::vector<Lecture::Part> Lecture::parts() const {
    std::vector<Part> all = storyOf(*document_.analysis(), document_.method());
    for (Part& part : all)
        if (detour_ && part.view == detour_->view && part.construction == detour_->construction)
            part.inStory = true;
    return all;
}

void Lecture::begin() {
    if (!document_.analysis())
        return;
    detour_.reset();
    const std::vector<Part> all = parts();
    open(*std::find_if(all.begin(), all.end(), [](const Part& part) { return part.inStory; }), 1);
}

void Lecture::advance(int direction) {
    if (document_.analysis() && !workspace_.currentView().advance(direction))
        leave(direction, direction);
}

void Lecture::skip(int direction) {
    if (document_.analysis() && !workspace_.currentView().skip(direction))
        leave(direction, 1);
}

void Lecture::leave(int direction, int entering) {
    const std::optional<Part> next = neighbour(direction);
    if (!next)
        return;
    for (const Part& part : parts())
        if (isOpen(part) && !part.inStory)
            detour_ = part;
    open(*next, entering);
}

bool Lecture::isOpen(const Part& part) const {
    const ViewKind view = workspace_.currentKind();
    return part.view == view && (view != ViewKind::Build || part.construction == workspace_.buildView().kind());
}

std::optional<Lecture::Part> Lecture::neighbour(int direction) const {
    const std::vector<Part> all = parts();
    const auto current = std::ranges::find_if(all, [this](const Part& part) { return isOpen(part); }) - all.begin();
    for (auto index = current + direction; index >= 0 && index < std::ssize(all); index += direction) {
        const Part& part = all[static_cast<std::size_t>(index)];
        if (part.inStory)
            return part;
    }
    return std::nullopt;
}

void Lecture::open(const Part& part, int direction) {
    document_.selection().select({});
    if (part.construction)
        workspace_.buildView().choose(*part.construction);
    workspace_.showView(part.view);
    workspace_.currentView().enter(direction);
}

} // namespace parselens
