#pragma once

#include "core/theory/analysis/subject.h"

namespace parselens {

/// What a piece of text is. The window and every output format give each role one look.
enum class Role : std::uint8_t {
    Plain,
    Strong,
    Muted,
    Terminal,
    Nonterminal,
    Empty,
    Dot,
    Lookahead,
    State,
    /// I7, as opposed to the bare number.
    StateName,
    RuleNumber,
    Shift,
    Reduce,
    Goto,
    Accept,
    Error,
    /// These two are marks in a lesson's text.
    Emphasis,
    Code,
    /// Of an attribute.
    Value,
    /// An action that precedence, or a stronger method, took away.
    Struck,
};

enum class Face { Regular, Bold, Italic, Code };

constexpr Face faceOf(Role role) {
    switch (role) {
    case Role::Plain:
    case Role::Muted:
    case Role::Struck: return Face::Regular;
    case Role::Emphasis:
    case Role::Nonterminal:
    case Role::Empty: return Face::Italic;
    case Role::Code:
    case Role::StateName:
    case Role::Terminal:
    case Role::Lookahead: return Face::Code;
    default: return Face::Bold;
    }
}

struct Span {
    std::string text;
    Role role = Role::Plain;
    Subject link{};
    /// Part of the handle, or whatever else the step acts on.
    bool emphasised = false;
};

/// Text with roles and links but no markup, so that a user's symbol can never be taken for formatting.
class StyledText {
public:
    StyledText() = default;
    StyledText(std::string text, Role role = Role::Plain, Subject link = {});
    StyledText(const char* text);
    // Not inline: every sentence of the program uses these several times, which would slow the build.
    StyledText(const StyledText& other);
    StyledText(StyledText&& other) noexcept = default;
    StyledText& operator=(const StyledText& other);
    StyledText& operator=(StyledText&& other) noexcept;
    ~StyledText();

    const std::vector<Span>& spans() const { return spans_; }
    bool empty() const { return spans_.empty(); }
    std::string plain() const;
    /// A line ends at a span that is just "\n".
    std::vector<StyledText> lines() const;

    void add(Span span);
    StyledText& operator+=(const StyledText& more);
    /// Appends `more`, after `separator` unless either side is empty.
    StyledText& append(const StyledText& more, const StyledText& separator);
    /// The same with a space.
    StyledText& append(const StyledText& more);
    void reserve(std::size_t spans) { spans_.reserve(spans); }

    StyledText linkedTo(const Subject& subject) const;
    StyledText emphasised() const;
    StyledText unemphasised() const;
    StyledText withRole(Role role) const;

private:
    std::vector<Span> spans_;
};

StyledText operator+(StyledText left, const StyledText& right);

/// Translates `pattern` and fills in `%1`, `%2`…, quoting symbols that would pass for its punctuation.
StyledText phrase(const char* pattern, std::initializer_list<StyledText> arguments = {});

inline constexpr std::size_t longestList = 12;

/// "a, b and c", or "a, b and 7 more".
StyledText listing(const std::vector<StyledText>& parts, std::size_t most = longestList,
                   const char* lastJoint = "%1 and %2");

} // namespace parselens
