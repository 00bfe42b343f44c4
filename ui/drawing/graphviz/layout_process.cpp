#include "ui/drawing/graphviz/layout_process.h"

#include "ui/drawing/graphviz/layout_server.h"
#include "ui/drawing/graphviz/layout_stream.h"

#include <QCoreApplication>
#include <QDeadlineTimer>

namespace parselens {

LayoutProcess::LayoutProcess() {
    child_.setStandardErrorFile(QProcess::nullDevice());
    // In the relocatable archive the running executable is the loader, and a script knows how to start this one.
    const QString program = qEnvironmentVariable("PARSELENS_LAUNCHER", QCoreApplication::applicationFilePath());
    child_.start(program, {QString::fromLatin1(layoutServerArgument)});
}

LayoutProcess::~LayoutProcess() {
    child_.kill();
    child_.waitForFinished();
}

std::optional<GraphLayout> LayoutProcess::layOut(const Graph& graph, std::chrono::milliseconds deadline,
                                                 const Limits& limits) {
    constexpr int pollMilliseconds = 20;
    QByteArray request;
    QDataStream requestStream(&request, QIODevice::WriteOnly);
    requestStream << graph;

    if (!child_.waitForStarted())
        return std::nullopt;
    child_.write(request);
    child_.closeWriteChannel();
    const QDeadlineTimer timer(deadline);
    while (child_.state() != QProcess::NotRunning && !timer.hasExpired()) {
        limits.checkCancelled();
        child_.waitForFinished(pollMilliseconds);
    }

    GraphLayout layout;
    QList<EdgeRoute> routes;
    QDataStream answer(child_.readAllStandardOutput());
    answer >> layout.boxes >> routes;
    if (answer.status() != QDataStream::Ok || layout.boxes.size() != graph.boxes.size() ||
        routes.size() != graph.edges.size())
        return std::nullopt;
    layout.routes = {routes.begin(), routes.end()};
    return layout;
}

} // namespace parselens
