#include "tests/support/suites.h"

#include <QFileInfo>
#include <QTest>

#include <map>

namespace parselens::test {
namespace {

std::map<QString, SuiteMaker>& suites() {
    static std::map<QString, SuiteMaker> all;
    return all;
}

} // namespace

bool registerSuite(const char* file, SuiteMaker make) {
    return suites().emplace(QFileInfo(file).fileName().remove("_test.cpp"), std::move(make)).second;
}

int runSuites(const QStringList& arguments) {
    if (arguments.size() > 1) {
        const auto suite = suites().find(arguments[1]);
        return suite == suites().end() ? EXIT_FAILURE : QTest::qExec(suite->second().get(), arguments.mid(1));
    }
    int failed = 0;
    for (const auto& [name, make] : suites())
        failed += QTest::qExec(make().get(), arguments) == 0 ? 0 : 1;
    return failed;
}

} // namespace parselens::test
