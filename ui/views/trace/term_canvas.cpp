#include "ui/views/trace/term_canvas.h"

namespace parselens {

TermCanvas::TermCanvas() {
    setAccessibleName(tr("Syntax tree"));
    setLegibleZoom(0.7);
    setReadingZoom(0.8);
}

void TermCanvas::setTrace(const Trace& trace) {
    present_.clear();
    picture_ = TermPicture::of(trace);
    if (picture_)
        setContent(picture_->bounds(), picture_->focusAt(0));
}

void TermCanvas::setStep(std::size_t step) {
    step_ = step;
    present_.clear();
    if (!picture_)
        return;
    for (const TermPicture::Node& node : picture_->nodes())
        if (node.presentFrom <= step)
            present_.push_back(&node);
    announceChange(*this);
    reveal(picture_->focusAt(step));
    viewport()->update();
}

void TermCanvas::paintContent(QPainter& painter, const QRectF& /*exposed*/) {
    if (picture_)
        picture_->paint(painter, step_);
}

Subject TermCanvas::subjectAt(QPointF point) const {
    return picture_ ? picture_->subjectAt(point, step_) : Subject();
}

Spoken::Part TermCanvas::spokenPart(int index) const {
    const TermPicture::Node& node = *present_[index];
    const TermPicture::Node* parent = node.parent ? &picture_->nodes()[*node.parent] : nullptr;
    const StyledText text =
        parent && parent->presentFrom <= step_ ? phrase("%1, under %2", {node.label, parent->label}) : node.label;
    return {QString::fromStdString(text.plain()), mapFromScene(node.rect).boundingRect()};
}

} // namespace parselens
