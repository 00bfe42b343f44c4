#include "ui/views/shared/grammar_editor.h"

#include "ui/kit/theme/theme.h"
#include "ui/kit/widgets/controls.h"
#include "ui/views/shared/line_formats.h"
#include "ui/views/shared/symbol_completer.h"
#include "ui/views/shared/text_commands.h"

#include <QMenu>
#include <QMimeData>
#include <QPainter>
#include <QScopedValueRollback>
#include <QTextBlock>
#include <QToolTip>

namespace parselens {

class GrammarEditor::Gutter final : public QWidget {
public:
    explicit Gutter(GrammarEditor& editor) : QWidget(&editor), editor_(editor) {}

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        editor_.paintGutter(painter);
    }

private:
    GrammarEditor& editor_;
};

GrammarEditor::GrammarEditor(Document& document)
    : document_(document), gutter_(new Gutter(*this)), completer_(new SymbolCompleter(*this, document)) {
    setDocument(document.textDocument());
    setAccessibleName(tr("Grammar"));
    setPlaceholderText(tr("Type your rules here"));
    setFont(sizelessCodeFont());
    setTabChangesFocus(true);

    connect(this, &QPlainTextEdit::blockCountChanged, this, &GrammarEditor::placeGutter);
    connect(this, &QPlainTextEdit::updateRequest, this, [this] {
        decorate();
        gutter_->update();
    });
    connect(&document, &Document::readingChanged, this, &GrammarEditor::showSelection);
    connect(&document, &Document::readingChanged, this, &GrammarEditor::foldPlaces);
    connect(this, &QPlainTextEdit::cursorPositionChanged, this, &GrammarEditor::foldPlaces);
    connect(&document.selection(), &Selection::changed, this, [this] {
        // Colouring the lines again makes Qt lay them out again.
        if (selectedSpans() != marked_)
            showSelection();
        if (!marked_.empty() && !hasFocus() && document_.selection().spotlight().marks.rule) {
            QTextCursor cursor = textCursor();
            cursor.setPosition(marked_.front().begin);
            setTextCursor(cursor);
        }
    });
}

void GrammarEditor::placeGutter() {
    constexpr qreal padding = 10;
    constexpr qreal digitWidth = 7.5;
    const qsizetype digits = std::max<qsizetype>(2, QString::number(blockCount()).size());
    const int width = qRound((padding + digitWidth * static_cast<qreal>(digits)) * zoomOf(*this));
    setViewportMargins(width, 0, 0, 0);
    gutter_->setGeometry(0, 0, width, height());
}

void GrammarEditor::paintGutter(QPainter& painter) const {
    painter.setFont(codeFont(qRound(11 * zoomOf(*this))));
    const std::vector<Diagnostic>& diagnostics = document_.reading().diagnostics;
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        const qreal top = blockBoundingGeometry(block).translated(contentOffset()).top();
        if (top > height())
            break;
        if (!block.isVisible())
            continue;
        const QRectF line(0, top, gutter_->width() - 4, fontMetrics().height());
        const auto problem = std::find_if(diagnostics.begin(), diagnostics.end(),
                                          [&](const Diagnostic& d) { return block.contains(d.span.begin); });
        if (problem != diagnostics.end() && !document()->isEmpty())
            painter.fillRect(QRectF(0, top + 2, 3, line.height() - 4), colours().*inkOf(problem->severity));
        if (block.previous().isValid() && !block.previous().isVisible()) {
            painter.setPen(QPen(colours().faint, 1, Qt::DashLine));
            painter.drawLine(line.topLeft() + QPointF(4, 0), line.topRight());
        }
        painter.setPen(block == textCursor().block() && hasFocus() ? colours().accent : colours().muted);
        painter.drawText(line, Qt::AlignRight | Qt::AlignVCenter, QString::number(block.blockNumber() + 1));
    }
}

// Only the lines in sight are coloured, so that a keystroke costs the same in any size of text.
void GrammarEditor::decorate() {
    if (decorating_ || !document_.readingIsCurrent())
        return;
    const QScopedValueRollback guard(decorating_, true);
    auto* layout = static_cast<QPlainTextDocumentLayout*>(document()->documentLayout());
    bool changed = false;
    // With some to spare, as comments are set in a smaller font.
    const int linesInSight = height() / std::max(1, fontMetrics().height() * 3 / 4) + 2;
    QTextBlock block = firstVisibleBlock();
    for (int line = 0; line < linesInSight; ++line, block = block.next()) {
        if (!block.isValid())
            break;
        if (block.userState() == stamp_)
            continue;
        block.setUserState(stamp_);
        block.layout()->setFormats(lineFormats(block, document_.reading(), marked_, searchText_, font()));
        document()->markContentsDirty(block.position(), block.length());
        changed = true;
    }
    if (changed)
        layout->requestUpdate();
}

// `%place` and `%state` lines are out of sight unless the cursor is in one, as after a search. The gutter marks the
// fold.
void GrammarEditor::foldPlaces() {
    if (!spansHold())
        return;
    const WrittenGrammar& written = document_.reading().grammar->written();
    if (written.places.empty() && written.notation.numbers.empty() && !hasFoldedLines_)
        return;
    QSet<int> folded;
    for (const StateNumber& number : written.notation.numbers)
        folded.insert(document()->findBlock(number.span.begin).blockNumber());
    for (const StatePlace& place : written.places)
        folded.insert(document()->findBlock(place.span.begin).blockNumber());
    if (folded.contains(textCursor().blockNumber()))
        folded.clear();
    hasFoldedLines_ = !folded.isEmpty();
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        const bool visible = !folded.contains(block.blockNumber());
        if (block.isVisible() != visible) {
            block.setVisible(visible);
            document()->markContentsDirty(block.position(), block.length());
        }
    }
    viewport()->update();
}

