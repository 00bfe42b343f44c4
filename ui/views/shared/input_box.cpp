#include "ui/views/shared/input_box.h"

#include "core/base/text_file.h"
#include "ui/document/playback.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/theme/theme.h"
#include "ui/kit/widgets/controls.h"
#include "ui/kit/widgets/plain_message.h"
#include "ui/kit/widgets/system_keys.h"

#include <QFileDialog>
#include <QKeyEvent>
#include <QMenu>

namespace parselens {

InputBox::InputBox(Document& document) : document_(document) {
    setAccessibleName(tr("Input to parse"));
    setPlaceholderText(tr("Type an input to parse"));
    setMaxLength(INT_MAX);
    setFont(sizelessCodeFont());
    // Or a first token in a right-to-left script would turn the whole box round. Qt has only this key to say so.
    QKeyEvent leftToRight(QEvent::KeyPress, Qt::Key_Direction_L, Qt::NoModifier);
    QLineEdit::keyPressEvent(&leftToRight);
    QAction* inputs = addAction(icon("down"), TrailingPosition);
    inputs->setShortcut(Qt::ALT | Qt::Key_Down);
    inputs->setToolTip(withKeys(tr("The grammar's inputs"), inputs->shortcut()));
    connect(inputs, &QAction::triggered, this, &InputBox::offerInputs);

    Playback& playback = document.playback();
    connect(this, &QLineEdit::textEdited, &playback, &Playback::setInput);
    connect(&playback, &Playback::inputChanged, this, &InputBox::showInput);
}

// Qt lays out the whole line, however little of it is in sight. So a long one is cut until it may be edited.
void InputBox::showInput() {
    constexpr qsizetype mostLettersInSight = 1'000;
    const QString& input = document_.playback().input();
    if (text() == input)
        return;
    isCut_ = input.size() > mostLettersInSight && !hasFocus();
    setText(isCut_ ? input.first(mostLettersInSight) + u'…' : input);
    setCursorPosition(0);
}

bool InputBox::event(QEvent* event) {
    const QEvent::Type type = event->type();
    const bool mayEdit = type == QEvent::FocusIn || type == QEvent::KeyPress || type == QEvent::DragEnter ||
                         type == QEvent::ContextMenu;
    if (isCut_ && mayEdit) {
        isCut_ = false;
        setText(document_.playback().input());
        setCursorPosition(0);
    }
    return QLineEdit::event(event);
}

void InputBox::chooseFile() {
    const QString path = QFileDialog::getOpenFileName(this, tr("Read the input"));
    if (path.isEmpty())
        return;
    try {
        document_.playback().setInput(decodeText(readBytes(path)).text);
        Q_EMIT returnPressed();
    } catch (const FileError& error) {
        const QString problem =
            tr("%1 was not opened: %2.").arg(QDir::toNativeSeparators(path), QString::fromUtf8(error.what()));
        PlainMessage(*this, problem, QMessageBox::Ok, QMessageBox::Ok).exec();
    }
}

void InputBox::offerInputs() {
    constexpr int widestLabel = 600;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const std::string& line : document_.analysis()->grammar().written().inputs) {
        const QString input = QString::fromStdString(line);
        const QString label =
            input.isEmpty()
                ? tr("%1  (the empty input)").arg(QString::fromUtf8(document_.analysis()->grammar().shownEmpty()))
                : fontMetrics().elidedText(input, Qt::ElideRight, widestLabel);
        menu->addAction(withoutMnemonic(label).replace(u'\t', u' '), this, [this, input] {
            document_.playback().setInput(input);
            Q_EMIT returnPressed();
        });
    }
    if (menu->isEmpty())
        menu->addAction(tr("Inputs from the grammar's %input lines appear here"))->setEnabled(false);
    menu->addSeparator();
    menu->addAction(tr("Read the input from a file…"), this, &InputBox::chooseFile);
    menu->setMinimumWidth(width());
    menu->popup(mapToGlobal(rect().bottomLeft()));
}

} // namespace parselens
