#pragma once

#include <QObject>

#include <functional>
#include <memory>

namespace parselens::test {

using SuiteMaker = std::function<std::unique_ptr<QObject>()>;

/// The suite is known by its file's name, less `_test.cpp`.
bool registerSuite(const char* file, SuiteMaker make);

/// Runs the suite that the first argument names, passing on the others to Qt Test; with none, runs them all.
int runSuites(const QStringList& arguments);

} // namespace parselens::test

#define PARSELENS_SUITE(Class)                                                                                     \
    const bool registered##Class =                                                                                 \
        ::parselens::test::registerSuite(__FILE__, [] { return std::unique_ptr<QObject>(new (Class)); })
