#include "core/write/latex_characters.h"

#include "core/write/latex_macro.h"

#include <QString>

#include <algorithm>
#include <array>
#include <map>
#include <set>

namespace parselens {
namespace {

std::string mathematicsFor(char32_t c) {
    static const std::map<char32_t, const char*> names{{U'→', "\\rightarrow"},
                                                       {U'⇒', "\\Rightarrow"},
                                                       {U'▸', "\\triangleright"},
                                                       {U'•', "\\bullet"},
                                                       {U'ε', "\\varepsilon"},
                                                       {U'…', "\\ldots"},
                                                       {U'∅', "\\emptyset"},
                                                       {U'▲', "\\triangle"},
                                                       {U'◆', "\\diamond"},
                                                       {U'■', "\\rule{1ex}{1ex}"},
                                                       {U'○', "\\circ"},
                                                       {U'×', "\\times"},
                                                       {U'÷', "\\div"},
                                                       {U'·', "\\cdot"},
                                                       {U'∧', "\\wedge"},
                                                       {U'∨', "\\vee"},
                                                       {U'¬', "\\neg"},
                                                       {U'≤', "\\leq"},
                                                       {U'≥', "\\geq"},
                                                       {U'≠', "\\neq"},
                                                       {U'↑', "\\uparrow"},
                                                       {U'−', "-"},
                                                       {U'∗', "\\ast"},
                                                       {U'∈', "\\in"},
                                                       {U'∪', "\\cup"},
                                                       {U'∩', "\\cap"},
                                                       {U'⊂', "\\subset"},
                                                       {U'⊆', "\\subseteq"},
                                                       {U'∉', "\\notin"},
                                                       {U'←', "\\leftarrow"},
                                                       {U'↔', "\\leftrightarrow"},
                                                       {U'⊢', "\\vdash"},
                                                       {U'⊣', "\\dashv"},
                                                       {U'⊥', "\\bot"},
                                                       {U'⊤', "\\top"},
                                                       {U'∀', "\\forall"},
                                                       {U'∃', "\\exists"},
                                                       {U'≡', "\\equiv"},
                                                       {U'⊕', "\\oplus"},
                                                       {U'⊗', "\\otimes"},
                                                       {U'⟨', "\\langle"},
                                                       {U'⟩', "\\rangle"},
                                                       {U'′', "'"},
                                                       {U'±', "\\pm"},
                                                       {U'α', "\\alpha"},
                                                       {U'β', "\\beta"},
                                                       {U'γ', "\\gamma"},
                                                       {U'δ', "\\delta"},
                                                       {U'ζ', "\\zeta"},
                                                       {U'η', "\\eta"},
                                                       {U'θ', "\\theta"},
                                                       {U'ι', "\\iota"},
                                                       {U'κ', "\\kappa"},
                                                       {U'λ', "\\lambda"},
                                                       {U'μ', "\\mu"},
                                                       {U'ν', "\\nu"},
                                                       {U'ξ', "\\xi"},
                                                       {U'ο', "o"},
                                                       {U'π', "\\pi"},
                                                       {U'ρ', "\\rho"},
                                                       {U'σ', "\\sigma"},
                                                       {U'ς', "\\varsigma"},
                                                       {U'τ', "\\tau"},
                                                       {U'υ', "\\upsilon"},
                                                       {U'φ', "\\varphi"},
                                                       {U'χ', "\\chi"},
                                                       {U'ψ', "\\psi"},
                                                       {U'ω', "\\omega"},
                                                       {U'Γ', "\\Gamma"},
                                                       {U'Δ', "\\Delta"},
                                                       {U'Θ', "\\Theta"},
                                                       {U'Λ', "\\Lambda"},
                                                       {U'Ξ', "\\Xi"},
                                                       {U'Υ', "\\Upsilon"},
                                                       {U'Π', "\\Pi"},
                                                       {U'Σ', "\\Sigma"},
                                                       {U'Φ', "\\Phi"},
                                                       {U'Ψ', "\\Psi"},
                                                       {U'Ω', "\\Omega"}};
    if (c >= U'₀' && c <= U'₉')
        return "_" + std::to_string(c - U'₀');
    return names.contains(c) ? names.at(c) : "";
}

bool isCyrillic(char32_t c) {
    return (c >= U'А' && c <= U'я') ||
           std::u32string_view(U"ЁёЄєІіЇїҐґЎўЂђЈјЉљЊњЋћЏџ").find(c) != std::u32string_view::npos;
}

/// Those of Western Europe, which every LaTeX sets well in every font.
bool needsNoDeclaration(char32_t c) {
    const bool accented = c <= U'ÿ' && QChar::decompositionTag(c) == QChar::Canonical;
    return c < 0x80 || accented || std::u32string_view(U"ßæœøÆŒØ").find(c) != std::u32string_view::npos;
}

/// A character that is not a letter with accents on it. Empty if there is no way to set it.
std::string latexForWhole(char32_t c) {
    static const std::map<char32_t, const char*> commands{{U'\u00A0', "~"},
                                                          {U'\u202F', "\\,"},
                                                          {U'ı', "{\\i}"},
                                                          {U'ȷ', "{\\j}"},
                                                          {U'ł', "\\plEuropean{\\l}"},
                                                          {U'Ł', "\\plEuropean{\\L}"},
                                                          {U'đ', "\\plEuropean{\\dj}"},
                                                          {U'Đ', "\\plEuropean{\\DJ}"},
                                                          {U'ð', "\\plEuropean{\\dh}"},
                                                          {U'Ð', "\\plEuropean{\\DH}"},
                                                          {U'þ', "\\plEuropean{\\th}"},
                                                          {U'Þ', "\\plEuropean{\\TH}"},
                                                          {U'ŋ', "\\plEuropean{\\ng}"},
                                                          {U'Ŋ', "\\plEuropean{\\NG}"},
                                                          {U'ď', "\\plEuropean{\\v{d}}"},
                                                          {U'ť', "\\plEuropean{\\v{t}}"},
                                                          {U'ľ', "\\plEuropean{\\v{l}}"},
                                                          {U'Ľ', "\\plEuropean{\\v{L}}"},
                                                          {U'ħ', "\\plBarred{h}"},
                                                          {U'Ħ', "\\plBarred{H}"},
                                                          {U'ŧ', "\\plBarred{t}"},
                                                          {U'Ŧ', "\\plBarred{T}"},
                                                          {U'ə', "\\plTurned{e}"},
                                                          {U'ǝ', "\\plTurned{e}"},
                                                          {U'Ə', "\\plTurned{\\scalebox{1.4}{e}}"},
                                                          {U'ĳ', "ij"},
                                                          {U'Ĳ', "IJ"},
                                                          {U'ŀ', "l\\ensuremath{\\cdot}"},
                                                          {U'Ŀ', "L\\ensuremath{\\cdot}"},
                                                          {U'ẞ', "SS"},
                                                          {U'¡', "\\plEuropean{\\textexclamdown}"},
                                                          {U'¿', "\\plEuropean{\\textquestiondown}"},
                                                          {U'«', "\\plEuropean{\\guillemotleft}"},
                                                          {U'»', "\\plEuropean{\\guillemotright}"},
                                                          {U'‘', "{`}"},
                                                          {U'’', "{'}"},
                                                          {U'“', "\\plEuropean{\\textquotedblleft}"},
                                                          {U'”', "\\plEuropean{\\textquotedblright}"},
                                                          {U'„', "\\plEuropean{\\quotedblbase}"},
                                                          {U'–', "\\plEuropean{\\textendash}"},
                                                          {U'—', "\\plEuropean{\\textemdash}"}};
    // TeX has no commands for the Greek capitals that look like Latin ones.
    constexpr std::u32string_view greekCapitals = U"ΑΒΕΖΗΙΚΜΝΟΡΤΧ";
    constexpr std::string_view latinCapitals = "ABEZHIKMNOPTX";
    if (commands.contains(c))
        return commands.at(c);
    if (const std::size_t place = greekCapitals.find(c); place != std::u32string_view::npos)
        return std::string(latinCapitals.substr(place, 1));
    if (const std::string mathematics = mathematicsFor(c); !mathematics.empty())
        return "\\ensuremath{" + mathematics + '}';
    return needsNoDeclaration(c) ? QString::fromUcs4(&c, 1).toStdString() : "";
}

struct LatexAccent {
    enum class Place { Above, Elsewhere };

