#pragma once

#include "core/teach/lessons/lesson.h"
#include "core/teach/practice/generator.h"

namespace parselens {

/// A lecturer's lesson, and the copies of it that students get.
class Assignment {
public:
    /// Without a secret there are no variants.
    Assignment(QString text, QString secret);

    const Lesson& lesson() const { return lesson_; }
    /// The numbers of the tasks whose grammar differs from student to student.
    const std::vector<std::size_t>& variedTasks() const { return variedTasks_; }

    /// With its solutions. The same student and secret always give the same.
    QString variantFor(const QString& student) const;
    /// With examples in place of the solutions. An empty name gives the copy for everyone.
    QString copyFor(const QString& student) const;
    /// Writes a copy for each student into the folder, and returns a clause on what it did. Throws FileError.
    std::string handOut(const QStringList& students, const QString& folder) const;

private:
    struct VariedGrammar {
        SourceSpan span;
        LikeGrammars grammars;
    };

    void findVariedGrammars();

    QString text_;
    QString secret_;
    Lesson lesson_;
    std::vector<VariedGrammar> varied_;
    std::vector<std::size_t> variedTasks_;
};

/// A clause. Empty if the lesson has tasks and no mistake, which might cost one or show a solution.
std::string whyNoAssignment(const Lesson& lesson);

/// Some task of it has examples, but no solution to mark by.
bool isStudentsCopy(const Lesson& lesson);

/// A name a line, each once.
QStringList studentsIn(const QString& text);

/// Where `Assignment::handOut` writes.
QStringList pathsOfCopies(const QStringList& students, const QString& folder);

/// For each name one that any file system takes, with no ending and no two alike.
QStringList fileNamesFor(const QStringList& names);

} // namespace parselens
