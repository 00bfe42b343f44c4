#include "ui/web/parts.h"

#include "core/base/message.h"
#include "core/read/input_reader.h"
#include "core/teach/actions/definition_reasons.h"
#include "core/teach/code/code_run.h"
#include "core/teach/explain/narration.h"
#include "core/text/pretty_printer.h"
#include "core/text/reports/report.h"
#include "core/text/sheets/derivation_sheet.h"
#include "core/text/sheets/table_sheets.h"
#include "core/text/value_text.h"
#include "core/theory/parse/parser.h"
#include "ui/web/pictures.h"

namespace parselens {
namespace {

/// The first `count` steps of a run.
class TracePacker {
public:
    TracePacker(Packer& packer, TracePtr trace, std::size_t count)
        : packer_(packer), pool_(packer.pool()), trace_(std::move(trace)), count_(count),
          print_(*packer.analysis(), trace_->method) {
        constexpr std::size_t tokensAhead = 20;
        tokenCount_ = trace_->tokens.size();
        if (count_ < trace_->steps.size())
            tokenCount_ = std::min(tokenCount_, trace_->steps.back().position + tokensAhead);
        findStretches();
        if (trace_->values)
            packer_.turnToRun(trace_);
    }

    QJsonObject pack() {
        QJsonObject notations;
        for (const TraceNotation notation : allTraceNotations)
            notations[QLatin1String(keyOf(notation))] = pool_.part(listing(notation));
        QJsonObject packed{{u"tokens"_qs, tokens()},
                           {u"steps"_qs, steps()},
                           {u"forest"_qs, forest()},
                           {u"notations"_qs, notations}};
        if (trace_->values && (trace_->values->setsAttributes() || trace_->values->fault()))
            packed[u"definition"] = packer_.text(definitionClassOf(packer_.grammar()), trace_->method);
        if (const auto terms = TermPicture::of(*trace_))
            packed[u"terms"] = syntaxTree(*terms);
        if (CodeRun::suits(*packer_.analysis(), *trace_) && packer_.grammar().rules().size() <= mostRulesWithCode)
            packed[u"code"] = code();
        return packed;
    }

private:
    static constexpr std::size_t mostRulesWithCode = 60;

    /// Steps that share one tree. A descent begins another whenever it backtracks.
    struct Stretch {
        TracePtr trace;
        /// For each of the run's steps in it, the same step of `trace`.
        std::vector<std::size_t> ownSteps{};
    };

    void findStretches() {
        std::size_t attemptEnd = SIZE_MAX;
        for (std::size_t step = 0; step < count_; ++step) {
            std::size_t ownStep = step;
            if (trace_->strategy == Strategy::Descent) {
                const Attempt attempt = attemptAt(packer_.grammar(), *trace_, step);
                if (std::exchange(attemptEnd, attempt.steps.back()) != attempt.steps.back())
                    stretches_.push_back({std::make_shared<Trace>(attempt.trace)});
                ownStep = std::min(attempt.ownStep(step), attempt.steps.size() - 1);
            } else if (step == 0) {
                stretches_.push_back({trace_});
            }
            stretches_.back().ownSteps.push_back(ownStep);
        }
    }

    PoolId tokens() {
        QJsonArray texts;
        for (const Token& token : std::span(trace_->tokens).first(tokenCount_))
            texts.append(packer_.inert(tokenAsRead(packer_.grammar(), token)));
        if (tokenCount_ < trace_->tokens.size())
            texts.append(packer_.inert({"…", Role::Muted}));
        return pool_.list(texts);
    }

    StyledText symbolWithValues(FrameId frame, std::size_t step) const {
        StyledText text = print_.symbol(trace_->symbolOf(frame));
        if (!trace_->values)
            return text;
        return text.append(ValuePrinter(packer_.grammar(), *trace_).onStack(trace_->frames[frame].node, step),
                           "  ");
    }

    /// A frame refers to the one below, so a step stores only what it has changed. Its values may change.
    PoolId stackOf(std::size_t step) {
        PoolId below = 0;
        for (const FrameId frame : trace_->stackAt(step)) {
            PoolId& packed = frames_[frame];
            if (packed == 0 || trace_->values) {
                QJsonArray entry{below, packer_.inert(symbolWithValues(frame, step))};
                if (const StateId state = trace_->frames[frame].state; !isTopDown(trace_->method))
                    entry << packer_.inert(print_.state(state)) << jsonIndex(indexOf(state));
                packed = pool_.list(entry);
            }
            below = packed;
        }
        return below;
    }

    PoolId steps() {
        const Grammar& grammar = packer_.grammar();
        const SheetPtr guide = guideSheet(packer_.analysis(), trace_->method, trace_->strategy);
        QJsonArray steps;
        for (std::size_t index = 0; index < count_; ++index) {
            const Step& step = trace_->steps[index];
            QJsonArray cursor;
            if (const auto cell = guide->locate(cellOf(grammar, *trace_, index)))
                cursor = {jsonIndex(cell->row), jsonIndex(cell->column)};
            const char* event = step.action.is(Action::Kind::Reduce) ? "reduce" : "";
            if (step.action.is(Action::Kind::Error))
                event = "error";
            steps.append(pool_.list({packer_.text(narrate(*packer_.analysis(), *trace_, index), trace_->method),
                                     stackOf(index), jsonIndex(handleLength(grammar, step)),
                                     jsonIndex(step.position), cursor, QLatin1String(event)}));
        }
        return pool_.list(steps);
    }

