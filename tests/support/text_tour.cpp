#include "tests/support/text_tour.h"

#include "core/read/input_reader.h"
#include "core/teach/compare/compare_report.h"
#include "core/teach/compare/merge_equation.h"
#include "core/teach/conflicts/conflict_report.h"
#include "core/teach/explain/narration.h"
#include "core/teach/explain/set_reasons.h"
#include "core/teach/explain/why.h"
#include "core/teach/handout.h"
#include "core/teach/practice/answer_file.h"
#include "core/teach/steps/construction.h"
#include "core/teach/steps/scratch.h"
#include "core/theory/parse/parser.h"
#include "core/write/text_writer.h"

namespace parselens::test {
namespace {

class Tour {
public:
    Tour(AnalysisPtr analysis, Method method, TextReader read)
        : analysis_(std::move(analysis)), method_(method), read_(std::move(read)) {}

    void run(const QStringList& inputs) {
        look(handoutReport(analysis_, method_));
        lookAtReasons();
        for (const QString& input : inputs)
            lookAtRuns(input);
        lookAtConstructions();
        lookAtExercises();
        if (method_ == Method::Lalr)
            lookAtComparison(inputs.front());
    }

private:
    void look(const StyledText& text, std::optional<Method> owner = std::nullopt) { read_(text, owner); }

    void look(const SheetPtr& sheet, std::optional<Method> owner = std::nullopt) {
        for (std::size_t column = 0; sheet && column < sheet->columns().size(); ++column) {
            look(sheet->columns()[column].title.text);
            for (std::size_t row = 0; row < sheet->rowCount(); ++row)
                look(sheet->cell({row, column}).text, owner);
        }
    }

    void look(const Report& report) {
        for (const Block& block : report) {
            if (const auto* sheet = std::get_if<SheetPtr>(&block))
                look(*sheet, method_);
            else if (const auto* states = std::get_if<StatesBlock>(&block))
                look(states->asSheet(), method_);
            else if (const auto* paragraph = std::get_if<Paragraph>(&block))
                look(paragraph->text, method_);
            else if (const auto* heading = std::get_if<Heading>(&block))
                look(heading->text, method_);
            look(StyledText(writeText({block})));
        }
    }

    void explainToo(const Subject& subject) { look(explain(*analysis_, method_, subject), method_); }

    void lookAtReasons() {
        const Grammar& grammar = analysis_->grammar();
        for (const RuleId rule : grammar.rules())
            explainToo(rule);
        for (const SymbolId symbol : grammar.columns())
            explainToo(symbol);
        for (const SetKind kind : {SetKind::Nullable, SetKind::First, SetKind::Follow})
            look(surveyOf(analysis_->sets(), kind));
        look(aboutSymbols(*analysis_, "λ"));
        look(aboutSymbols(*analysis_, "⊣"));
        look(closureAndGotos(*analysis_, {Item{Grammar::startRule, 0}}));

        const SheetPtr sheet = tableSheet(analysis_, method_);
        for (std::size_t row = 0; row < sheet->rowCount(); ++row)
            for (std::size_t column = 0; column < sheet->columns().size(); ++column)
                explainToo(sheet->cell({row, column}).subject);
        if (const LrTable* table = analysis_->lrTable(method_))
            for (const StateId state : table->automaton().states())
                lookAtState(*table, state);
    }

    void lookAtState(const LrTable& table, StateId state) {
        StateDescription description = describeState(table, state);
        CoreFamilies(table).mark(description);
        look(StyledText(spokenForm(table.grammar(), description)));
        for (const ItemLine& item : description.items) {
            explainToo(item.ref);
            if (hasLookaheads(method_))
                explainToo(LookaheadRef{item.ref, table.grammar().endMarker()});
        }
    }

    void lookAtRuns(const QString& input) {
        constexpr std::size_t mostSteps = 40;
        for (const Strategy strategy : {Strategy::Table, Strategy::Recovering}) {
            const auto trace =
                std::make_shared<Trace>(parse(*analysis_, method_, readInput(analysis_->grammar(), input).tokens,
                                              {.maxSteps = mostSteps, .strategy = strategy}));
            look(outcomeOf(*analysis_, *trace), method_);
            look(traceSheet(analysis_, trace), method_);
            look(traceSheet(analysis_, trace, {}, TraceNotation::Derivation), method_);
            for (std::size_t step = 0; step < trace->steps.size(); ++step) {
                look(narrate(*analysis_, *trace, step), method_);
                look(questionAt(*analysis_, *trace, step), method_);
            }
        }
    }

    void lookAtConstructions() {
        for (const ConstructionKind kind : allConstructions) {
            if (method_ != Method::Lalr && kind != ConstructionKind::Table &&
                kind != ConstructionKind::ItemAutomaton)
                continue;
            const ConstructionPtr construction = construct(analysis_, kind, method_);
            for (const std::string& line : construction->algorithm)
                look(StyledText(line));
            for (const BuildStep& step : construction->steps) {
                look(step.narration);
                look(step.aside);
                if (step.growth.unfinished)
                    look(StyledText(spokenForm(analysis_->grammar(), *step.growth.unfinished)));
            }
            look(construction->reference);
            if (construction->sheetAt)
                look(construction->sheetAt(construction->steps.size() - 1));
        }
    }

    /// With each question given the solution of the next, so that there is much to remark on.
    void lookAtExercises() {
        for (const ExerciseKind kind : allExercises) {
            const Exercise blank = makeExercise(analysis_, method_, kind, {});
            const std::vector<SheetPosition> places = blank.places();
            Answers answers;
            for (std::size_t i = 0; i < places.size(); ++i) {
                const Question& question = *blank.at(places[i]);
                const Question& next = *blank.at(places[(i + 1) % places.size()]);
                answers[question.key] = question.storedForm(QString::fromStdString(next.solution.plain()));
            }
            const Exercise marked = makeExercise(analysis_, method_, kind, answers);
            look(marked.instructions);
            if (places.empty())
                continue;
            for (const SheetPtr& sheet : {marked.aid, marked.sets, exerciseSheet(marked, Filling::Key)})
                look(sheet);
            for (const SheetPosition place : marked.places()) {
                const Question& question = *marked.at(place);
                for (const StyledText& text : {question.where, question.rule, question.shown, question.remark})
                    look(text);
                look(StyledText(question.typed.toStdString()));
            }
        }
    }

    void lookAtComparison(const QString& input) {
        const std::vector<Method> methods(lrMethods.begin(), lrMethods.end());
        const auto comparison = std::make_shared<Comparison>(analysis_, methods, Comparison::Rows::All);
        for (std::size_t i = 0; i < methods.size(); ++i)
            look(comparison->sheet(i, Comparison::Columns::ActionAndGoto), methods[i]);
        look(runInLockstep(analysis_, methods, readInput(analysis_->grammar(), input).tokens, {}));
        for (const Merge& merge : mergesOf(*analysis_))
            look(equationOf(*analysis_, merge));
    }

    AnalysisPtr analysis_;
    Method method_;
    TextReader read_;
};

} // namespace

void tourTexts(AnalysisPtr analysis, Method method, const QStringList& inputs, TextReader read) {
    Tour(std::move(analysis), method, std::move(read)).run(inputs);
}

} // namespace parselens::test
