#pragma once

#include "ui/drawing/cards/state_card.h"
#include "ui/kit/widgets/spoken.h"

#include <QAbstractScrollArea>

#include <map>
#include <set>

namespace parselens {

/// The cards of all states: down the columns as in the textbook if all fit, and otherwise in rows. They are laid
/// out a block at a time as they come into sight, so millions of states cost no more than a screenful.
///
/// A block is 60 cards, and is taken to be as tall as the first until it is laid out. With 150 states and a first
/// block of height 900, the blocks start at 0, 900 and 1800. If the second proves to be 1000, the third moves to
/// 1900.
class CardWall : public QAbstractScrollArea, public Spoken {
    Q_OBJECT

public:
    CardWall();

    void setTable(AnalysisPtr analysis, Method method);
    void setKernelsOnly(bool kernelsOnly);
    void setSpotlight(const Spotlight& spotlight);

    /// In the viewport's pixels.
    QRectF rectOf(StateId state);
    QRect headingOf(StateId state);
    std::optional<StateId> stateAt(QPoint point);

    int spokenCount() const override { return table_ ? static_cast<int>(table_->automaton().size()) : 0; }
    Part spokenPart(int index) const override;

Q_SIGNALS:
    void picked(const parselens::Subject& subject);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Placed {
        StateCard card;
        QRectF rect;
    };

    struct Block {
        std::vector<Placed> cards;
        qreal height = 0;
    };

    StateCard cardFor(StateId state, StateCard::Shape shape) const;
    Block layOut(std::size_t index) const;
    void arrangeInRows(Block& block) const;
    bool arrangeInColumns(Block& block) const;
    qreal leftOf(std::size_t column) const;
    const Block& block(std::size_t index);
    void chooseColumns(qreal zoom, qreal cardWidth);
    qreal measureWidestCard() const;
    void chooseZoom();
    void arrange();
    void updateRange();
    void reveal(StateId state);
    qreal scrolled() const;
    std::size_t blockAt(qreal y) const;
    /// The card under a point of the viewport, and the point within it.
    std::pair<const StateCard*, QPointF> cardAt(QPointF point);
    void pickNextState(int direction);
    void pickNextItem(StateId state, int direction);

    AnalysisPtr analysis_;
    const LrTable* table_ = nullptr;
    CoreFamilies families_;
    bool kernelsOnly_ = false;
    std::set<StateId> expanded_;
    Spotlight spotlight_;

    std::optional<qreal> widestCard_;
    qreal zoom_ = 1;
    std::size_t columns_ = 1;
    qreal cardWidth_ = 0;
    /// Where each block starts, and where the last ends. A block not yet laid out has a guessed height.
    std::vector<qreal> tops_{0};
    std::map<std::size_t, Block> blocks_;
};

} // namespace parselens
