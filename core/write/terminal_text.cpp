#include "core/write/terminal_text.h"

namespace parselens {
namespace {

const char* ansiCodeOf(Role role) {
    switch (role) {
    case Role::Strong:
    case Role::StateName:
    case Role::State: return "1";
    case Role::Muted:
    case Role::Struck:
    case Role::Empty: return "2";
    case Role::Terminal: return "36";
    case Role::Nonterminal:
    case Role::Goto: return "35";
    case Role::Dot:
    case Role::Error: return "1;31";
    case Role::Lookahead:
    case Role::Reduce:
    case Role::RuleNumber: return "33";
    case Role::Shift: return "34";
    case Role::Value:
    case Role::Accept: return "1;32";
    case Role::Emphasis:
    case Role::Code:
    case Role::Plain: break;
    }
    return nullptr;
}

void appendHarmless(std::string& out, const std::string& text) {
    for (std::size_t i = 0; i < text.size(); ++i) {
        const auto byte = static_cast<unsigned char>(text[i]);
        // U+0080 to U+009F, which take two bytes in UTF-8.
        const bool highControl = byte == 0xC2 && static_cast<unsigned char>(text[i + 1]) < 0xA0;
        if (byte < 0x20 || byte == 0x7F || highControl)
            out += "\uFFFD";
        else
            out += text[i];
        if (highControl)
            ++i;
    }
}

} // namespace

std::string terminalText(const StyledText& text, AnsiColour colour) {
    std::string out;
    for (const Span& span : text.spans()) {
        const char* code = colour == AnsiColour::On ? ansiCodeOf(span.role) : nullptr;
        if (code)
            out.append("\x1B[").append(code).append("m");
        if (span.role == Role::Struck)
            appendHarmless(out, "[" + span.text + "]");
        else
            appendHarmless(out, span.text);
        if (code)
            out += "\x1B[0m";
    }
    return out;
}

} // namespace parselens
