#include "core/teach/practice/exercise_context.h"
#include "core/text/sheets/stored_sheet.h"

namespace parselens {
namespace {

/// In dots.
std::size_t blankWidthFor(Align align) {
    switch (align) {
    case Align::Left: return 40;
    case Align::Right: return 24;
    case Align::Centre: break;
    }
    return 8;
}

/// Room to write in, the same for every answer of a column.
SheetCell blankFor(const Exercise& exercise, std::size_t column) {
    std::size_t lines = 1;
    for (std::size_t row = 0; row < exercise.rows.size(); ++row)
        if (const Question* question = exercise.at({row, column}))
            lines = std::max(lines, question->solution.lines().size());
    const StyledText dots(std::string(blankWidthFor(exercise.columns[column].align), '.'), Role::Muted);
    StyledText room;
    for (std::size_t line = 0; line < lines; ++line)
        room.append(dots, "\n");
    return {room};
}

/// As wide as the column's widest solution, so that it holds still while it is filled in. In a parse table, a
/// wide column would tell where the conflict is, so those of one group are all alike.
StyledText roomInColumn(const Exercise& exercise, std::size_t column) {
    constexpr qsizetype roomForYesAndNo = 9;
    constexpr qsizetype mostLettersInTable = 7;
    qsizetype letters = exercise.columns[column].align == Align::Left ? 12 : 2;
    const std::string& group = exercise.columns[column].group;
    for (const SheetPosition place : exercise.places()) {
        if (group.empty() ? place.column != column : exercise.columns[place.column].group != group)
            continue;
        const Question& question = *exercise.at(place);
        for (const StyledText& line : question.solution.lines())
            letters = std::max(letters,
                               question.isYesOrNo ? roomForYesAndNo : QString::fromStdString(line.plain()).size());
    }
    if (!group.empty())
        letters = std::min(letters, mostLettersInTable);
    return StyledText("✓ ") + StyledText(std::string(static_cast<std::size_t>(letters), 'n'));
}

/// The text, with the room in place of each line that is no longer.
StyledText atLeast(const StyledText& text, const StyledText& room) {
    const auto length = [](const StyledText& line) { return QString::fromStdString(line.plain()).size(); };
    StyledText widened;
    for (const StyledText& line : text.lines())
        widened.append(length(line) > length(room) ? line : room, "\n");
    return widened.empty() ? room : widened;
}

SheetCell cellFor(const Question& question, Filling filling) {
    if (filling == Filling::Key)
        return {question.solution};
    if (!question.answered)
        return {question.shown};
    // Before the first of several lines, the mark would seem to be about that line.
    const bool several = question.shown.lines().size() > 1;
    StyledText mark(question.isRight() ? "✓" : "✗", question.isRight() ? Role::Accept : Role::Error);
    return {mark.append(question.shown, several ? "\n" : " ")};
}

SheetCell exerciseCell(const Exercise& exercise, SheetPosition position, Filling filling) {
    const Question* question = exercise.at(position);
    const bool givesAnswerAway = exercise.stepwise && position.row > 0 && position.column > 0;
    if (filling == Filling::Blank && (question || givesAnswerAway))
        return blankFor(exercise, position.column);
    if (question)
        return cellFor(*question, filling);
    return {std::get<StyledText>(exercise.rows[position.row][position.column])};
}

bool isSmallEnoughToPractise(const Grammar& grammar) {
    constexpr std::size_t mostSymbols = 5 * mostPractisedRules;
    std::size_t symbols = 0;
    for (const RuleId rule : grammar.rules())
        symbols += grammar.rule(rule).body.size();
    return grammar.rules().size() <= mostPractisedRules && symbols <= mostSymbols;
}

} // namespace

std::string titleOf(ExerciseKind kind) {
    constexpr std::array titles{"Sets",    "Closure", "Automaton", "Merging",    "Table",     "Parsing",
                                "Handles", "Classes", "Values",    "Derivation", "Two trees", "Grammar"};
    return message(titles[static_cast<std::size_t>(kind)]);
}

std::vector<ExerciseKind> exercisesFor(const Grammar& grammar) {
    std::vector<ExerciseKind> kinds(allExercises.begin(), allExercises.end());
    if (grammar.written().hasPlainActions())
        kinds.push_back(ExerciseKind::Evaluate);
    return kinds;
}

const Question* Exercise::at(SheetPosition position) const {
    if (position.row >= rows.size() || position.column >= columns.size())
        return nullptr;
    return std::get_if<Question>(&rows[position.row][position.column]);
}

std::vector<SheetPosition> Exercise::places() const {
    std::vector<SheetPosition> found;
    for (std::size_t row = 0; row < rows.size(); ++row)
        for (std::size_t column = 0; column < columns.size(); ++column)
            if (at({row, column}))
                found.push_back({row, column});
    return found;
}

std::size_t Exercise::rowsInSight() const {
    if (growing) {
        // Those that are begun, and a free one.
        std::size_t begun = 0;
        for (const SheetPosition place : places())
            if (at(place)->answered)
                begun = place.row + 1;
        return std::min(rows.size(), begun + 1);
    }
    for (const SheetPosition place : places())
        if (stepwise && !at(place)->isRight())
            return place.row + 1;
    return rows.size();
}

Score Exercise::score() const {
    constexpr std::array<double, hintsPerQuestion + 1> shareAfterHints{1, 0.75, 0.5, 0};
    Score score;
    for (const SheetPosition place : places()) {
        if (const Question& question = *at(place); question.counts()) {
            score.earned += question.credit * shareAfterHints.at(static_cast<std::size_t>(question.hintsTaken));
            score.right += question.isRight() ? 1 : 0;
            ++score.possible;
        }
    }
    return score;
}

Question ExerciseContext::ask(std::string key, AnswerForm form, StyledText solution,
                              const std::function<void(Question&, const QString&)>& judge) const {
    const auto found = answers.find(key);
    const QString text = found == answers.end() ? QString() : found->second.trimmed();
    Question question{.key = std::move(key), .solution = std::move(solution), .answered = !text.isEmpty()};
    if (const auto hints = answers.find(hintKeyOf(question.key)); hints != answers.end())
        question.hintsTaken = std::clamp(hints->second.toInt(), 0, hintsPerQuestion);
    question.storedForm = [course = notation, form](const QString& typed) { return course.stored(form, typed); };
    if (found != answers.end())
        question.typed = notation.shown(form, found->second);
    try {
        judge(question, text);
    } catch (const Unreadable& error) {
        question.credit = 0;
        question.shown = question.typed.trimmed().toStdString();
        question.remark = notation.shown(AnswerForm::Symbols, QString::fromUtf8(error.what())).toStdString();
    }
    if (!question.answered) {
        question.credit = question.optional || question.solution.empty() ? 1 : 0;
        question.shown = {};
        question.remark = question.isRight() ? StyledText() : message("This cell needs an answer.");
    }
    return question;
}

bool canPractise(const Analysis& analysis) {
    const bool built =
        std::all_of(allMethods.begin(), allMethods.end(), [&](Method each) { return analysis.has(each); });
    return built && isSmallEnoughToPractise(analysis.grammar());
}

Exercise makeExercise(const AnalysisPtr& analysis, Method method, ExerciseKind kind, const Answers& answers) {
    if (!canPractise(*analysis))
        return tooLargeToPractise();
    const ExerciseContext context{analysis,
                                  analysis->grammar(),
                                  PrettyPrinter(*analysis, method),
                                  method,
                                  answers,
                                  AnswerNotation(analysis, method)};
    switch (kind) {
    case ExerciseKind::Sets: return setsExercise(context);
    case ExerciseKind::Closure: return closureExercise(context);
    case ExerciseKind::Automaton: return automatonExercise(context.withLabelsOf(context.methodBuiltByHand()));
    case ExerciseKind::Merge: return mergeExercise(context.withLabelsOf(Method::Lr1));
    case ExerciseKind::Table: return tableExercise(context);
    case ExerciseKind::Drive: return driveExercise(context);
    case ExerciseKind::Handle: return handleExercise(context);
    case ExerciseKind::Classify: return classExercise(context);
    case ExerciseKind::Evaluate: return evaluationExercise(context);
    case ExerciseKind::Derive:
    case ExerciseKind::Ambiguous:
    case ExerciseKind::Grammar: break;
    }
    throw std::logic_error("this task is no table");
}

SheetPtr exerciseSheet(const Exercise& exercise, Filling filling) {
    auto sheet = std::make_shared<StoredSheet>(exercise.columns);
    const std::size_t rows = filling == Filling::Student ? exercise.rowsInSight() : exercise.rows.size();
    std::vector<StyledText> rooms;
    for (std::size_t column = 0; column < exercise.columns.size(); ++column)
        rooms.push_back(roomInColumn(exercise, column));
    for (std::size_t row = 0; row < rows; ++row) {
        std::vector<SheetCell> cells;
        for (std::size_t column = 0; column < exercise.columns.size(); ++column) {
            SheetCell cell = exerciseCell(exercise, {row, column}, filling);
            cell.text = cell.text.linkedTo({});
            if (filling == Filling::Student && exercise.at({row, column}))
                cell.reserve = atLeast(cell.text, rooms[column]);
            cells.push_back(std::move(cell));
        }
        sheet->addRow(std::move(cells));
    }
    return sheet;
}

} // namespace parselens
