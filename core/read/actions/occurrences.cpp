#include "core/read/actions/occurrences.h"

#include "core/base/message.h"

namespace parselens::actions {

std::optional<IndexedName> splitIndex(const QString& name) {
    constexpr qsizetype mostDigits = 3;
    qsizetype end = name.size();
    while (end > 0 && (name[end - 1] == u'\'' || name[end - 1] == u'>'))
        --end;
    qsizetype begin = end;
    while (begin > 0 && name[begin - 1].digitValue() >= 0)
        --begin;
    if (begin == end || end - begin > mostDigits)
        return std::nullopt;
    int index = 0;
    for (const QChar digit : QStringView(name).sliced(begin, end - begin))
        index = index * 10 + digit.digitValue();
    if (begin > 0 && name[begin - 1] == u'_')
        --begin;
    if (begin == 0)
        return std::nullopt;
    return IndexedName{name.first(begin) + name.sliced(end), index};
}

std::vector<std::size_t> Occurrences::inBody(const std::string& name, bool unlabelledOnly) const {
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < rule_.body.size(); ++i)
        if (rule_.body[i].name == name && (!unlabelledOnly || rule_.body[i].label.empty()))
            found.push_back(i + 1);
    return found;
}

bool Occurrences::hasSymbol(const QString& name) const {
    return rule_.head.name == name.toStdString() || !inBody(name.toStdString(), false).empty() || byIndex(name);
}

void Occurrences::foresee(const QString& name) {
    const std::optional<IndexedName> indexed = splitIndex(name);
    if (indexed && indexed->index > 0 && indexed->base.toStdString() == rule_.head.name)
        headHasIndexedNamesake_ = true;
}

std::optional<std::size_t> Occurrences::byIndex(const QString& name) const {
    const std::optional<IndexedName> indexed = splitIndex(name);
    if (!indexed)
        return std::nullopt;
    const std::string base = indexed->base.toStdString();
    const std::vector<std::size_t> namesakes = inBody(base, false);
    for (const std::size_t occurrence : namesakes)
        if (splitIndex(QString::fromStdString(rule_.occurrence(occurrence).label)) == indexed)
            return occurrence;
    if (indexed->index == 0)
        return base == rule_.head.name ? std::optional<std::size_t>(0) : std::nullopt;
    const auto index = static_cast<std::size_t>(indexed->index);
    if (index <= namesakes.size() && inBody(base, true) == namesakes)
        return namesakes[index - 1];
    return std::nullopt;
}

std::size_t Occurrences::withoutHead(const Word& symbol) const {
    const std::string name = symbol.text.toStdString();
    std::vector<std::size_t> found = inBody(name, true);
    if (found.empty())
        found = inBody(name, false);
    if (found.size() > 1)
        throw Mistake(symbol.span, message("this rule has several %1; say which, as in %2 or %3",
                                           {name, name + '1', name + '2'}));
    if (!found.empty())
        return found.front();
    if (const std::optional<std::size_t> occurrence = byIndex(symbol.text))
        return *occurrence;
    throw Mistake(symbol.span, message("%1 is not a symbol of this alternative", {name}));
}

std::size_t Occurrences::ofTarget(const Word& symbol, const std::string& attribute) {
    if (symbol.text.toStdString() != rule_.head.name)
        return withoutHead(symbol);
    setOnHead_.insert(attribute);
    return 0;
}

std::size_t Occurrences::ofUse(const Word& symbol, const std::string& attribute) const {
    const bool meansHead =
        symbol.text.toStdString() == rule_.head.name &&
        (headHasIndexedNamesake_ || setOnHead_.contains(attribute) || inBody(rule_.head.name, true).empty());
    return meansHead ? 0 : withoutHead(symbol);
}

// Yacc counts an action inside a rule as a symbol. In a yacc file it has become one.
std::size_t Occurrences::ofNumberedDollar(const Word& dollar, const SemanticAction& action,
                                          ActionStyle style) const {
    const std::size_t wanted = dollar.text.toUInt();
    std::size_t counted = 0;
    auto earlier = rule_.actions.begin();
    for (std::size_t occurrence = 1; occurrence <= action.position; ++occurrence) {
        for (; earlier != rule_.actions.end() && earlier->position < occurrence; ++earlier)
            counted += style == ActionStyle::Yacc || earlier->followsMarker ? 0 : 1;
        if (++counted == wanted)
            return occurrence;
    }
    throw Mistake(dollar.span, message("$%1 is no symbol to the left of this action; as in yacc, an action inside "
                                       "the rule takes a number too",
                                       {dollar.text.toStdString()}));
}

std::size_t Occurrences::ofDollar(const Word& dollar, const SemanticAction& action, ActionStyle style) const {
    if (dollar.text == u"$") {
        if (!action.followsMarker && action.position < rule_.body.size())
            throw Mistake(dollar.span, message("$$ can stand only in the action at the end of a rule"));
        return action.followsMarker ? action.position : 0;
    }
    if (dollar.text.isEmpty() || dollar.text.front().isDigit())
        return ofNumberedDollar(dollar, action, style);
    std::vector<std::size_t> named;
    for (std::size_t occurrence = 0; occurrence <= action.position; ++occurrence)
        if (rule_.occurrence(occurrence).asWritten() == dollar.text.toStdString())
            named.push_back(occurrence);
    if (named.size() != 1)
        throw Mistake(dollar.span,
                      message("$%1 does not name one symbol of this alternative", {dollar.text.toStdString()}));
    return named.front();
}

} // namespace parselens::actions
