#include "ui/layout/layout_process.h"

#include "ui/layout/layout_server.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QProcess>
#include <QScopeGuard>

namespace parselens {

std::optional<GraphLayout> layOutInChildProcess(const Graph& graph, std::chrono::milliseconds deadline, const Limits& limits) {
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
    child.start(QCoreApplication::applicationFilePath(), {QString::fromLatin1(layoutServerArgument)});
    if (!child.waitForStarted())
        return std::nullopt;
    child.write(request);
    child.closeWriteChannel();
    for (const QDeadlineTimer timer(deadline); child.state() != QProcess::NotRunning; child.waitForFinished(pollMilliseconds)) {
        limits.checkCancelled();
        if (timer.hasExpired())
            return std::nullopt;
    }

    GraphLayout layout;
    QDataStream answer(child.readAllStandardOutput());
    answer >> layout;
    const bool complete = layout.centres.size() == graph.boxes.size() && layout.routes.size() == graph.edges.size();
    return answer.status() == QDataStream::Ok && complete ? std::optional(layout) : std::nullopt;
}

} // namespace parselens
