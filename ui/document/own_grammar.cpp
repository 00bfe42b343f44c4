#include "ui/document/own_grammar.h"

#include "ui/document/document.h"
#include "ui/document/playback.h"

#include <QTextDocument>

namespace parselens {

OwnGrammar::OwnGrammar(Document& document, QObject* parent) : StoredText(parent), document_(document) {
    connect(document.textDocument(), &QTextDocument::contentsChanged, this, &StoredText::changed);
    connect(document.textDocument(), &QTextDocument::modificationChanged, this, &StoredText::changed);
}

void OwnGrammar::setAside() {
    if (!aside_)
        aside_ = Aside{.text = text(),
                       .fileName = document_.fileName(),
                       .modified = isModified(),
                       .input = document_.playback().typedInput(),
                       .method = document_.method()};
}

void OwnGrammar::bringBack() {
    if (!aside_)
        return;
    const Aside waiting = *aside_;
    document_.playback().setNextInput(waiting.input);
    load(waiting.text, waiting.fileName);
    setModified(waiting.modified);
    document_.setPractising(false);
    document_.setMethod(waiting.method);
}

QString OwnGrammar::text() const {
    return aside_ ? aside_->text : document_.text();
}

void OwnGrammar::load(const QString& text, const QString& fileName) {
    const bool wasAside = isAside();
    aside_.reset();
    document_.load(text, fileName);
    if (wasAside)
        Q_EMIT cameBack();
}

void OwnGrammar::replaceText(const QString& text) {
    bringBack();
    document_.replaceText(text);
}

void OwnGrammar::setFileName(const QString& fileName) {
    if (aside_)
        aside_->fileName = fileName;
    else
        document_.setFileName(fileName);
}

bool OwnGrammar::isModified() const {
    return aside_ ? aside_->modified : document_.textDocument()->isModified();
}

void OwnGrammar::setModified(bool modified) {
    if (aside_)
        aside_->modified = modified;
    else
        document_.textDocument()->setModified(modified);
    Q_EMIT changed();
}

} // namespace parselens
