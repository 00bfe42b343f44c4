#include "ui/window/help_dialog.h"

#include "core/base/text_file.h"
#include "ui/kit/theme/theme.h"
#include "ui/kit/widgets/controls.h"

#include <QApplication>
#include <QDialog>
#include <QMessageBox>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace parselens {
namespace {

void styleHelpTables(QTextDocument& page) {
    for (QTextFrame* frame : page.rootFrame()->childFrames()) {
        auto* table = qobject_cast<QTextTable*>(frame);
        if (!table)
            continue;
        QTextTableFormat format = table->format();
        format.setBorder(0);
        format.setCellSpacing(2);
        format.setCellPadding(6);
        format.setWidth(QTextLength(QTextLength::PercentageLength, 100));
        format.setTopMargin(6);
        table->setFormat(format);
        for (int index = 0; index < table->rows() * table->columns(); ++index) {
            QTextTableCell cell = table->cellAt(index / table->columns(), index % table->columns());
            QTextCharFormat look = cell.format();
            look.setBackground(cell.row() == 0 ? colours().accentSoft : colours().sunken);
            cell.setFormat(look);
        }
    }
}

bool isHelpListing(const QTextBlock& block) {
    return block.blockFormat().hasProperty(QTextFormat::BlockCodeLanguage);
}

void spaceHelpBlocks(QTextDocument& page) {
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 1)
            format.setTopMargin(18);
        else if (isHelpListing(block) || QTextCursor(block).currentTable())
            format.setTopMargin(0);
        else
            format.setTopMargin(9);
        format.setLeftMargin(isHelpListing(block) ? 18 : format.leftMargin());
        QTextCursor(block).setBlockFormat(format);
    }
}

QTextCharFormat helpFormatOf(QTextCharFormat format, const QTextBlock& block) {
    if (isHelpListing(block) || format.fontFixedPitch()) {
        format.setFont(codeFont());
        // So that it is found again for another theme.
        format.setFontFixedPitch(true);
        format.setForeground(colours().terminal);
        // A ground shows where one mark ends and the next begins.
        if (!isHelpListing(block))
            format.setBackground(colours().accentSoft);
    }
    if (format.isAnchor())
        format.setForeground(colours().accent);
    return format;
}

void styleHelpWords(QTextDocument& page) {
    // Gathered first, since a new format may join two fragments.
    std::vector<QTextLayout::FormatRange> ranges;
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        for (auto part = block.begin(); !part.atEnd(); ++part) {
            const QTextFragment fragment = part.fragment();
            ranges.push_back({fragment.position(), fragment.length(), helpFormatOf(fragment.charFormat(), block)});
        }
    }
    QTextCursor cursor(&page);
    cursor.beginEditBlock();
    for (const QTextLayout::FormatRange& range : ranges) {
        cursor.setPosition(range.start);
        cursor.setPosition(range.start + range.length, QTextCursor::KeepAnchor);
        cursor.setCharFormat(range.format);
    }
    cursor.endEditBlock();
}

/// Qt's Markdown import has no style sheet, so the look is put on afterwards.
void styleHelp(QTextDocument& page) {
    page.setDocumentMargin(22);
    styleHelpTables(page);
    spaceHelpBlocks(page);
    styleHelpWords(page);
}

class HelpPage : public QTextBrowser {
protected:
    void changeEvent(QEvent* event) override {
        QTextBrowser::changeEvent(event);
        if (event->type() == QEvent::StyleChange)
            styleHelp(*document());
    }
};

/// As in a link: "Exit codes" is `exit-codes`.
QString fragmentFor(const QString& heading) {
    return heading.toLower()
        .removeIf([](QChar c) { return !c.isLetterOrNumber() && c != u' '; })
        .replace(u' ', u'-');
}

/// `link` names a page of the manual, a heading, or both.
void followHelpLink(QTextBrowser& page, const QUrl& link) {
    static const QRegularExpression picture(uR"(^!\[.*$)"_qs, QRegularExpression::MultilineOption);
    if (!link.path().isEmpty()) {
        page.setMarkdown(decodeText(readBytes(u":/docs/"_qs + link.path())).text.remove(picture));
        styleHelp(*page.document());
        page.window()->setWindowTitle(page.document()->firstBlock().text());
    }
    for (QTextBlock block = page.document()->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && fragmentFor(block.text()) == link.fragment()) {
            // From below, so that the heading comes to stand at the top.
            page.moveCursor(QTextCursor::End);
            page.setTextCursor(QTextCursor(block));
        }
    }
}

} // namespace

void showHelp(QWidget& parent, const QString& name) {
    delete parent.findChild<QDialog*>(name);
    auto* dialog = new QDialog(&parent);
    dialog->setObjectName(name);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto* page = new HelpPage;
    page->setOpenLinks(false);
    QObject::connect(
        page, &QTextBrowser::anchorClicked, page, [page](const QUrl& link) { followHelpLink(*page, link); },
        Qt::QueuedConnection);
    makeColumn(dialog)->addWidget(page);
    followHelpLink(*page, QUrl(name + u".md"_qs));
    dialog->resize(820, std::min(760, parent.height() - 40));
    dialog->show();
}

void showAbout(QWidget& parent) {
    QMessageBox::about(
        &parent, QApplication::translate("Help", "About ParseLens"),
        QApplication::translate("Help", "<h3>ParseLens %1</h3><p>A workbench for learning and teaching parsing.</p>"
                                        "<p>Built with Qt %2 and Graphviz.</p>")
            .arg(QApplication::applicationVersion(), QLatin1String(qVersion())));
}

} // namespace parselens
