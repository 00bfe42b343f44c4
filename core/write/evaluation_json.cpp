#include "core/write/evaluation_json.h"

#include "core/teach/actions/value_reasons.h"
#include "core/teach/explain/narration.h"
#include "core/text/value_text.h"
#include "core/write/json_parts.h"

namespace parselens {
namespace {

json::Json jsonOfValue(const Values& values, ValueId id) {
    switch (values[id].kind) {
    case Value::Kind::Whole: return values[id].whole;
    case Value::Kind::Real: return values[id].real;
    case Value::Kind::Truth: return values[id].whole != 0;
    default: return values.written(id);
    }
}

} // namespace

std::string evaluationJson(const Analysis& analysis, const Trace& trace) {
    const Grammar& grammar = analysis.grammar();
    const Evaluation& evaluation = *trace.values;
    const ValuePrinter print(grammar, trace);
    json::Json root = json::Json::object();
    for (const SlotId slot : resultsOf(trace))
        json::addMember(root, print.attribute(slot).name, jsonOfValue(evaluation.values(), evaluation[slot].value));

    json::Answer answer;
    answer.add("accepted", trace.accepted())
        .add("class", keyOf(evaluation.definition().classify(grammar).kind))
        .add("output", evaluation.output())
        .add("root", root);
    const std::optional<Evaluation::Fault>& fault = evaluation.fault();
    if (fault && fault->kind == FaultKind::Cycle) {
        json::Json cycle = json::Json::array();
        for (const SlotId slot : fault->slotIds)
            cycle.push_back(print.name(slot).plain());
        answer.add("cycle", cycle);
    }
    if (fault || !trace.accepted())
        answer.add("error",
                   {{"message", (fault ? faultText(grammar, trace) : outcomeOf(analysis, trace)).plain()}});
    return answer.finish();
}

} // namespace parselens
