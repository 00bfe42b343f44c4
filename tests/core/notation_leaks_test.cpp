#include "core/teach/compare/compare_report.h"
#include "core/teach/practice/answer_file.h"
#include "core/teach/rewrite/transform.h"
#include "core/text/pretty_printer.h"
#include "core/theory/grammar/symbol_list.h"
#include "core/theory/lr/state_paths.h"
#include "tests/support/grammars.h"
#include "tests/support/suites.h"
#include "tests/support/text_tour.h"

#include <QRegularExpression>
#include <QTest>

#include <numeric>

namespace parselens::test {
namespace {

/// Shuffles the columns and the states, which are numbered from 1000 in LR(0) and from 5000 in LR(1).
QString withForeignNotation(std::mt19937& random, const QString& text, const QString& style) {
    const AnalysisPtr analysis = analyse(text);
    std::vector<SymbolId> columns = analysis->grammar().columns();
    std::shuffle(columns.begin(), columns.end(), random);
    std::string lines = "\n%end ⊣\n%columns " + writeSymbolList(analysis->grammar(), columns) + '\n';
    for (const auto& [method, first] : {std::pair(Method::Lr0, 1000), std::pair(Method::Lr1, 5000)}) {
        const Automaton& automaton = analysis->lrTable(method)->automaton();
        std::vector<int> numbers(automaton.size());
        std::iota(numbers.begin(), numbers.end(), first);
        std::shuffle(numbers.begin(), numbers.end(), random);
        for (const StateId state : automaton.states())
            lines += std::string("%state ") + keyOf(method) + ' ' + std::to_string(numbers[indexOf(state)]) + ' ' +
                     writePathTo(automaton, state) + '\n';
    }
    return text + QString::fromStdString(lines) + "%style lambda " + style + '\n';
}

/// Under `owner`, a link to a state says which label it must have.
bool hasLeak(const Analysis& analysis, const StyledText& text, std::optional<Method> owner) {
    static const QRegularExpression usual("[$ε]|\\b([Ss]tates?|shift|row) [0-9]{1,3}\\b|\\b[sgI][0-9]{1,3}\\b");
    static const QRegularExpression examples("(with|Write|as in) s5|and g4");
    static const QRegularExpression smallNumber("\\A[sgI]?[0-9]{1,3}\\z");
    const QString plain = QString::fromStdString(text.plain());
    bool leaks = QString(plain).remove(examples).contains(usual);
    for (const Span& span : text.spans()) {
        const bool namesState = span.role == Role::State || span.role == Role::Goto;
        leaks = leaks || (namesState && QString::fromStdString(span.text).contains(smallNumber));
        const auto* own = std::get_if<StateId>(&span.link);
        const auto* foreign = std::get_if<ForeignState>(&span.link);
        if (own && owner)
            leaks = leaks || !span.text.ends_with(PrettyPrinter(analysis, *owner).stateLabel(*own));
        if (foreign && span.role == Role::State)
            leaks = leaks || span.text != analysis.lrTable(foreign->method)->labels().labelOf(foreign->state);
    }
    return leaks;
}

/// The texts that are not in that notation.
QStringList leaksOf(const AnalysisPtr& analysis, Method method, const QStringList& inputs) {
    QStringList leaks;
    tourTexts(analysis, method, inputs, [&](const StyledText& text, std::optional<Method> owner) {
        if (hasLeak(*analysis, text, owner))
            leaks << QString::fromStdString(text.plain());
    });
    return leaks;
}

bool comparisonLocatesEveryState(const AnalysisPtr& analysis) {
    const std::vector<Method> methods(lrMethods.begin(), lrMethods.end());
    const auto comparison = std::make_shared<Comparison>(analysis, methods, Comparison::Rows::All);
    for (std::size_t i = 0; i < methods.size(); ++i) {
        const SheetPtr sheet = comparison->sheet(i, Comparison::Columns::ActionAndGoto);
        for (const StateId state : analysis->lrTable(methods[i])->automaton().states())
            if (sheet->cell(sheet->locate(state).value()).subject != Subject(state))
                return false;
    }
    return true;
}

} // namespace

/// A course's notation holds in all that is shown, and changes no mark.
class NotationLeaksTest : public QObject {
    Q_OBJECT

    /// Types what `answerTo` gives into each question, as the window would.
    static Answers typedInto(const Exercise& exercise, const std::function<QString(const Question&)>& answerTo) {
        Answers answers;
        for (const SheetPosition place : exercise.places())
            answers[exercise.at(place)->key] = exercise.at(place)->storedForm(answerTo(*exercise.at(place)));
        return answers;
    }

