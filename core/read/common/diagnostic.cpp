#include "core/read/common/diagnostic.h"

#include "core/base/message.h"

#include <algorithm>

namespace parselens {
namespace {

// Errors and remarks are counted apart, so that a flood of remarks cannot hide an error.
constexpr std::size_t mostKept = 100;
// The fix of any one of them mends the rest.
constexpr std::size_t mostListedOfAKind = 5;

/// In the order of listing. A guess is a remark that comes with a fix, and a doubt one that marks the verdicts.
enum class DiagnosticRank { Error, Doubt, Guess, Other };

DiagnosticRank listingRankOf(const Diagnostic& diagnostic) {
    if (diagnostic.severity == Severity::Error)
        return DiagnosticRank::Error;
    if (diagnostic.doubt)
        return DiagnosticRank::Doubt;
    return diagnostic.fixes.empty() ? DiagnosticRank::Other : DiagnosticRank::Guess;
}

/// In text order, without repeats or overlaps.
void putEditsInOrder(std::vector<Edit>& edits) {
    std::stable_sort(edits.begin(), edits.end(), [](const Edit& a, const Edit& b) {
        return std::pair(a.span.begin, a.span.end) < std::pair(b.span.begin, b.span.end);
    });
    std::vector<Edit> kept;
    for (Edit& edit : edits) {
        const bool repeated =
            !kept.empty() && kept.back().span == edit.span && kept.back().replacement == edit.replacement;
        if (!repeated && (kept.empty() || kept.back().span.end <= edit.span.begin))
            kept.push_back(std::move(edit));
    }
    edits = std::move(kept);
}

} // namespace

void Findings::add(Diagnostic diagnostic, const char* kind) {
    std::size_t& count = diagnostic.severity == Severity::Error ? errors_ : remarks_;
    // However many other remarks there are, a doubt must still reach the verdict.
    const bool firstDoubt = diagnostic.doubt && !doubted_;
    doubted_ = doubted_ || diagnostic.doubt;
    bool listed = count < mostKept || firstDoubt;
    const std::string key = kind ? kind : diagnostic.message;
    if (!diagnostic.fixes.empty() && (listed || kinds_.contains(key))) {
        KindOfDiagnostic& all = kinds_[key];
        for (const Fix& fix : diagnostic.fixes) {
            std::vector<Edit>& edits = all.edits[fix.label];
            edits.insert(edits.end(), fix.edits.begin(), fix.edits.end());
        }
        listed = listed && all.listed.size() < mostListedOfAKind;
        if (listed)
            all.listed.push_back(diagnostics_.size());
    }
    if (listed) {
        ++count;
        diagnostics_.push_back(std::move(diagnostic));
    } else {
        ++unlisted_;
    }
}

void Findings::harmless(SourceSpan span, std::string message, std::vector<Fix> fixes) {
    harmless_.push_back({Severity::Note, span, std::move(message), std::move(fixes)});
}

void Findings::shareFixes() {
    for (auto& [key, kind] : kinds_) {
        for (auto& [label, edits] : kind.edits)
            putEditsInOrder(edits);
        for (const std::size_t index : kind.listed)
            for (Fix& fix : diagnostics_[index].fixes)
                fix.edits = kind.edits[fix.label];
    }
}

void Findings::foldHarmless() {
    if (harmless_.empty())
        return;
    Diagnostic folded =
        *std::min_element(harmless_.begin(), harmless_.end(),
                          [](const Diagnostic& a, const Diagnostic& b) { return a.span.begin < b.span.begin; });
    if (harmless_.size() > 1)
        folded.message += counted(harmless_.size() - 1, "; 1 more place that changes no rule is passed over too",
                                  "; %1 more places that change no rule are passed over too");
    diagnostics_.push_back(std::move(folded));
}

std::vector<Diagnostic> Findings::takeDiagnostics() {
    shareFixes();
    foldHarmless();
    const auto rank = [](const Diagnostic& d) { return std::pair(listingRankOf(d), d.span.begin); };
    std::stable_sort(diagnostics_.begin(), diagnostics_.end(),
                     [&](const Diagnostic& a, const Diagnostic& b) { return rank(a) < rank(b); });
    if (unlisted_ > 0)
        diagnostics_.push_back(
            {Severity::Note, diagnostics_.back().span,
             counted(unlisted_, "1 more problem is not listed", "%1 more problems are not listed")});
    return std::move(diagnostics_);
}

std::vector<Highlight> Findings::takeHighlights() {
    std::stable_sort(highlights_.begin(), highlights_.end(),
                     [](const Highlight& a, const Highlight& b) { return a.span.begin < b.span.begin; });
    return std::move(highlights_);
}

} // namespace parselens
