#include "ui/window/export_jobs.h"

#include "ui/kit/widgets/banner.h"

#include <QFileInfo>
#include <QTimer>

namespace parselens {

ExportJobs::ExportJobs(Banner& banner, QWidget& window) : QObject(&window), banner_(banner), window_(window) {}

Worker* ExportJobs::add(const Job& job) {
    // A quick export is over before the offer to cancel it would appear.
    constexpr int delayMilliseconds = 400;
    // Whoever starts another export is still at work.
    closing_ = false;
    if (running_.empty())
        news_.clear();
    const auto same =
        std::find_if(running_.begin(), running_.end(), [&](const auto& entry) { return entry.first == job; });
    if (same != running_.end())
        remove(same->second);

    auto* worker = new Worker(this);
    running_.emplace_back(job, worker);
    // The window has said why.
    connect(worker, &Worker::failed, this, [this, worker] {
        remove(worker);
        report({false, banner_.text()});
    });
    QTimer::singleShot(delayMilliseconds, worker, [this, worker] {
        if (worker->isBusy())
            showState();
    });
    return worker;
}

void ExportJobs::remove(Worker* worker) {
    std::erase_if(running_, [worker](const auto& entry) { return entry.second == worker; });
    worker->cancel();
    worker->deleteLater();
}

void ExportJobs::report(const Outcome& outcome) {
    if (!outcome.text.isEmpty())
        news_ << outcome.text;
    // A failure must be seen.
    if (!outcome.succeeded)
        closing_ = false;
    showState();
    if (closing_ && awaited().isEmpty()) {
        closing_ = false;
        window_.close();
    }
}

void ExportJobs::cancelAll() {
    while (!running_.empty())
        remove(running_.back().second);
    report({false, tr("The export was cancelled.")});
}

QStringList ExportJobs::awaited() const {
    QStringList names;
    for (const auto& [job, worker] : running_) {
        if (job.target == Target::File)
            names << QFileInfo(job.path).fileName();
        else if (job.target == Target::Printer)
            names << tr("the printout");
    }
    return names;
}

bool ExportJobs::mayClose() {
    if (awaited().isEmpty())
        return true;
    closing_ = true;
    showState();
    return false;
}

void ExportJobs::showState() {
    QStringList lines = news_;
    std::vector<Offer> offers;
    const QString names = awaited().join(u", ");
    if (closing_ && !names.isEmpty()) {
        lines << tr("The window will close after finishing %1.").arg(names);
        offers.push_back({tr("Stay open"), [this] {
                              closing_ = false;
                              showState();
                          }});
        offers.push_back({tr("Close without it"), [this] {
                              cancelAll();
                              window_.close();
                          }});
    } else if (!running_.empty()) {
        lines << tr("Preparing %1…").arg(names.isEmpty() ? tr("the copy") : names);
        offers.push_back({tr("Cancel"), [this] { cancelAll(); }});
    }
    if (lines.isEmpty())
        banner_.hide();
    else if (offers.empty())
        banner_.announcePassing(lines.join(u'\n'));
    else
        banner_.announce(lines.join(u'\n'), offers);
}

} // namespace parselens
