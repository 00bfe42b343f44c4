#include "ui/drawing/graphviz/layout_process.h"

#include "ui/drawing/graphviz/layout_server.h"
#include "ui/drawing/graphviz/layout_stream.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QProcess>
#include <QScopeGuard>

namespace parselens {

std::optional<GraphLayout> layOutInChildProcess(const Graph& graph, std::chrono::milliseconds deadline,
                                                const Limits& limits) {
    constexpr int pollMilliseconds = 20;
    QByteArray request;
    QDataStream requestStream(&request, QIODevice::WriteOnly);
    requestStream << graph;

    QProcess child;
    const auto reap = qScopeGuard([&] {
        child.kill();
        child.waitForFinished();
    });
    child.setStandardErrorFile(QProcess::nullDevice());
    // In the relocatable archive the running executable is the loader, and a script knows how to start this one.
    const QString program = qEnvironmentVariable("PARSELENS_LAUNCHER", QCoreApplication::applicationFilePath());
    child.start(program, {QString::fromLatin1(layoutServerArgument)});
    if (!child.waitForStarted())
        return std::nullopt;
    child.write(request);
    child.closeWriteChannel();
    const QDeadlineTimer timer(deadline);
    while (child.state() != QProcess::NotRunning && !timer.hasExpired()) {
        limits.checkCancelled();
        child.waitForFinished(pollMilliseconds);
    }

    GraphLayout layout;
    QList<EdgeRoute> routes;
    QDataStream answer(child.readAllStandardOutput());
    answer >> layout.boxes >> routes;
    if (answer.status() != QDataStream::Ok || layout.boxes.size() != graph.boxes.size() ||
        routes.size() != graph.edges.size())
        return std::nullopt;
    layout.routes = {routes.begin(), routes.end()};
    return layout;
}

} // namespace parselens