    PoolId forest() {
        constexpr qreal usualPaneHeight = 220;
        QJsonArray moments;
        for (const Stretch& stretch : stretches_) {
            const auto drawn = std::make_shared<Trace>(*stretch.trace);
            drawn->tokens.resize(std::min(tokenCount_, drawn->tokens.size()));
            const TreePicture picture(packer_.analysis(), drawn, TreePicture::Purpose::Stepping, usualPaneHeight);
            const PoolId tree =
                packTree(packer_, picture, drawn->values ? std::optional(drawn->method) : std::nullopt);
            for (const std::size_t step : stretch.ownSteps)
                moments.append(QJsonArray{tree, jsonIndex(step), packTreeStep(packer_, picture, step)});
        }
        return pool_.list(moments);
    }

    PoolId syntaxTree(const TermPicture& terms) {
        const PoolId tree = packTerms(packer_, terms);
        QJsonArray moments;
        for (std::size_t step = 0; step < count_; ++step)
            moments.append(QJsonArray{tree, jsonIndex(step), packTermsStep(packer_, terms, step)});
        return pool_.list(moments);
    }

    /// The listing, and for each step its line and its calls.
    PoolId code() {
        constexpr std::size_t mostCalls = 12;
        const CodeRun run(packer_.analysis(), trace_);
        QJsonArray moments;
        for (std::size_t step = 0; step < count_; ++step)
            moments.append(QJsonArray{jsonIndex(run.lineAt(step)),
                                      packer_.inert(Lines{run.callsAt(step, mostCalls)}.joined())});
        return pool_.list({packer_.sheet(*run.sheet()), moments});
    }

    /// The table of steps. `places` has the table and the row of each step, where that is not simply its own row.
    QJsonObject listing(TraceNotation notation) {
        constexpr Brevity brevity = Brevity::atMost(24, 16, 60);
        const AnalysisPtr& analysis = packer_.analysis();
        if (notation == TraceNotation::Derivation) {
            QJsonArray places;
            for (const Stretch& stretch : stretches_) {
                const DerivationSheet forms(analysis, stretch.trace, brevity);
                const std::size_t rows =
                    count_ < trace_->steps.size() ? forms.rowAt(stretch.ownSteps.back()) + 1 : SIZE_MAX;
                const PoolId sheet = packer_.sheet(forms, Clickable::Nothing, trace_->method, rows);
                for (const std::size_t step : stretch.ownSteps)
                    places.append(QJsonArray{sheet, jsonIndex(forms.rowAt(step))});
            }
            return {{u"places"_qs, places}};
        }
        const bool ofTree = notation == TraceNotation::Leftmost || notation == TraceNotation::Rightmost;
        if (ofTree && (!trace_->accepted() || count_ < trace_->steps.size()))
            return {};
        const SheetPtr sheet = traceSheet(analysis, trace_, brevity, notation);
        QJsonObject packed{
            {u"sheet"_qs, packer_.sheet(*sheet, Clickable::Nothing, trace_->method, ofTree ? SIZE_MAX : count_)}};
        if (ofTree)
            packed[u"ofTree"] = packer_.inert(
                derivationNote(*trace_, notation == TraceNotation::Leftmost ? Side::Leftmost : Side::Rightmost));
        return packed;
    }

    Packer& packer_;
    Pool& pool_;
    TracePtr trace_;
    std::size_t count_;
    PrettyPrinter print_;
    std::size_t tokenCount_ = 0;
    std::vector<Stretch> stretches_;
    std::map<FrameId, PoolId> frames_;
};

} // namespace

QJsonObject tracePart(Packer& packer, Method method, const QString& input, Strategy strategy, Fullness fullness) {
    const std::size_t mostSteps = fullness == Fullness::Whole ? 600 : 150;
    // The step at which a run is broken off is not shown, since it would read as the parser's own.
    const auto trace = std::make_shared<Trace>(
        withValues(packer.grammar(),
                   parse(*packer.analysis(), method, readInput(packer.grammar(), input).tokens,
                         {.maxSteps = mostSteps + 1, .limits = packer.limits(), .strategy = strategy}),
                   packer.limits()));
    const bool brokenOff = trace->outcome == Outcome::TooLong;
    const std::size_t count = brokenOff ? std::min(mostSteps, trace->steps.size() - 1) : trace->steps.size();
    QJsonObject part = TracePacker(packer, trace, count).pack();
    if (brokenOff)
        part[partNote] = jsonText(message("A long parse shows only its first %1 steps.", {groupedNumber(count)}));
    return part;
}

QJsonObject guidePart(Packer& packer, Method method, Strategy strategy) {
    return {
        {u"sheet"_qs, packer.sheet(*guideSheet(packer.analysis(), method, strategy), Clickable::Cells, method)}};
}

} // namespace parselens
