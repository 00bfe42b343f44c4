#include "core/teach/lessons/contents.h"

#include "core/base/message.h"
#include "core/read/common/line_index.h"
#include "core/text/sheets/stored_sheet.h"

namespace parselens {
namespace {

std::string describeConstruction(ConstructionKind kind, Method method) {
    switch (kind) {
    case ConstructionKind::Nullable: return message("Finding what is nullable");
    case ConstructionKind::First: return message("Building FIRST");
    case ConstructionKind::Follow: return message("Building FOLLOW");
    case ConstructionKind::Lr0States: return message("Building the LR(0) states");
    case ConstructionKind::Lr1States: return message("Building the LR(1) states");
    case ConstructionKind::Merge: return message("Merging the LR(1) states");
    case ConstructionKind::ItemAutomaton: return message("The item NFA");
    case ConstructionKind::Table: break;
    }
    return message("Filling the %1 table", {titleOf(method)});
}

std::string describeComparison(ComparePart part) {
    switch (part) {
    case ComparePart::Merging: return message("Which states merge");
    case ComparePart::Traces: return message("The parsers side by side");
    case ComparePart::Classes: return message("The grammar's class");
    case ComparePart::Tables: break;
    }
    return message("The tables side by side");
}

std::string describeTrace(const Scene& scene) {
    if (scene.notation == TraceNotation::Leftmost)
        return message("A leftmost derivation");
    if (scene.notation == TraceNotation::Rightmost)
        return message("A rightmost derivation");
    if (scene.strategy == Strategy::Descent)
        return message("Recursive descent");
    if (scene.aids.code)
        return message("The recursive-descent parser at work");
    return message("The %1 parser at work", {titleOf(scene.method)});
}

StyledText describePage(const LessonPage& page) {
    StyledText shown;
    if (page.scene)
        shown = describeScene(*page.scene);
    for (const LessonTask& task : page.tasks)
        shown.append(message("Task %1: %2", {std::to_string(task.number), describeTask(task)}), "; ");
    if (!page.problem.empty())
        shown.append({message("has a mistake"), Role::Error}, "; ");
    return shown.empty() ? StyledText(message("Words"), Role::Muted) : shown;
}

} // namespace

std::string describeScene(const Scene& scene) {
    const std::string method = titleOf(scene.method);
    switch (scene.view) {
    case ViewKind::Sets: return message("FIRST and FOLLOW");
    case ViewKind::States: return message("The %1 item sets", {method});
    case ViewKind::Automaton: return message("The %1 automaton", {method});
    case ViewKind::Table: return message("The %1 table", {method});
    case ViewKind::Conflicts: return message("The %1 conflicts", {method});
    case ViewKind::Compare: return describeComparison(scene.part);
    case ViewKind::Build: return describeConstruction(scene.construction, scene.method);
    case ViewKind::Practice: return message("Practice");
    case ViewKind::Trace: break;
    }
    return describeTrace(scene);
}

std::string describeTask(const LessonTask& task) {
    if (task.kind == ExerciseKind::Derive)
        return message(task.side == Side::Leftmost ? "Leftmost derivation" : "Rightmost derivation");
    if (task.wanted.kind == WantedClass::Kind::Unambiguous)
        return message("Unambiguous grammar");
    if (task.wanted.kind == WantedClass::Kind::OfMethod)
        return message("%1 grammar", {titleOf(task.wanted.method)});
    const bool needsMethod = isTableToFill(task.kind) && task.kind != ExerciseKind::Sets &&
                             task.kind != ExerciseKind::Merge && task.kind != ExerciseKind::Handle &&
                             task.kind != ExerciseKind::Classify && task.kind != ExerciseKind::Evaluate;
    return needsMethod ? message("%1, %2", {titleOf(task.kind), titleOf(task.method)}) : titleOf(task.kind);
}

Report contentsReport(const Lesson& lesson, const QString& text) {
    const auto column = [](const char* title, Align align) {
        return SheetColumn{.title = {.text = message(title)}, .align = align};
    };
    auto sheet =
        std::make_shared<StoredSheet>(std::vector{column("Page", Align::Right), column("Line", Align::Right),
                                                  column("Title", Align::Left), column("Shows", Align::Left)});
    const LineIndex lines(text);
    for (const LessonPage& page : lesson.pages)
        sheet->addRow({{.text = std::to_string(sheet->rowCount() + 1)},
                       {.text = std::to_string(lines.lineOf(page.span.begin))},
                       {.text = page.title},
                       {.text = describePage(page)}});
    Report report;
    if (!lesson.title.empty())
        report.emplace_back(Heading{.text = lesson.title});
    report.emplace_back(SheetPtr(sheet));
    return report;
}

} // namespace parselens
