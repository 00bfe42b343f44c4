#include "core/teach/assignments/assignment.h"

#include "core/base/message.h"
#include "core/base/text_file.h"
#include "core/teach/assignments/examples.h"
#include "core/teach/lessons/blocks.h"

#include <QDir>
#include <QMessageAuthenticationCode>
#include <QRegularExpression>
#include <QSet>
#include <QtEndian>

namespace parselens {
namespace {

/// Whether the page would make as much sense with any other grammar of the class.
bool suitsAnyGrammar(const LessonPage& page) {
    const auto isOpen = [](const LessonTask& task) {
        return !task.fixed && !task.input && task.kind != ExerciseKind::Evaluate &&
               (isTableToFill(task.kind) || task.kind == ExerciseKind::Derive);
    };
    return !page.scene && std::all_of(page.tasks.begin(), page.tasks.end(), isOpen);
}

/// No one who lacks the secret can tell it from the grammar, or another student's from their own.
std::uint32_t seedOfVariant(const QString& secret, const QString& student, std::size_t grammar) {
    const QByteArray name = QByteArray::number(static_cast<qulonglong>(grammar)) + ' ' + student.toUtf8();
    const QByteArray code = QMessageAuthenticationCode::hash(name, secret.toUtf8(), QCryptographicHash::Sha256);
    return qFromBigEndian<quint32>(code.constData());
}

QString withoutSolutions(QString text) {
    const Lesson lesson = readLesson(text);
    std::vector<MarkdownBlock> blocks = splitMarkdown(text);
    // From the end, so that the places of the others hold.
    std::reverse(blocks.begin(), blocks.end());
    for (const MarkdownBlock& block : blocks) {
        if (block.role != BlockRole::Solution)
            continue;
        const auto page = std::find_if(lesson.pages.begin(), lesson.pages.end(), [&](const LessonPage& each) {
            return each.span.begin <= block.whole.begin && block.whole.begin < each.span.end;
        });
        const bool needsExamples = page != lesson.pages.end() && page->solution && page->examples.empty();
        text.replace(block.whole.begin, block.whole.length(),
                     needsExamples ? fencedBlock(QLatin1String(keyOf(BlockRole::Examples)),
                                                 writeExamples(examplesOf(*page->solution)))
                                   : QString());
    }
    return text;
}

QString addressedTo(QString text, const QString& student) {
    const QString line = u"student: "_qs + student + u'\n';
    const std::vector<MarkdownBlock> blocks = splitMarkdown(text);
    if (blocks.empty() || blocks.front().kind != MarkdownBlock::Kind::FrontMatter)
        return u"---\n"_qs + line + u"---\n"_qs + text;
    // Last, since that is the one that counts.
    return text.insert(text.lastIndexOf(u'\n', blocks.front().whole.end - 2) + 1, line);
}

} // namespace

Assignment::Assignment(QString text, QString secret)
    : text_(std::move(text)), secret_(std::move(secret)), lesson_(readLesson(text_)) {
    if (!secret_.isEmpty())
        findVariedGrammars();
}

void Assignment::findVariedGrammars() {
    const std::vector<LessonPage>& pages = lesson_.pages;
    std::vector<std::shared_ptr<const LessonGrammar>> grammars;
    for (const LessonPage& page : pages)
        if (page.grammar && !page.tasks.empty() && (grammars.empty() || grammars.back() != page.grammar))
            grammars.push_back(page.grammar);
    for (const auto& grammar : grammars) {
        std::vector<LessonTask> tasks;
        bool varies = grammar->ending.isEmpty();
        for (const LessonPage& page : pages) {
            if (page.grammar == grammar) {
                varies = varies && suitsAnyGrammar(page);
                tasks.insert(tasks.end(), page.tasks.begin(), page.tasks.end());
            }
        }
        const AnalysisPtr model = varies ? analyseForPractice(grammar->text) : nullptr;
        if (!model || !canPractise(*model))
            continue;
        const auto isTopDownTask = [](const LessonTask& task) { return isTopDown(task.method); };
        const auto needsNoMethod = [](const LessonTask& task) { return task.kind == ExerciseKind::Sets; };
        const bool topDown = model->inClass(Method::Ll1) && (std::ranges::any_of(tasks, isTopDownTask) ||
                                                             std::ranges::all_of(tasks, needsNoMethod));
        varied_.push_back(
            {grammar->span, LikeGrammars(topDown ? Method::Ll1 : model->weakestLrClass(), model.get())});
        for (const LessonTask& task : tasks)
            variedTasks_.push_back(task.number);
    }
}

QString Assignment::variantFor(const QString& student) const {
    QString text = text_;
    if (student.isEmpty())
        return text;
    for (std::size_t index = varied_.size(); index-- > 0;)
        text.replace(varied_[index].span.begin, varied_[index].span.length(),
                     varied_[index].grammars.generate(seedOfVariant(secret_, student, index)).trimmed());
    return text;
}

QString Assignment::copyFor(const QString& student) const {
    const QString text = withoutSolutions(variantFor(student));
    return student.isEmpty() ? text : addressedTo(text, student);
}

std::string Assignment::handOut(const QStringList& students, const QString& folder) const {
    makeFolder(folder);
    const QStringList paths = pathsOfCopies(students, folder);
    for (qsizetype index = 0; index < students.size(); ++index)
        writeBytes(paths[index], copyFor(students[index]).toUtf8());
    std::vector<StyledText> numbers;
    for (const std::size_t number : variedTasks_)
        numbers.emplace_back(std::to_string(number));
    const std::string written = counted(static_cast<std::size_t>(students.size()), "1 copy is", "%1 copies are");
    if (numbers.empty())
        return message("%1 in %2. Everyone gets the same questions: these tasks cannot be varied",
                       {written, folder.toStdString()});
    return message(numbers.size() == 1 ? "%1 in %2. The grammar varies in task %3"
                                       : "%1 in %2. The grammar varies in tasks %3",
                   {written, folder.toStdString(), listing(numbers).plain()});
}

std::string whyNoAssignment(const Lesson& lesson) {
    const auto isError = [](const Diagnostic& diagnostic) { return diagnostic.severity == Severity::Error; };
    if (std::any_of(lesson.diagnostics.begin(), lesson.diagnostics.end(), isError))
        return message("the lesson has mistakes; mend them first");
    const auto hasTasks = [](const LessonPage& page) { return !page.tasks.empty(); };
    return std::any_of(lesson.pages.begin(), lesson.pages.end(), hasTasks)
               ? ""
               : message("the lesson has no task; open Practice, and add it to the lesson");
}

bool isStudentsCopy(const Lesson& lesson) {
    return std::any_of(lesson.pages.begin(), lesson.pages.end(),
                       [](const LessonPage& page) { return !page.solution && !page.examples.empty(); });
}

QStringList studentsIn(const QString& text) {
    QStringList students;
    for (const QString& line : text.split(u'\n'))
        if (!line.trimmed().isEmpty())
            students << line.simplified();
    students.removeDuplicates();
    return students;
}

QStringList pathsOfCopies(const QStringList& students, const QString& folder) {
    QStringList paths;
    for (const QString& name : fileNamesFor(students))
        paths << QDir(folder).filePath(name + u".lesson"_qs);
    return paths;
}

QStringList fileNamesFor(const QStringList& names) {
    constexpr qsizetype longest = 60;
    static const QRegularExpression unsafe(uR"([^\pL\pN_@]+)"_qs, QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression ends(u"^-|-$"_qs);
    QStringList files;
    // Windows and macOS do not tell capitals apart, and Windows keeps some names for its devices.
    QSet<QString> taken{{}, u"con"_qs, u"prn"_qs, u"aux"_qs, u"nul"_qs};
    for (const QString& name : names) {
        const QString stem = name.left(longest).replace(unsafe, u"-"_qs).remove(ends);
        QString file = stem;
        for (int number = 2; taken.contains(file.toLower()); ++number)
            file = stem + u'_' + QString::number(number);
        taken.insert(file.toLower());
        files << file;
    }
    return files;
}

} // namespace parselens