    const char* command;
    Place place;
    /// The default typewriter font has other signs in its place, and no default font has the ogonek.
    bool needsT1 = false;
};

const LatexAccent* latexAccentFor(char16_t mark) {
    using enum LatexAccent::Place;
    static const std::map<char16_t, LatexAccent> accents{{u'\u0300', {"\\`", Above}},
                                                         {u'\u0301', {"\\'", Above}},
                                                         {u'\u0302', {"\\^", Above}},
                                                         {u'\u0303', {"\\~", Above}},
                                                         {u'\u0304', {"\\=", Above}},
                                                         {u'\u0306', {"\\u", Above}},
                                                         {u'\u0307', {"\\.", Above, true}},
                                                         {u'\u0308', {"\\\"", Above}},
                                                         {u'\u0309', {"\\plHook", Above}},
                                                         {u'\u030A', {"\\r", Above}},
                                                         {u'\u030B', {"\\H", Above, true}},
                                                         {u'\u030C', {"\\v", Above}},
                                                         {u'\u031B', {"\\plHorn", Elsewhere}},
                                                         {u'\u0323', {"\\d", Elsewhere}},
                                                         {u'\u0326', {"\\textcommabelow", Elsewhere}},
                                                         {u'\u0327', {"\\c", Elsewhere}},
                                                         {u'\u0328', {"\\k", Elsewhere, true}},
                                                         {u'\u0331', {"\\b", Elsewhere}}};
    const auto found = accents.find(mark);
    return found == accents.end() ? nullptr : &found->second;
}

/// Unicode takes the letter apart, and TeX's accents put it together. Empty if a part is unknown.
std::string latexForAccented(char32_t c) {
    const QString parts = QString::fromUcs4(&c, 1).normalized(QString::NormalizationForm_D);
    std::vector<LatexAccent> accents;
    for (const QChar mark : QStringView(parts).sliced(1)) {
        const LatexAccent* accent = latexAccentFor(mark.unicode());
        if (!accent)
            return "";
        accents.push_back(*accent);
    }
    std::string letter = latexForWhole(parts.front().unicode());
    if (letter.empty())
        return "";

    // The accents above go on first, since only then is the letter still a single character of the font.
    const auto isAbove = [](const LatexAccent& accent) { return accent.place == LatexAccent::Place::Above; };
    const auto others = std::stable_partition(accents.begin(), accents.end(), isAbove);
    bool bare = letter.size() == 1;
    if (others != accents.begin() && (letter == "i" || letter == "j"))
        letter.insert(0, "\\");
    bool needsT1 = false;
    for (const LatexAccent& accent : accents) {
        std::string opening = accent.command;
        if (isAbove(accent) && !bare && opening != "\\plHook")
            opening.insert(0, "\\plAbove{").append("{}}");
        letter.insert(0, opening + '{').append("}");
        bare = false;
        needsT1 = needsT1 || accent.needsT1;
    }
    return needsT1 ? "\\plEuropean{" + letter + '}' : letter;
}

/// Only single letters go into the encoding T1: without further packages, its fonts are bitmaps.
constexpr std::array letterMacros{
    LatexMacro{"\\plEuropean", 1, "{\\fontencoding{T1}\\selectfont#1}"},
    LatexMacro{"\\plAbove", 2,
               "\\mbox{\\sbox0{#2}\\rlap{\\raisebox{\\dimexpr\\ht0-1ex}{\\makebox[\\wd0]{#1}}}\\usebox0}"},
    LatexMacro{"\\plHook", 1,
               "\\mbox{\\sbox0{#1}\\rlap{\\raisebox{\\dimexpr\\ht0-.7ex}{\\makebox[\\wd0]{'}}}\\usebox0}"},
    LatexMacro{"\\plHorn", 1, "\\mbox{#1\\kern-.2em\\raisebox{-.25ex}{\\makebox[.25em]{'}}}"},
    LatexMacro{"\\plBarred", 1, "\\mbox{\\sbox0{#1}\\rlap{\\rule[.78\\ht0]{.8\\wd0}{.05em}}\\usebox0}"},
    LatexMacro{"\\plTurned", 1, "\\rotatebox[origin=c]{180}{#1}"},
};

/// The definitions of the macros that the declarations use.
std::string letterMacrosFor(const std::string& declarations) {
    std::string out;
    // Without this, a letter from a bitmap font is copied out of the PDF as another.
    if (declarations.find("\\plEuropean") != std::string::npos)
        out = "\\IfFileExists{cmap.sty}{\\usepackage{cmap}}{}\n";
    for (const LatexMacro& macro : letterMacros)
        if (declarations.find(macro.name) != std::string::npos)
            out += "\\DeclareRobustCommand" + macro.definition();
    return out;
}

std::string codePointOf(char32_t c) {
    return QString::number(static_cast<uint>(c), 16).toUpper().rightJustified(4, u'0').toStdString();
}

std::string latexForCharacter(char32_t c) {
    std::string latex = latexForWhole(c);
    if (latex.empty())
        latex = latexForAccented(c);
    return latex.empty() ? "\\plCode{" + codePointOf(c) + '}' : latex;
}

} // namespace

std::string latexCharacterDeclarations(const std::string& body) {
    const QList<uint> all = QString::fromStdString(body).toUcs4();
    std::string declarations;
    // For a TeX that lacks the Cyrillic fonts.
    std::string withoutCyrillic;
    for (const char32_t c : std::set<char32_t>(all.begin(), all.end())) {
        if (needsNoDeclaration(c))
            continue;
        std::string& target = isCyrillic(c) ? withoutCyrillic : declarations;
        target.append("\\DeclareUnicodeCharacter{")
            .append(codePointOf(c))
            .append("}{")
            .append(latexForCharacter(c))
            .append("}\n");
    }
    if (!withoutCyrillic.empty())
        declarations += "\\IfFileExists{t2aenc.def}{\\usepackage[T2A]{fontenc}}{\n" + withoutCyrillic + "}\n";
    return letterMacrosFor(declarations) + declarations;
}

std::string withCharactersSpeltOut(const std::string& body) {
    std::string out;
    for (const char32_t c : QString::fromStdString(body).toUcs4()) {
        const std::string itself = QString::fromUcs4(&c, 1).toStdString();
        if (needsNoDeclaration(c))
            out += itself;
        else if (isCyrillic(c)) // Only a preamble can load its fonts.
            out += "{\\ifdefined\\cyra\\fontencoding{T2A}\\selectfont " + itself + "\\else " +
                   latexForCharacter(c) + "\\fi}";
        else
            out += latexForCharacter(c);
    }
    return expandMacros(out, letterMacros);
}

} // namespace parselens
