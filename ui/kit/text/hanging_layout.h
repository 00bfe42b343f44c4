#pragma once

#include <QPlainTextDocumentLayout>

namespace parselens {

/// Indents the rest of a line that wraps, which would otherwise look like the start of another rule.
class HangingLayout final : public QPlainTextDocumentLayout {
public:
    using QPlainTextDocumentLayout::QPlainTextDocumentLayout;

    /// Qt offers no other hook: it lays a block out when this is asked for, and asks before it uses the lines.
    QRectF blockBoundingRect(const QTextBlock& block) const override;
};

} // namespace parselens
