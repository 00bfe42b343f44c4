#include "ui/theme/palette.h"

namespace parselens {

const Palette& paletteOf(ThemeKind theme) {
    static const Palette light{.canvas = 0xF1F3F8,
                               .surface = 0xFFFFFF,
                               .sunken = 0xF5F6FB,
                               .closure = 0xEDEFF6,
                               .accentSoft = 0xE5E9FE,
                               .handle = 0xFFEDB3,
                               .shiftReduce = 0xFFE1DF,
                               .reduceReduce = 0xF7E2FC,
                               .settled = 0xE2F4E8,
                               .surplus = 0xFFF3D1,
                               .text = 0x1B2030,
                               .muted = 0x5A6175,
                               .accent = 0x3E4CD0,
                               .terminal = 0x076B70,
                               .nonterminal = 0x6A38C2,
                               .lookahead = 0x875400,
                               .shift = 0x175BC0,
                               .reduce = 0xA5440A,
                               .accept = 0x146E38,
                               .error = 0xBB1B33,
                               .rival = 0x9A1FA8,
                               .border = 0xDCE0EB,
                               .faint = 0xB4BBCD,
                               .edge = 0x7D869E,
                               .onAccent = 0xFFFFFF,
                               .families = {0xFFE38F, 0xB9F0CB, 0xCDE6FF, 0xFFDCEB, 0xE9DFFF, 0xFFDFC2, 0xB4F0EE,
                                            0xDFF09E, 0xE8E2D4, 0xF9DBFF}};
    static const Palette dark{.canvas = 0x13151D,
                              .surface = 0x1C1F2A,
                              .sunken = 0x232734,
                              .closure = 0x282D3C,
                              .accentSoft = 0x2B3158,
                              .handle = 0x443A17,
                              .shiftReduce = 0x4B232B,
                              .reduceReduce = 0x432650,
                              .settled = 0x1D392D,
                              .surplus = 0x39321D,
                              .text = 0xE7E9F2,
                              .muted = 0xA5ACC0,
                              .accent = 0x9DAAFF,
                              .terminal = 0x5ED6D0,
                              .nonterminal = 0xC7A9FF,
                              .lookahead = 0xE9C46A,
                              .shift = 0x80B8FF,
                              .reduce = 0xFFAB70,
                              .accept = 0x72DC9A,
                              .error = 0xFF909C,
                              .rival = 0xF09BF7,
                              .border = 0x313647,
                              .faint = 0x555D75,
                              .edge = 0x848DA6,
                              .onAccent = 0x13151D,
                              .families = {0x4A3C08, 0x10452A, 0x153C66, 0x5E2340, 0x412E74, 0x5C3110, 0x0A4447,
                                           0x36430C, 0x403B32, 0x572260}};
    // For a washed-out projector: the light theme's hues, with darker inks and lines on plain white.
    static const Palette contrast = [] {
        Palette palette = light;
        for (QColor* ink : {&palette.accent, &palette.terminal, &palette.nonterminal, &palette.lookahead,
                            &palette.shift, &palette.reduce, &palette.accept, &palette.error, &palette.rival})
            *ink = QColor::fromHsvF(ink->hsvHueF(), 1, ink->valueF() * 0.72F);
        palette.canvas = Qt::white;
        palette.text = palette.edge = Qt::black;
        palette.muted = palette.faint = 0x262A36;
        palette.border = 0x70778C;
        palette.closure = palette.sunken = 0xE2E5EE;
        palette.accentSoft = 0xD3DAFF;
        palette.handle = 0xFFE066;
        return palette;
    }();
    return theme == ThemeKind::Dark ? dark : theme == ThemeKind::Contrast ? contrast : light;
}

QColor Palette::inkOf(Role role) const {
    switch (role) {
    case Role::Muted:
    case Role::Struck:
    case Role::Empty: return muted;
    case Role::Terminal: return terminal;
    case Role::Nonterminal:
    case Role::Goto: return nonterminal;
    case Role::Dot:
    case Role::Error: return error;
    case Role::Lookahead: return lookahead;
    case Role::Shift: return shift;
    case Role::Reduce:
    case Role::RuleNumber: return reduce;
    case Role::Accept: return accept;
    case Role::StateName:
    case Role::State: return accent;
    case Role::Plain:
    case Role::Strong: break;
    }
    return text;
}

QColor Palette::inkOf(CellMark mark) const {
    return mark == CellMark::Settled ? accept : mark == CellMark::ReduceReduce ? rival : error;
}

QColor Palette::groundOf(const SheetCell& cell) const {
    if (cell.mark != CellMark::None)
        return groundOf(cell.mark);
    return cell.difference == Difference::Surplus   ? surplus
           : cell.difference == Difference::Dropped ? settled
                                                    : QColor();
}

QColor Palette::groundOf(CellMark mark) const {
    return mark == CellMark::Settled ? settled : mark == CellMark::ReduceReduce ? reduceReduce : shiftReduce;
}

} // namespace parselens
