#pragma once

#include "core/theory/method.h"
#include "ui/document/stored_text.h"

#include <optional>

namespace parselens {

class Document;

/// The grammar that the user opened or typed. It is the document's text, except while a lesson's page is on the
/// screen: then it waits here, saved or not.
class OwnGrammar : public StoredText {
    Q_OBJECT

public:
    OwnGrammar(Document& document, QObject* parent);

    bool isAside() const { return aside_.has_value(); }
    void setAside();
    void bringBack();

    Kind kind() const override { return Kind::Grammar; }
    QString text() const override;
    /// These two bring it back.
    void load(const QString& text, const QString& fileName) override;
    void replaceText(const QString& text) override;
    void setFileName(const QString& fileName) override;
    bool isModified() const override;
    void setModified(bool modified) override;

Q_SIGNALS:
    void cameBack();

private:
    struct Aside {
        QString text;
        QString fileName;
        bool modified;
        std::optional<QString> input;
        Method method;
    };

    Document& document_;
    std::optional<Aside> aside_;
};

} // namespace parselens
