#include "core/write/json_writer.h"

#include "core/read/common/line_index.h"
#include "core/teach/explain/narration.h"
#include "core/teach/lessons/lesson.h"
#include "core/text/pretty_printer.h"
#include "core/write/json_parts.h"

namespace parselens {
namespace {

using json::addMember;
using json::Answer;
using json::codes;
using json::dump;
using json::Json;
using json::names;
using json::objectWithRoom;

Json grammarJson(const Grammar& grammar) {
    Json terminals = Json::array();
    for (const SymbolId terminal : grammar.terminals())
        if (terminal != grammar.endMarker())
            terminals.push_back(grammar.name(terminal));
    Json nonterminals = Json::array();
    for (const SymbolId nonterminal : grammar.nonterminals())
        nonterminals.push_back(grammar.name(nonterminal));
    Json rules = Json::array();
    for (const RuleId id : grammar.rules()) {
        const Rule& rule = grammar.rule(id);
        Json entry{
            {"number", grammar.number(id)}, {"head", grammar.name(rule.head)}, {"body", names(grammar, rule.body)}};
        if (rule.endMarked)
            entry["body"].push_back("$");
        if (!grammar.source(id))
            entry["added"] = true;
        rules.push_back(std::move(entry));
    }
    return {{"title", grammar.written().title},  {"start", grammar.name(grammar.start())},
            {"terminals", std::move(terminals)}, {"nonterminals", std::move(nonterminals)},
            {"rules", std::move(rules)},         {"inputs", grammar.written().inputs}};
}

void addDiagnostics(Answer& answer, const std::vector<Diagnostic>& diagnostics, const QString& source) {
    const LineIndex lines(source);
    answer.addArray("diagnostics", diagnostics.size(), [&](std::size_t i) {
        const Diagnostic& diagnostic = diagnostics[i];
        Json entry{{"severity", keyOf(diagnostic.severity)},
                   {"line", lines.lineOf(diagnostic.span.begin)},
                   {"column", lines.columnOf(diagnostic.span.begin)},
                   {"message", diagnostic.message}};
        if (diagnostic.doubt)
            entry["doubt"] = true;
        return dump(entry);
    });
}

Json lrRowJson(const LrTable& table, StateId state) {
    const Grammar& grammar = table.grammar();
    Json action = objectWithRoom(grammar.terminals().size());
    Json overruled = Json::object();
    Json gotos = Json::object();
    const auto row = table.row(state);
    for (const SymbolId terminal : row.ids()) {
        if (!row[terminal].actions.empty())
            addMember(action, grammar.name(terminal), codes(grammar, row[terminal].actions));
        if (!row[terminal].overruled.empty())
            addMember(overruled, grammar.name(terminal), codes(grammar, row[terminal].overruled));
    }
    for (const Transition& transition : table.automaton().transitions(state))
        if (!grammar.isTerminal(transition.symbol))
            addMember(gotos, grammar.name(transition.symbol), indexOf(transition.target));
    constexpr std::size_t memberCount = 5;
    Json object = objectWithRoom(memberCount);
    addMember(object, "state", indexOf(state));
    addMember(object, "label", table.labels().labelOf(state));
    addMember(object, "action", std::move(action));
    addMember(object, "goto", std::move(gotos));
    addMember(object, "overruled", std::move(overruled));
    return object;
}

Json llRowJson(const LlTable& table, SymbolId head) {
    const Grammar& grammar = table.grammar();
    Json predict = Json::object();
    for (const SymbolId terminal : grammar.terminals()) {
        Json numbers = Json::array();
        for (const RuleId rule : table.cell(head, terminal))
            numbers.push_back(grammar.number(rule));
        if (!numbers.empty())
            addMember(predict, grammar.name(terminal), std::move(numbers));
    }
    return {{"nonterminal", grammar.name(head)}, {"predict", std::move(predict)}};
}

Json stepJson(const Grammar& grammar, const Trace& trace, std::size_t index) {
    const bool topDown = isTopDown(trace.method);
    Json states = Json::array();
    Json symbols = Json::array();
    for (const FrameId frame : trace.stackAt(index)) {
        if (!topDown)
            states.push_back(indexOf(trace.frames[frame].state));
        if (topDown || frame != Trace::bottom)
            symbols.push_back(grammar.name(trace.symbolOf(frame)));
    }
    const Step& step = trace.steps[index];
    Json entry{{"states", std::move(states)},
               {"symbols", std::move(symbols)},
               {"position", step.position},
               {"action", codeOf(grammar, step.action)}};
    if (step.choice != Choice::None)
        entry["conflict"] = true;
    return entry;
}

Json parseErrorJson(const Analysis& analysis, const Trace& trace) {
    const std::size_t step = trace.outcome == Outcome::Recovered ? trace.errors.front() : trace.steps.size() - 1;
    return {{"position", trace.steps[step].position},
            {"expected", names(analysis.grammar(), trace.expected)},
            {"message", outcomeOf(analysis, trace).plain()}};
}

double toHundredths(double pixels) {
    return std::round(pixels * 100) / 100;
}

Json withRect(Json object, const QRectF& rect) {
    addMember(object, "x", toHundredths(rect.x()));
    addMember(object, "y", toHundredths(rect.y()));
    addMember(object, "width", toHundredths(rect.width()));
    addMember(object, "height", toHundredths(rect.height()));
    return object;
}

Json linksJson(const Grammar& grammar, const std::vector<PictureGeometry::Link>& links) {
    Json list = Json::array();
    for (const PictureGeometry::Link& link : links) {
        Json object{{"from", indexOf(link.from)},
                    {"symbol", grammar.name(link.transition.symbol)},
                    {"to", indexOf(link.transition.target)}};
        for (const QPointF point : link.points)
            object["points"].push_back(Json::array({toHundredths(point.x()), toHundredths(point.y())}));
        if (!link.points.empty())
            object["label"] = withRect(Json::object(), link.label);
        list.push_back(std::move(object));
    }
    return list;
}

Json pictureJson(const Grammar& grammar, const PictureGeometry& picture) {
    Json boxes = Json::array();
    for (const PictureGeometry::Box& box : picture.boxes)
        boxes.push_back(withRect({{"state", indexOf(box.state)}}, box.rect));
    return {{"width", toHundredths(picture.size.width())},
            {"height", toHundredths(picture.size.height())},
            {"font_size", picture.fontSize},
            {"boxes", std::move(boxes)},
            {"edges", linksJson(grammar, picture.edges)},
            {"jumps", linksJson(grammar, picture.jumps)}};
}

} // namespace

std::string checkJson(const Analysis* analysis, const std::vector<Method>& methods,
                      const std::vector<Diagnostic>& diagnostics, const QString& source) {
    Answer answer;
    if (analysis)
        answer.add("grammar", grammarJson(analysis->grammar()));
    addDiagnostics(answer, diagnostics, source);
    Json verdicts = Json::object();
    if (analysis)
        for (const Method method : methods)
            verdicts[keyOf(method)] = json::verdict(*analysis, method);
    return answer.add("methods", verdicts).finish();
}

std::string checkJson(const Lesson& lesson, const std::vector<Diagnostic>& diagnostics, const QString& source) {
    const LineIndex lines(source);
    Json pages = Json::array();
    for (const LessonPage& page : lesson.pages) {
        Json entry{{"title", page.title}, {"line", lines.lineOf(page.span.begin)}, {"tasks", Json::array()}};
        if (page.scene)
            entry["show"] = writeScene(*page.scene).toStdString();
        for (const LessonTask& task : page.tasks)
            entry["tasks"].push_back(writeTask(task).toStdString());
        pages.push_back(std::move(entry));
    }
    Answer answer;
    answer.add("lesson", Json{{"title", lesson.title}, {"pages", std::move(pages)}});
    addDiagnostics(answer, diagnostics, source);
    return answer.finish();
}

std::string setsJson(const Analysis& analysis) {
    const Grammar& grammar = analysis.grammar();
    Json nullable = Json::array();
    Json first = Json::object();
    Json follow = Json::object();
    for (const SymbolId symbol : grammar.nonterminals()) {
        if (analysis.sets().nullable(symbol))
            nullable.push_back(grammar.name(symbol));
        addMember(first, grammar.name(symbol), names(grammar, analysis.sets().first(symbol).members()));
        addMember(follow, grammar.name(symbol), names(grammar, analysis.sets().follow(symbol).members()));
    }
    return Answer().add("nullable", nullable).add("first", first).add("follow", follow).finish();
}

std::string statesJson(const Analysis& analysis, Method method, const PictureGeometry* picture) {
    const Grammar& grammar = analysis.grammar();
    const Automaton& automaton = analysis.lrTable(method)->automaton();
    const auto stateText = [&](std::size_t index) {
        const auto state = idAt<StateId>(index);
        Json items = Json::array();
        for (const StateItem& item : automaton.items(state)) {
            items.push_back(
                {{"rule", grammar.number(item.item.rule)}, {"dot", item.item.dot}, {"kernel", item.kernel}});
            if (automaton.hasLookaheads())
                items.back()["lookahead"] = names(grammar, automaton.lookahead(state, item.slot).members());
        }
        Json transitions = Json::object();
        for (const Transition& transition : automaton.transitions(state))
            addMember(transitions, grammar.name(transition.symbol), indexOf(transition.target));
        return dump({{"id", index},
                     {"label", automaton.labels().labelOf(state)},
                     {"items", std::move(items)},
                     {"transitions", std::move(transitions)}});
    };
    Answer answer;
    answer.add("method", keyOf(method)).addArray("states", automaton.size(), stateText);
    if (picture)
        answer.add("picture", pictureJson(grammar, *picture));
    return answer.finish();
}

std::string tableJson(const Analysis& analysis, Method method) {
    Answer answer;
    answer.add("method", keyOf(method));
    if (const LrTable* table = analysis.lrTable(method)) {
        answer.addArray("rows", table->automaton().size(),
                        [&](std::size_t i) { return dump(lrRowJson(*table, idAt<StateId>(i))); });
    } else {
        const LlTable& ll = *analysis.llTable();
        answer.addArray("rows", ll.rows().size(), [&](std::size_t i) { return dump(llRowJson(ll, ll.rows()[i])); });
    }
    return answer.finish();
}

std::string parseJson(const Analysis& analysis, const Trace& trace, Steps steps) {
    const Grammar& grammar = analysis.grammar();
    Answer answer;
    answer.add("method", keyOf(trace.method)).add("accepted", trace.accepted());
    if (steps == Steps::Listed)
        answer.addArray("steps", trace.steps.size(),
                        [&](std::size_t i) { return dump(stepJson(grammar, trace, i)); });
    if (trace.inLanguage && !trace.accepted())
        answer.add("in_language", *trace.inLanguage);
    if (trace.strategy == Strategy::Recovering)
        answer.add("recovered", trace.outcome == Outcome::Recovered)
            .addArray("errors", trace.errors.size(), [&](std::size_t i) {
                return dump({{"position", trace.steps[trace.errors[i]].position},
                             {"message", narrate(analysis, trace, trace.errors[i]).plain()}});
            });
    if (trace.root)
        answer.addText("tree", json::treeText(grammar, trace.forest, *trace.root, trace.tokens));
    else
        answer.add("error", parseErrorJson(analysis, trace));
    return answer.finish();
}

} // namespace parselens
