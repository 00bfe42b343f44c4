#pragma once

#include "core/read/common/spellings.h"

#include <limits>

namespace parselens::plain {

/// Looks at a text by offset. Past its end there are only line ends.
class Scanner {
public:
    explicit Scanner(const QString& text) : text_(text), size_(static_cast<int>(text.size())) {}

    int size() const { return size_; }
    QChar charAt(int offset) const { return offset < size_ ? text_[offset] : QChar(u'\n'); }
    QStringView slice(int begin, int end) const {
        return QStringView(text_).sliced(begin, std::min(end, size_) - begin);
    }

    int widthAt(int offset) const {
        return charAt(offset).isHighSurrogate() && charAt(offset + 1).isLowSurrogate() ? 2 : 1;
    }
    char32_t codePointAt(int offset) const {
        return widthAt(offset) == 2 ? QChar::surrogateToUcs4(charAt(offset), charAt(offset + 1))
                                    : charAt(offset).unicode();
    }

    /// Passes over at most `most` characters.
    template <class Predicate>
    int skip(int offset, Predicate predicate, int most = std::numeric_limits<int>::max()) const {
        int end = offset;
        while (end < size_ && end - offset < most && predicate(text_[end]))
            ++end;
        return end;
    }

    /// `offset` itself if no arrow starts there.
    int endOfArrow(int offset) const {
        constexpr int longestArrowShaft = 40;
        if (charAt(offset) == u':' && slice(offset, offset + 3) == u"::=")
            return offset + 3;
        const bool doubled = charAt(offset) == u'=';
        const auto isShaft = [doubled](QChar c) { return doubled ? c == u'=' : isDash(c); };
        const int tip = skip(offset, isShaft, longestArrowShaft);
        if (isArrowCharacter(codePointAt(tip)) && (!doubled || tip == offset))
            return tip + widthAt(tip);
        const bool pointed = charAt(tip) == u'>' || charAt(tip) == u'＞' || charAt(tip) == u'›';
        return tip > offset && pointed ? tip + 1 : offset;
    }

private:
    const QString& text_;
    int size_;
};

} // namespace parselens::plain
