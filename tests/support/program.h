#pragma once

#include <QJsonDocument>
#include <QStringList>

namespace parselens::test {

struct Finished {
    /// -1 after a crash.
    int code;
    QString out;
    QString err;

    QJsonDocument json() const { return QJsonDocument::fromJson(out.toUtf8()); }
};

/// Runs a program to its end, with no display.
Finished runProgram(const QString& program, const QStringList& arguments, const QString& input = {});

} // namespace parselens::test
