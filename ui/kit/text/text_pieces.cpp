#include "ui/kit/text/text_pieces.h"

#include "ui/kit/text/typeface.h"

#include <map>
#include <unordered_map>

namespace parselens {
namespace {

/// Text is cut where spaces begin or end.
qsizetype endOfPiece(const QString& span, qsizetype begin) {
    qsizetype end = begin + 1;
    while (end < span.size() && (span[end] == u' ') == (span[begin] == u' '))
        ++end;
    return end;
}

/// With primes for apostrophes.
MeasuredText pieceAsShown(QString piece, Role role) {
    constexpr qsizetype longestPiece = 120;
    if (piece.size() > longestPiece)
        piece = piece.first(longestPiece) + u'…';
    if (role == Role::Nonterminal)
        piece = withPrimes(std::move(piece));
    qreal width = piece == u'\n' ? 0 : typefaceOf(role).widthOf(piece);
    if (isSlash(piece, role))
        width += 2 * slashGap;
    return {std::move(piece), width};
}

std::vector<MeasuredText> cutUp(const Span& span) {
    const QString whole = QString::fromStdString(span.text);
    if (isSymbol(span.role) && !whole.isEmpty())
        return {pieceAsShown(whole, span.role)};
    if (whole == u' ')
        return {{whole, symbolGap}};
    std::vector<MeasuredText> pieces;
    for (qsizetype begin = 0, end = 0; begin < whole.size(); begin = end) {
        end = endOfPiece(whole, begin);
        pieces.push_back(pieceAsShown(whole.mid(begin, end - begin), span.role));
    }
    return pieces;
}

} // namespace

bool isSymbol(Role role) {
    return role == Role::Terminal || role == Role::Nonterminal || role == Role::Lookahead;
}

bool isSlash(const QString& text, Role role) {
    return role == Role::Muted && text == u'/';
}

QString withPrimes(QString name) {
    name.replace(u'\'', u'′');
    return name;
}

// The same few symbols and phrases make up nearly every text.
const std::vector<MeasuredText>& rememberedPiecesOf(const Span& span) {
    constexpr std::size_t mostBytes = 200'000;
    thread_local std::map<Role, std::unordered_map<std::string, std::vector<MeasuredText>>> remembered;
    thread_local std::size_t bytes = 0;
    if (bytes > mostBytes) {
        remembered.clear();
        bytes = 0;
    }
    auto& ofRole = remembered[span.role];
    auto known = ofRole.find(span.text);
    if (known == ofRole.end()) {
        known = ofRole.emplace(span.text, cutUp(span)).first;
        bytes += span.text.size();
    }
    return known->second;
}

MeasuredText cutShort(const QString& piece, Role role, qreal maxWidth) {
    Typeface& face = typefaceOf(role);
    const QString shorter = face.elided(piece, maxWidth);
    return {shorter, face.widthOf(shorter)};
}

} // namespace parselens
