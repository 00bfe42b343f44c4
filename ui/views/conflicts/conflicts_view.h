#pragma once

#include "core/teach/conflicts/survey.h"
#include "ui/views/shared/view.h"

class QStackedWidget;
class QToolButton;

namespace parselens {

class Card;
class ConflictDetail;
class Notice;
class SheetView;
class Worker;

/// The conflicts as a handful of problems, with one of them explained in full.
class ConflictsView : public View {
    Q_OBJECT

public:
    explicit ConflictsView(Document& document);

    std::vector<Exportable> exportables() const override;
    void stage(const Scene& scene) override;
    void describe(Scene& scene) const override;
    bool advance(int direction) override;

protected:
    void rebuild() override;
    void markSelection() override;
    void copyContent() override;

private:
    void showUnfinished();
    void showClean();
    void showSearching();
    void open(std::size_t conflict);
    void fillList();
    const Problem& openProblem() const;
    /// The open conflict's place among the members of its problem.
    std::ptrdiff_t placeInProblem() const;
    void selectConflict(std::size_t conflict);
    /// The conflicts that a clicker goes through.
    std::vector<std::size_t> walk() const;
    void openScene(const Scene& scene);
    void stepCell(int direction);
    void offerCells();

    Worker* worker_;
    QStackedWidget* pages_;
    Notice* notice_;
    SheetView* list_;
    Card* listCard_;
    ConflictDetail* detail_;
    QToolButton* cells_;
    QWidget* cellTools_;
    std::shared_ptr<const ConflictSurvey> survey_;
    std::optional<std::size_t> open_;
    /// It waits for the survey.
    std::optional<Scene> staged_;
};

} // namespace parselens
