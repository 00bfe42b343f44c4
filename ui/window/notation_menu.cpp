#include "ui/window/notation_menu.h"

#include "core/read/common/notation_directives.h"
#include "core/text/notation_edits.h"
#include "ui/document/document.h"
#include "ui/kit/widgets/controls.h"
#include "ui/views/shared/notation_change.h"

#include <QInputDialog>
#include <QLabel>

namespace parselens {
namespace {

QString menuTextOf(StyleWord word) {
    switch (word) {
    case StyleWord::Appel: return NotationMenu::tr("As in &Appel's book");
    case StyleWord::FromOne: return NotationMenu::tr("States from &1");
    case StyleWord::GotoG: return NotationMenu::tr("&Gotos as g4");
    case StyleWord::Merged: return NotationMenu::tr("&Merged names in LALR(1): s36");
    case StyleWord::RulesInCells: return NotationMenu::tr("&Rules in cells: r E→T");
    case StyleWord::Lambda: return NotationMenu::tr("λ for the empty &string");
    case StyleWord::Predict: break;
    }
    return NotationMenu::tr("&PREDICT sets");
}

} // namespace

NotationMenu::NotationMenu(Document& document, QWidget* parent)
    : QMenu(tr("&Notation"), parent), document_(document), endMarkers_(new QMenu(tr("&End marker"), this)) {
    connect(this, &QMenu::aboutToShow, this, &NotationMenu::fill);
    // What it offers is made from one grammar.
    connect(&document, &Document::analysisChanged, this, [this] {
        if (isVisible())
            close();
    });
}

void NotationMenu::fill() {
    clear();
    if (const QString reason = whyNotationIsFixed(document_); !reason.isEmpty()) {
        addAction(reason)->setEnabled(false);
        return;
    }
    for (const StyleWord word : allStyleWords)
        addStyle(word);
    addEndMarkers();
    addSeparator();
    addAction(tr("Back to the &usual notation"), this, [this] {
        changeNotation(document_, {});
    })->setEnabled(!sameNotation(document_.analysis()->grammar().notation(), {}));
}

void NotationMenu::addStyle(StyleWord word) {
    const CourseNotation& notation = document_.analysis()->grammar().notation();
    QAction* action = addAction(menuTextOf(word), this, [this, word](bool ticked) {
        CourseNotation wanted = document_.analysis()->grammar().notation();
        if (ticked)
            wanted.style.insert(word);
        else
            wanted.style.erase(word);
        changeNotation(document_, wanted);
    });
    action->setCheckable(true);
    action->setChecked(notation.has(word));
    action->setEnabled(!(isPartOfAppel(word) && notation.has(StyleWord::Appel)));
}

void NotationMenu::addEndMarkers() {
    const Grammar& grammar = document_.analysis()->grammar();
    const QString current = QString::fromStdString(grammar.shownName(grammar.endMarker()));
    QStringList markers{u"$"_qs, u"#"_qs, u"⊣"_qs, u"EOF"_qs, current};
    markers.removeDuplicates();
    endMarkers_->clear();
    for (const QString& marker : markers) {
        QAction* action =
            endMarkers_->addAction(withoutMnemonic(marker), this, [this, marker] { setEndMarker(marker); });
        action->setCheckable(true);
        action->setChecked(marker == current);
        action->setEnabled(whyNotEndMarker(marker).isEmpty());
    }
    endMarkers_->addAction(tr("&Another…"), this, &NotationMenu::askForEndMarker);
    addMenu(endMarkers_);
}

QString NotationMenu::whyNotEndMarker(const QString& marker) const {
    const Grammar& grammar = document_.analysis()->grammar();
    if (grammar.find(marker.toStdString()).value_or(grammar.endMarker()) != grammar.endMarker())
        return tr("%1 is a symbol of this grammar").arg(marker);
    return QString::fromStdString(whyNoEndMarker(marker));
}

void NotationMenu::askForEndMarker() {
    QInputDialog dialog(parentWidget());
    dialog.setWindowTitle(tr("End marker"));
    dialog.setLabelText(tr("What stands for the end of the input:"));
    // It may come to quote what was typed.
    for (QLabel* label : dialog.findChildren<QLabel*>())
        label->setTextFormat(Qt::PlainText);
    while (dialog.exec() == QDialog::Accepted && document_.analysis()) {
        const QString marker = dialog.textValue().trimmed();
        const QString reason = whyNotEndMarker(marker);
        if (reason.isEmpty()) {
            setEndMarker(marker);
            return;
        }
        dialog.setLabelText(tr("Choose another: %1.").arg(withoutMnemonic(reason)));
    }
}

void NotationMenu::setEndMarker(const QString& marker) {
    changeNotation(document_, withEndMarker(document_.analysis()->grammar(), marker.toStdString()));
}

} // namespace parselens
