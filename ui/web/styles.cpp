#include "ui/web/styles.h"

#include "ui/kit/theme/palette.h"

namespace parselens {
namespace {

std::vector<Role> styledRoles() {
    std::vector<Role> roles;
    for (int role = static_cast<int>(Role::Strong); role <= static_cast<int>(Role::Struck); ++role)
        roles.push_back(static_cast<Role>(role));
    return roles;
}

QString customPropertiesOf(ThemeKind theme) {
    const Palette& palette = paletteOf(theme);
    const std::initializer_list<std::pair<const char*, QColor>> named{{"canvas", palette.canvas},
                                                                      {"surface", palette.surface},
                                                                      {"sunken", palette.sunken},
                                                                      {"closure", palette.closure},
                                                                      {"accent-soft", palette.accentSoft},
                                                                      {"handle", palette.handle},
                                                                      {"shift-reduce", palette.shiftReduce},
                                                                      {"reduce-reduce", palette.reduceReduce},
                                                                      {"settled", palette.settled},
                                                                      {"surplus", palette.surplus},
                                                                      {"text", palette.text},
                                                                      {"accent", palette.accent},
                                                                      {"rival", palette.rival},
                                                                      {"border", palette.border},
                                                                      {"faint", palette.faint},
                                                                      {"edge", palette.edge},
                                                                      {"on-accent", palette.onAccent}};
    QString css = theme == ThemeKind::Dark ? u"color-scheme:dark;"_qs : u"color-scheme:light;"_qs;
    for (const auto& [name, colour] : named)
        css += u"--%1:%2;"_qs.arg(QLatin1String(name), colour.name());
    for (const Role role : styledRoles())
        css += u"--%1:%2;"_qs.arg(webClassOf(role), palette.inkOf(role).name());
    for (std::size_t family = 0; family < palette.families.size(); ++family)
        css += u"--family-%1:%2;"_qs.arg(QString::number(family), palette.groundOfFamily(family).name());
    return css;
}

QString webFaceOf(Role role) {
    switch (faceOf(role)) {
    case Face::Code: return u"font-family:var(--code-font);font-weight:600;font-variant-ligatures:none"_qs;
    case Face::Italic: return u"font-style:italic;font-weight:500"_qs;
    case Face::Bold: return u"font-weight:600"_qs;
    case Face::Regular: break;
    }
    return {};
}

} // namespace

QString webClassOf(Role role) {
    switch (role) {
    case Role::Plain: break;
    case Role::Strong: return u"strong"_qs;
    case Role::Muted: return u"muted"_qs;
    case Role::Terminal: return u"terminal"_qs;
    case Role::Nonterminal: return u"nonterminal"_qs;
    case Role::Empty: return u"epsilon"_qs;
    case Role::Dot: return u"dot"_qs;
    case Role::Lookahead: return u"lookahead"_qs;
    case Role::State: return u"state"_qs;
    case Role::StateName: return u"state-name"_qs;
    case Role::RuleNumber: return u"rule-number"_qs;
    case Role::Shift: return u"shift"_qs;
    case Role::Reduce: return u"reduce"_qs;
    case Role::Goto: return u"goto"_qs;
    case Role::Accept: return u"accept"_qs;
    case Role::Error: return u"error"_qs;
    case Role::Emphasis: return u"emphasis"_qs;
    case Role::Code: return u"code"_qs;
    case Role::Value: return u"value"_qs;
    case Role::Struck: return u"struck"_qs;
    }
    return {};
}

QString webClassOf(CellMark mark) {
    constexpr std::array names{"", "shift-reduce", "reduce-reduce", "several-rules", "settled"};
    return QLatin1String(names[static_cast<std::size_t>(mark)]);
}

QString webClassOf(Difference difference) {
    constexpr std::array names{"", "surplus", "dropped"};
    return QLatin1String(names[static_cast<std::size_t>(difference)]);
}

QString paletteStyles() {
    QString css = u":root{%1}\n:root[data-theme=dark]{%2}\n"
                  "@media (prefers-color-scheme:dark){:root:not([data-theme=light]){%2}}\n"_qs.arg(
                      customPropertiesOf(ThemeKind::Light), customPropertiesOf(ThemeKind::Dark));
    for (const Role role : styledRoles())
        css += u".%1{color:var(--%1);%2}\n"_qs.arg(webClassOf(role), webFaceOf(role));
    return css;
}

} // namespace parselens