    static const Question& questionWith(const Exercise& exercise, const std::string& key) {
        for (const SheetPosition place : exercise.places())
            if (exercise.at(place)->key == key)
                return *exercise.at(place);
        throw std::runtime_error("there is no question " + key);
    }

private Q_SLOTS:
    void nothingIsShownInTheUsualNotation() {
        std::mt19937 random(15);
        QStringList texts;
        for (const char* name : {"two-c", "lr1-not-lalr", "dangling-else", "error-token", "nullable"})
            texts << sampleText(name + QString(".grammar")).remove(QRegularExpression("%title.*"));
        texts << "%left a\n%left b\nS -> a b S | A b\nA -> a %prec b\n%input";
        while (texts.size() < 14)
            if (const QString text = randomGrammar(random, texts.size() % 2 == 0);
                analyse(text)->lrTable(Method::Lr1)->automaton().size() < 25)
                texts << text;
        const QStringList styles{"merged predict", "appel", "rules-in-cells from-1 goto-g"};
        for (qsizetype i = 0; i < texts.size(); ++i) {
            const QString text = withForeignNotation(random, texts[i], styles[i % styles.size()]);
            const AnalysisPtr analysis = analyse(text);
            QVERIFY(comparisonLocatesEveryState(analysis));
            const QStringList inputs{randomInput(random, analysis->grammar(), 4), ""};
            for (const Method method : allMethods) {
                const QStringList leaks = leaksOf(analysis, method, inputs);
                QVERIFY2(leaks.isEmpty(),
                         qPrintable(leaks.mid(0, 3).join('\n') + '\n' + keyOf(method) + '\n' + texts[i]));
            }
        }
    }

    void rewritingsSpeakOfLambda() {
        const AnalysisPtr analysis = analyse("%style lambda\nS -> A S b | A\nA -> a | ε");
        QString reasons;
        for (const Transform transform :
             {Transform::RemoveEpsilon, Transform::RemoveLeftRecursion, Transform::Chomsky})
            for (const RewriteStep& step : stepsOfRewrite(analysis->grammar(), transform))
                reasons += QString::fromStdString(step.reason.plain());
        QVERIFY2(reasons.contains("λ") && !reasons.contains("ε"), qPrintable(reasons));
    }

    void theHuntFindsWhatItLooksFor() {
        const QString leaks = leaksOf(analyse("S -> a S | ε"), Method::Lalr, {"a"}).join('\n');
        for (const char* leak : {"$", "ε", "state 2", "s2", "I2"})
            QVERIFY2(leaks.contains(leak), leak);
    }

    void answersMeanTheSameUnderAnyNotation() {
        std::mt19937 random(17);
        for (const QString text : {"S -> C C\nC -> c C | d", "S -> s S1 5 | ε\nS1 -> S | s 5 x"}) {
            const AnalysisPtr usual = analyse(text);
            const std::vector<AnalysisPtr> courses{
                analyse(withForeignNotation(random, text, "merged rules-in-cells")),
                analyse(text + "\n%style merged goto-g\n%end eof"),
                analyse(text + "\n%style from-1\n%state lr0 0 S\n%end $$")};
            for (const AnalysisPtr& course : courses) {
                QCOMPARE(fingerprintOf(course->grammar()), fingerprintOf(usual->grammar()));
                QCOMPARE(essenceOf(course->grammar()), essenceOf(usual->grammar()));
                for (const Method method : {Method::Ll1, Method::Slr, Method::Lalr, Method::Lr1}) {
                    for (const ExerciseKind kind : allExercises) {
                        const Exercise blank = makeExercise(course, method, kind, {});
                        const Answers right = typedInto(blank, [](const Question& each) {
                            return QString::fromStdString(each.solution.plain());
                        });
                        QCOMPARE(makeExercise(course, method, kind, right).score().share(), 1.0);
                        QCOMPARE(makeExercise(usual, method, kind, right).score().share(), 1.0);

                        const Answers guessed = typedInto(blank, [&](const Question& /*each*/) {
                            return QString(random() % 2 == 0 ? "s" : "") + QString::number(random() % 12);
                        });
                        const Score here = makeExercise(course, method, kind, guessed).score();
                        const Score there = makeExercise(usual, method, kind, guessed).score();
                        QCOMPARE(here.right, there.right);
                        QCOMPARE(here.possible, there.possible);
                    }
                }
            }
        }
    }

    void whatIsTypedComesBackAsTyped() {
        const QString twoC = "S -> C C\nC -> c C | d\n";
        for (const char* lines : {"%style merged", "%style merged from-1", "%state lr0 9\n%state lr0 0 d"}) {
            const AnalysisPtr analysis = analyse(twoC + lines);
            const auto store =
                questionWith(makeExercise(analysis, Method::Lalr, ExerciseKind::Table, {}), "cell 0 on c")
                    .storedForm;
            for (int number = 0; number < 50; ++number) {
                const QString typed = "shift " + QString::number(number) + "/r2";
                const Exercise marked =
                    makeExercise(analysis, Method::Lalr, ExerciseKind::Table, {{"cell 0 on c", store(typed)}});
                QCOMPARE(questionWith(marked, "cell 0 on c").typed, typed);
            }
        }
        const AnalysisPtr merged = analyse(twoC + "%style merged");
        const auto answered = [&](const QString& stored) {
            return questionWith(makeExercise(merged, Method::Lalr, ExerciseKind::Table, {{"cell 0 on c", stored}}),
                                "cell 0 on c");
        };
        QCOMPARE(answered("s3").typed, "s36");
        QCOMPARE(answered(answered("").storedForm("s3")).remark.plain(), "There is no state 3.");
    }
};

PARSELENS_SUITE(NotationLeaksTest);

} // namespace parselens::test

#include "notation_leaks_test.moc"
