#include "core/teach/practice/answer_file.h"

#include "core/base/message.h"
#include "core/base/text_file.h"
#include "core/text/plain_writer.h"

#include <QCryptographicHash>
#include <QStringList>

#include <nlohmann/json.hpp>

namespace parselens {
namespace {

constexpr int oneMethodFormat = 1;
constexpr int taskFormat = 2;

nlohmann::json parseAnswerJson(const QByteArray& bytes) {
    using Event = nlohmann::json::parse_event_t;
    // Nothing in the format is nested deeper, and the library takes a deep value apart by recursion.
    constexpr int deepest = 4;
    // After each object the library looks through all its neighbours, which would take hours in a huge list.
    constexpr std::size_t mostLookedAt = 100'000'000;
    std::size_t events = 0;
    std::size_t lookedAt = 0;
    const auto modest = [&](int depth, Event event, const nlohmann::json& /*value*/) {
        ++events;
        if (event == Event::object_end)
            lookedAt += events;
        if (depth > deepest || lookedAt > mostLookedAt)
            throw FileError(message("it is no answer file"));
        return true;
    };
    return nlohmann::json::parse(decodeText(bytes).text.toStdString(), modest);
}

Method methodNamedIn(const nlohmann::json& object) {
    const auto method = withKey(allMethods, object.at("method").get<std::string>());
    if (!method)
        throw FileError(message("it names no known method"));
    return *method;
}

Answers answersIn(const nlohmann::json& object) {
    Answers answers;
    for (const auto& [key, text] : object.at("answers").get<std::map<std::string, std::string>>()) {
        const QString answer = QString::fromStdString(text);
        if (answer.size() > longestAnswer)
            throw FileError(message("its answer to %1 is too long", {key}));
        answers[key] = answer;
    }
    return answers;
}

/// Format 1 has the answers to all exercises in one list, and only their keys tell them apart.
ExerciseKind exerciseOfKey(const std::string& key) {
    constexpr std::array beginnings{
        std::pair("nullable(", ExerciseKind::Sets), std::pair("FIRST(", ExerciseKind::Sets),
        std::pair("FOLLOW(", ExerciseKind::Sets),   std::pair("closure ", ExerciseKind::Closure),
        std::pair("row ", ExerciseKind::Automaton), std::pair("merge ", ExerciseKind::Merge),
        std::pair("cell ", ExerciseKind::Table),    std::pair("step ", ExerciseKind::Drive),
        std::pair("handle ", ExerciseKind::Handle)};
    for (const auto& [beginning, kind] : beginnings)
        if (key.starts_with(beginning))
            return kind;
    return ExerciseKind::Classify;
}

Work workOfOneMethod(const nlohmann::json& document, Method method) {
    Work work;
    for (const auto& [key, text] : answersIn(document))
        work[{exerciseOfKey(key), method}][key] = text;
    return work;
}

Work workOfTasks(const nlohmann::json& document) {
    Work work;
    for (const auto& entry : document.at("tasks")) {
        const auto kind = withKey(allTaskKinds, entry.at("task").get<std::string>());
        if (!kind)
            throw FileError(message("it has a task that this version does not know"));
        const std::string input = hasInput(*kind) ? entry.at("input").get<std::string>() : std::string();
        work[{*kind, methodNamedIn(entry), input, entry.value("option", ""), entry.value("of", "")}].merge(
            answersIn(entry));
    }
    return work;
}

nlohmann::ordered_json taskEntry(const Task& task, const Answers& answers) {
    nlohmann::ordered_json entry{{"task", keyOf(task.kind)}, {"method", keyOf(task.method)}};
    if (hasInput(task.kind))
        entry["input"] = task.input;
    if (!task.option.empty())
        entry["option"] = task.option;
    if (!task.subject.empty())
        entry["of"] = task.subject;
    // Appended, since adding by key would search all the keys before it.
    nlohmann::ordered_json::object_t texts;
    for (const auto& [key, text] : answers)
        texts.emplace_back(key, text.toStdString());
    entry["answers"] = std::move(texts);
    return entry;
}

} // namespace

QByteArray writeAnswers(const AnswerFile& file) {
    using Json = nlohmann::ordered_json;
    Json document{
        {"parselens_answers", taskFormat}, {"student", file.student.toStdString()}, {"method", keyOf(file.method)}};
    const bool ofLesson = !file.lesson.isEmpty();
    Json lines = Json::array();
    for (const QString& line : (ofLesson ? file.lesson : file.grammar).trimmed().split(u'\n'))
        lines.push_back(line.toStdString());
    document[ofLesson ? "lesson" : "grammar"] = std::move(lines);
    document["tasks"] = Json::array();
    for (const auto& [task, answers] : file.work)
        document["tasks"].push_back(taskEntry(task, answers));
    constexpr int indent = 2;
    return QByteArray::fromStdString(
        document.dump(indent, ' ', /*ensure_ascii=*/false, Json::error_handler_t::replace) + '\n');
}

AnswerFile readAnswers(const QByteArray& bytes) {
    try {
        const nlohmann::json document = parseAnswerJson(bytes);
        if (!document.contains("parselens_answers"))
            throw FileError(message("it is no answer file"));
        const nlohmann::json& format = document.at("parselens_answers");
        if (format != oneMethodFormat && format != taskFormat)
            throw FileError(message("it has format %1, and this version reads formats 1 and 2", {format.dump()}));
        const Method method = methodNamedIn(document);
        AnswerFile file{QString::fromStdString(document.value("student", "")), method};
        file.ofOneMethod = format == oneMethodFormat;
        const bool ofLesson = !file.ofOneMethod && document.contains("lesson");
        QString& text = ofLesson ? file.lesson : file.grammar;
        for (const auto& line : document.at(ofLesson ? "lesson" : "grammar"))
            text += QString::fromStdString(line.get<std::string>()) + u'\n';
        file.work = file.ofOneMethod ? workOfOneMethod(document, method) : workOfTasks(document);
        return file;
    } catch (const nlohmann::json::parse_error& error) {
        throw FileError(message("it is damaged at byte %1", {groupedNumber(error.byte)}));
    } catch (const nlohmann::json::exception&) {
        throw FileError(message("it is damaged: its method, grammar or answers are missing or are not text"));
    }
}

void fillInInputs(AnswerFile& file, const AnalysisPtr& analysis) {
    if (!file.ofOneMethod)
        return;
    Work work;
    for (auto& [task, answers] : file.work)
        work[taskFor(analysis, task.method, task.kind)] = std::move(answers);
    file.work = std::move(work);
}

QString essenceOf(const Grammar& grammar) {
    WrittenGrammar written = grammar.written();
    written.title.clear();
    written.comments.clear();
    written.tokens.clear();
    written.places.clear();
    removeActions(written);
    // Answers are stored in the usual notation, and only `appel` has a say in that.
    written.notation = {};
    if (grammar.notation().has(StyleWord::Appel))
        written.notation.style = {StyleWord::Appel};
    for (WrittenRule& rule : written.rules)
        for (WrittenSymbol& symbol : rule.body)
            symbol.quoted = false;
    return QString::fromStdString(writePlain(written));
}

QString fingerprintOf(const Grammar& grammar) {
    constexpr qsizetype digits = 20;
    const WrittenGrammar& written = grammar.written();
    QCryptographicHash hash(QCryptographicHash::Sha256);
    // With its length, so that no two lists of words run together into the same text.
    const auto add = [&hash](const std::string& word) {
        hash.addData(QByteArray::fromStdString(std::to_string(word.size()) + ':' + word));
    };
    const auto addAll = [&add](const std::vector<WrittenSymbol>& symbols) {
        add(std::to_string(symbols.size()));
        for (const WrittenSymbol& symbol : symbols)
            add(symbol.name);
    };
    add(written.startName());
    add(written.notation.has(StyleWord::Appel) ? "appel" : "");
    add(written.augmented ? "augmented" : "");
    add(written.defaultPrecedence ? "" : "no-default-prec");
    for (const WrittenRule& rule : written.rules) {
        add(rule.head.name);
        addAll(rule.body);
        add(rule.endMarked ? "$" : "");
        add(rule.precedence ? rule.precedence->name : "");
    }
    for (const PrecedenceLevel& level : written.precedence) {
        add(directiveOf(level.associativity));
        addAll(level.symbols);
    }
    return QString::fromLatin1(hash.result().toHex().left(digits));
}

} // namespace parselens
