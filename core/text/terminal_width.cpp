#include "core/text/terminal_width.h"

#include <QList>
#include <QString>

#include <algorithm>
#include <array>

namespace parselens {
namespace {

struct CodePointRange {
    char32_t first;
    char32_t last;
};

constexpr std::array wideCodePoints{
    CodePointRange{0x1100, 0x115F},   // Hangul's leading consonants
    CodePointRange{0x2E80, 0xA4CF},   // CJK radicals to Yi, with the kana and the ideographs
    CodePointRange{0xAC00, 0xD7A3},   // Hangul syllables
    CodePointRange{0xF900, 0xFAFF},   // CJK compatibility ideographs
    CodePointRange{0xFF00, 0xFF60},   // fullwidth forms
    CodePointRange{0x1F300, 0x1FAFF}, // emoji
    CodePointRange{0x20000, 0x3FFFD}, // the further planes of ideographs
};

bool isWide(char32_t c) {
    return std::any_of(wideCodePoints.begin(), wideCodePoints.end(),
                       [c](CodePointRange range) { return c >= range.first && c <= range.last; });
}

std::size_t cellsFor(char32_t c) {
    if (c < 0x80)
        return 1;
    const QChar::Category category = QChar::category(c);
    if (category == QChar::Mark_NonSpacing || category == QChar::Other_Format)
        return 0;
    return isWide(c) ? 2 : 1;
}

} // namespace

std::size_t terminalWidth(const std::string& text) {
    const auto isAscii = [](char c) { return static_cast<unsigned char>(c) < 0x80; };
    if (std::all_of(text.begin(), text.end(), isAscii))
        return text.size();
    std::size_t width = 0;
    for (const char32_t c : QString::fromStdString(text).toUcs4())
        width += cellsFor(c);
    return width;
}

} // namespace parselens
