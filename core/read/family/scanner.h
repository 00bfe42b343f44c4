#pragma once

#include "core/read/family/host_code.h"
#include "core/read/family/lexeme.h"

namespace parselens::family {

/// The steps that all generators' lexers are made of. Each `take` adds a lexeme, colours it and moves past it.
class Scanner {
public:
    /// Names are letters, digits, `_` and the `nameMarks`.
    Scanner(const QString& text, QStringView nameMarks, Findings& findings)
        : text_(text), nameMarks_(nameMarks), findings_(findings) {}

    int offset() const { return at_; }
    int size() const { return static_cast<int>(text_.size()); }
    /// A line end, past the end of the text.
    QChar charAt(int offset) const { return offset < size() ? text_[offset] : QChar(u'\n'); }
    bool at(QStringView prefix) const {
        return charAt(at_) == prefix.front() && QStringView(text_).sliced(at_).startsWith(prefix);
    }
    int endOfName(int offset) const;
    int endOfSpace(int offset) const;
    /// Where `what` next stands, or else the end of the text.
    int find(QStringView what, int from) const;

    /// Passes over spaces and the comments of these languages. False at the end of the text.
    bool skipBlanks(std::initializer_list<Language> comments);
    /// The end of the comment that starts here, or the present offset. Reports one that is never closed.
    int endOfCommentHere(Language language);
    void skipTo(int end, Ink ink = Ink::Comment);

    void take(Kind kind, int end);
    void take(Kind kind, int end, QString text);
    /// From its opening bracket here, with the code itself starting at `from`.
    void takeCode(int from, QStringView closer, Language language, Kind kind = Kind::Code);
    /// The same where the generator does not look inside, or where `end` has been found otherwise.
    void takeCode(std::optional<int> end, QStringView closer, Kind kind = Kind::Code);
    /// A `Character` for single quotes and a `String` for double ones.
    void takeLiteral();
    void takeTag();
    /// A name, a number, a directive, `%%`, one of the `longMarks`, or else a single mark.
    void takeWordOrMark(std::initializer_list<QStringView> longMarks = {});

    std::vector<Lexeme>& lexemes() { return lexemes_; }
    LexemeStream finish() { return LexemeStream(std::move(lexemes_)); }
    /// How many `%%` have been taken.
    int sections() const { return sections_; }

private:
    bool isNameCharacter(QChar c) const { return c.isLetterOrNumber() || c == u'_' || nameMarks_.contains(c); }

    const QString& text_;
    QStringView nameMarks_;
    Findings& findings_;
    std::vector<Lexeme> lexemes_;
    int at_ = 0;
    int sections_ = 0;
};

} // namespace parselens::family
