#pragma once

#include "core/describe/sheet.h"

#include <QColor>

namespace parselens {

enum class ThemeKind { Light, Dark, Contrast };

/// Every colour in the program. Each ink has a contrast of at least 4.5:1 on each ground.
struct Palette {
    // Grounds.
    QColor canvas;
    QColor surface;
    QColor sunken;
    QColor closure;
    QColor accentSoft;
    QColor handle;
    QColor shiftReduce;
    QColor reduceReduce;
    QColor settled;
    QColor surplus;

    // Inks.
    QColor text;
    QColor muted;
    QColor accent;
    QColor terminal;
    QColor nonterminal;
    QColor lookahead;
    QColor shift;
    QColor reduce;
    QColor accept;
    QColor error;
    QColor rival;

    // Lines, and text on the accent.
    QColor border;
    QColor faint;
    QColor edge;
    QColor onAccent;

    /// Grounds for the LR(1) states that share a core.
    std::array<QColor, 10> families;

    QColor groundOfFamily(std::size_t family) const { return families[family % families.size()]; }
    QColor inkOf(Role role) const;
    QColor inkOf(CellMark mark) const;
    QColor groundOf(CellMark mark) const;
    /// Invalid for a cell with no ground of its own.
    QColor groundOf(const SheetCell& cell) const;
};

const Palette& paletteOf(ThemeKind theme);

} // namespace parselens
