#pragma once

#include "core/text/sheets/sheet.h"

#include <array>

namespace parselens {

enum class ThemeKind { Light, Dark, Contrast, Grey };

/// Every colour in the program. Each ink has a contrast of at least 4.5:1 on each ground.
/// `Colour` is QColor in the window and `HexColour` in the writers, which do without Qt Gui.
template <class Colour>
struct BasicPalette {
    // Grounds.
    Colour canvas;
    Colour surface;
    Colour sunken;
    Colour closure;
    Colour accentSoft;
    Colour handle;
    Colour shiftReduce;
    Colour reduceReduce;
    Colour settled;
    Colour surplus;

    // Inks.
    Colour text;
    Colour muted;
    Colour accent;
    Colour terminal;
    Colour nonterminal;
    Colour lookahead;
    Colour shift;
    Colour reduce;
    Colour accept;
    Colour error;
    Colour rival;

    // Lines, and text on the accent.
    Colour border;
    Colour faint;
    Colour edge;
    Colour onAccent;

    /// Grounds for the LR(1) states that share a core. More pale colours than these could not be told apart,
    /// so the next seven cores are striped.
    std::array<Colour, 7> families;

    Colour groundOfFamily(std::size_t family) const { return families[family % families.size()]; }

    Colour inkOf(Role role) const {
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
        case Role::Value:
        case Role::Accept: return accept;
        case Role::StateName:
        case Role::State: return accent;
        case Role::Plain:
        case Role::Emphasis:
        case Role::Code:
        case Role::Strong: break;
        }
        return text;
    }

    Colour inkOf(CellMark mark) const {
        if (mark == CellMark::Settled)
            return accept;
        return mark == CellMark::ReduceReduce ? rival : error;
    }

    Colour groundOf(CellMark mark) const {
        if (mark == CellMark::Settled)
            return settled;
        return mark == CellMark::ReduceReduce ? reduceReduce : shiftReduce;
    }

    /// `Colour()` for a cell with no ground of its own.
    Colour groundOf(const SheetCell& cell) const {
        if (cell.mark != CellMark::None)
            return groundOf(cell.mark);
        switch (cell.difference) {
        case Difference::Surplus: return surplus;
        case Difference::Dropped: return settled;
        case Difference::None: break;
        }
        return Colour();
    }
};

template <class Colour>
BasicPalette<Colour> lightPalette() {
    return {.canvas = 0xF1F3F8,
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
            .families = {0xFFE780, 0xB2F0BE, 0xC6E3FF, 0xFFD3E4, 0xE3D9FF, 0xFFD9B3, 0xDDDFE3}};
}

template <class Colour>
BasicPalette<Colour> darkPalette() {
    return {.canvas = 0x13151D,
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
            .families = {0x4A3C08, 0x10452A, 0x153C66, 0x5E2340, 0x412E74, 0x5C3110, 0x393C44}};
}

/// For print. No meaning rests on hue: symbols differ in their faces, actions in their letters, conflicts have
/// marks, and the states of one core have one name.
template <class Colour>
BasicPalette<Colour> greyPalette() {
    const Colour black = 0x000000U;
    return {.canvas = 0xFFFFFF,
            .surface = 0xFFFFFF,
            .sunken = 0xF4F4F4,
            .closure = 0xEEEEEE,
            .accentSoft = 0xE2E2E2,
            .handle = 0xCCCCCC,
            .shiftReduce = 0xD0D0D0,
            .reduceReduce = 0xD0D0D0,
            .settled = 0xEEEEEE,
            .surplus = 0xE0E0E0,
            .text = black,
            .muted = 0x484848,
            .accent = black,
            .terminal = black,
            .nonterminal = black,
            .lookahead = black,
            .shift = black,
            .reduce = black,
            .accept = black,
            .error = black,
            .rival = black,
            .border = 0xC4C4C4,
            .faint = 0x8C8C8C,
            .edge = 0x555555,
            .onAccent = 0xFFFFFF,
            .families = {0xC4C4C4, 0xE8E8E8, 0xD6D6D6, 0xBBBBBB, 0xDFDFDF, 0xCDCDCD, 0xF1F1F1}};
}

} // namespace parselens
