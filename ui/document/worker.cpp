#include "ui/document/worker.h"

#include <QCoreApplication>
#include <QFutureWatcher>
#include <QtConcurrentRun>

namespace parselens {
namespace {

/// All live on the interface thread. They are few, while a window has thousands of descendants to search.
QList<const Worker*>& livingWorkers() {
    static QList<const Worker*> workers;
    return workers;
}

bool descendsFrom(const QObject* object, const QObject& ancestor) {
    while (object && object != &ancestor)
        object = object->parent();
    return object != nullptr;
}

} // namespace

Worker::Worker(QObject* parent) : QObject(parent) {
    livingWorkers().append(this);
    // Some jobs only wait for a child process, and none should queue behind a long build.
    constexpr int leastThreads = 8;
    QThreadPool& pool = *QThreadPool::globalInstance();
    pool.setMaxThreadCount(std::max(leastThreads, pool.maxThreadCount()));
}

Worker::~Worker() {
    livingWorkers().removeOne(this);
    cancel();
}

void Worker::cancel() {
    if (!progress_)
        return;
    progress_->cancelled = true;
    progress_ = nullptr;
}

void Worker::start(std::function<Delivery(const Limits&)> job) {
    cancel();
    progress_ = std::make_shared<Progress>();
    auto* watcher = new QFutureWatcher<Delivery>(this);
    connect(watcher, &QFutureWatcherBase::finished, this, [this, watcher, own = progress_] {
        watcher->deleteLater();
        if (own != progress_)
            return;
        progress_ = nullptr;
        if (own->cancelled) {
            Q_EMIT interrupted();
            return;
        }
        const Delivery deliver = watcher->result();
        deliver();
    });
    watcher->setFuture(
        QtConcurrent::run([this, job = std::move(job), limits = Limits{.progress = progress_}]() -> Delivery {
            try {
                limits.checkCancelled();
                return job(limits);
            } catch (const Cancelled&) {
                return {};
            } catch (const std::bad_alloc&) {
                return [this] { fail(tr("there is not enough memory")); };
            } catch (const std::exception& fault) {
                return [this, what = QString::fromUtf8(fault.what())] {
                    fail(tr("an internal error occurred (%1)").arg(what));
                };
            }
        }));
}

void Worker::fail(const QString& reason) {
    FailureEvent event(reason);
    for (QObject* owner = parent(); owner; owner = owner->parent())
        QCoreApplication::sendEvent(owner, &event);
    Q_EMIT failed();
}

bool Worker::anyBusy(const QObject& owner) {
    return std::any_of(livingWorkers().cbegin(), livingWorkers().cend(),
                       [&](const Worker* worker) { return worker->isBusy() && descendsFrom(worker, owner); });
}

} // namespace parselens
