// ThreadSanitizer cannot see into a packaged Qt, and takes each hand-over between threads there for a race. The
// linker sends these three calls here, so that it is told of the order that Qt promises.

#include <QFutureInterface>
#include <QThreadPool>

#include <functional>

void publish(void* token) asm("__tsan_release");
void receive(void* token) asm("__tsan_acquire");

void startInQt(QThreadPool* pool, QRunnable* job, int priority) asm("__real__ZN11QThreadPool5startEP9QRunnablei");
bool letGoInQt(QFutureInterfaceBase* future) asm("__real__ZNK20QFutureInterfaceBase6derefTEv");

void startRunnable(QThreadPool* pool, QRunnable* job,
                   int priority) asm("__wrap__ZN11QThreadPool5startEP9QRunnablei");
void startFunction(QThreadPool* pool, std::function<void()> job,
                   int priority) asm("__wrap__ZN11QThreadPool5startESt8functionIFvvEEi");
bool letGo(QFutureInterfaceBase* future) asm("__wrap__ZNK20QFutureInterfaceBase6derefTEv");

namespace {

class HandedOver : public QRunnable {
public:
    explicit HandedOver(std::function<void()> job) : job_(std::move(job)) {}

    void run() override {
        receive(this);
        job_();
    }

private:
    std::function<void()> job_;
};

} // namespace

/// A job sees all that was done before it was started.
void startFunction(QThreadPool* pool, std::function<void()> job, int priority) {
    auto* handedOver = new HandedOver(std::move(job));
    publish(handedOver);
    startInQt(pool, handedOver, priority);
}

void startRunnable(QThreadPool* pool, QRunnable* job, int priority) {
    const auto runOnce = [job] {
        const std::unique_ptr<QRunnable> owned(job->autoDelete() ? job : nullptr);
        job->run();
    };
    startFunction(pool, runOnce, priority);
}

/// The last to let go of a future sees all that the others did with it.
bool letGo(QFutureInterfaceBase* future) {
    void* results = &future->resultStoreBase();
    publish(results);
    const bool othersHoldIt = letGoInQt(future);
    if (!othersHoldIt)
        receive(results);
    return othersHoldIt;
}