bool GrammarEditor::spansHold() const {
    return document_.readingIsCurrent() && document_.analysis() &&
           document_.reading().grammar.get() == &document_.analysis()->grammar();
}

std::vector<SourceSpan> GrammarEditor::selectedSpans() const {
    if (!spansHold())
        return {};
    return spansOf(document_.analysis()->grammar(), document_.selection().spotlight().marks);
}

void GrammarEditor::showSelection() {
    marked_ = selectedSpans();
    ++stamp_;
    decorate();
    gutter_->update();
}

void GrammarEditor::setSearchText(const QString& text) {
    searchText_ = text;
    showSelection();
}

Subject GrammarEditor::subjectAt(int offset) const {
    return spansHold() ? subjectInText(document_.analysis()->grammar(), offset) : Subject();
}

const Diagnostic* GrammarEditor::diagnosticAt(int offset) const {
    if (!document_.readingIsCurrent())
        return nullptr;
    for (const Diagnostic& diagnostic : document_.reading().diagnostics)
        if (diagnostic.span.touches(offset))
            return &diagnostic;
    return nullptr;
}

void GrammarEditor::goTo(SourceSpan span) {
    const int last = document()->characterCount() - 1;
    QTextCursor cursor = textCursor();
    cursor.setPosition(std::min(span.begin, last));
    cursor.setPosition(std::min(span.end, last), QTextCursor::KeepAnchor);
    setTextCursor(cursor);
    centerCursor();
    setFocus();
}

void GrammarEditor::goToRules() {
    const Subject subject = subjectAt(textCursor().position());
    const auto* symbol = std::get_if<SymbolId>(&subject);
    if (!symbol)
        return;
    const Grammar& grammar = document_.analysis()->grammar();
    document_.selection().select(subject);
    if (!grammar.isTerminal(*symbol))
        goTo(grammar.source(grammar.rulesOf(*symbol).front())->head.span);
}

void GrammarEditor::toggleComment() {
    if (const QString mark = lineCommentOf(document_.reading().notation); !mark.isEmpty())
        toggleLineComments(textCursor(), mark);
}

void GrammarEditor::complete() {
    completer_->offer();
}

void GrammarEditor::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    placeGutter();
}

void GrammarEditor::changeEvent(QEvent* event) {
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::FontChange || event->type() == QEvent::StyleChange ||
        event->type() == QEvent::PaletteChange) {
        setTabStopDistance(4 * QFontMetricsF(font()).horizontalAdvance(u' '));
        placeGutter();
        ++stamp_;
        QMetaObject::invokeMethod(this, &GrammarEditor::decorate, Qt::QueuedConnection);
    }
}

void GrammarEditor::focusInEvent(QFocusEvent* event) {
    tabLeaves_ = event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason;
    QPlainTextEdit::focusInEvent(event);
}

// A tab would replace the selected text.
bool GrammarEditor::focusNextPrevChild(bool next) {
    return (!next || tabLeaves_ || textCursor().hasSelection()) && QPlainTextEdit::focusNextPrevChild(next);
}

void GrammarEditor::keyPressEvent(QKeyEvent* event) {
    if (completer_->wants(*event)) {
        event->ignore();
        return;
    }
    tabLeaves_ = event->key() == Qt::Key_Escape;
    // Shift+Enter would insert a line separator, which is no new line to the editor.
    if (event->matches(QKeySequence::InsertLineSeparator))
        textCursor().insertBlock();
    else
        QPlainTextEdit::keyPressEvent(event);
    completer_->follow();
}

void GrammarEditor::mouseReleaseEvent(QMouseEvent* event) {
    QPlainTextEdit::mouseReleaseEvent(event);
    tabLeaves_ = false;
    if (event->button() != Qt::LeftButton || textCursor().hasSelection())
        return;
    if (event->modifiers().testFlag(Qt::ControlModifier))
        goToRules();
    else
        document_.selection().select(subjectAt(textCursor().position()));
}

void GrammarEditor::contextMenuEvent(QContextMenuEvent* event) {
    QMenu* menu = createStandardContextMenu();
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const QTextCursor pointed =
        event->reason() == QContextMenuEvent::Keyboard ? textCursor() : cursorForPosition(event->pos());
    if (!textCursor().hasSelection())
        setTextCursor(pointed);
    if (const Diagnostic* diagnostic = diagnosticAt(pointed.position())) {
        QAction* standard = menu->insertSeparator(menu->actions().front());
        for (const Fix& fix : diagnostic->fixes) {
            auto* action = new QAction(withoutMnemonic(QString::fromStdString(fix.label)), menu);
            connect(action, &QAction::triggered, this, [this, fix] { document_.applyFix(fix); });
            menu->insertAction(standard, action);
        }
    }
    menu->addSeparator();
    menu->addActions(actions());
    menu->popup(event->globalPos());
}

bool GrammarEditor::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QPlainTextEdit::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const Diagnostic* diagnostic = diagnosticAt(cursorForPosition(help->pos()).position());
    QToolTip::showText(help->globalPos(),
                       diagnostic ? asToolTip(QString::fromStdString(diagnostic->message)) : QString(), this);
    return true;
}

// A dropped file is for the window to open.
bool GrammarEditor::canInsertFromMimeData(const QMimeData* source) const {
    return source->hasText() && !source->hasUrls();
}

void GrammarEditor::insertFromMimeData(const QMimeData* source) {
    QString text = source->text().replace(u"\r\n"_qs, u"\n"_qs);
    insertPlainText(text.replace(QChar::LineSeparator, u'\n').replace(u'\v', u'\n').remove(u'\0'));
    ensureCursorVisible();
}

} // namespace parselens
