#pragma once

#include <QString>

#include <string>

// The many ways in which slides, PDFs and keyboards spell the few things that a grammar is made of.

namespace parselens {

bool isPrime(QChar c);
/// With the keyboard's apostrophe for every kind of prime.
QString withPlainPrimes(QString text);
bool isBar(QChar c);
bool isDash(QChar c);
bool isArrowCharacter(char32_t c);
/// Zero-width characters and soft hyphens, which are skipped wherever they stand.
bool isInvisible(QChar c);
bool isWordCharacter(char32_t c);

/// Like `contains`, but several times faster in a long text, since Qt finds one character with vector instructions.
bool holds(QStringView text, QStringView mark);

/// `=`, `:` and their like: an arrow after a head, and a terminal anywhere else.
bool isWeakArrow(QStringView text);
/// Read as one symbol wherever it stands.
bool isUsualOperator(QStringView text);
/// Read as one symbol when spaces set it apart.
bool isSpacedOperator(QStringView text);
/// A word such as `id` or `then` that stays whole in compact text.
bool isUsualToken(QStringView word);
/// Whether a nonterminal of this name can be written without quotes.
bool isBareName(const QString& name);
/// One capital plus primes or digits.
bool isCapitalName(QStringView name);
/// `e` for `e1`, `e_1` or `e₁`, which tell the uses of one nonterminal apart. Otherwise empty.
QString withoutIndex(const QString& name);

/// How surely a bare symbol stands for ε, least first.
enum class Emptiness { Never, TerminalWithRemark, AloneWithRemark, UnlessAmongOthers, Always };
Emptiness emptinessOf(QStringView text);

/// A word with its primes, ligatures and mathematical letters in their plain forms.
QString normalWord(QStringView word);

/// The name of a quoted terminal. It keeps its quotes only if it would be taken for `$`, ε or nothing.
std::string literalName(const QString& content);
/// Quoted text that reads back as a terminal of this name.
std::string quoted(const std::string& name);
/// Leaves the quotes off where the bare name reads back unchanged and draws no remark.
std::string quotedIfNeeded(const std::string& name);

} // namespace parselens
