#pragma once

#include "core/theory/analysis/merges.h"
#include "ui/drawing/cards/state_card.h"
#include "ui/kit/widgets/spoken.h"

#include <QWidget>

namespace parselens {

/// Each merge as a sum of cards: LR(1) states, and the LALR(1) state that they become.
class MergeWall : public QWidget, public Spoken {
    Q_OBJECT

public:
    static constexpr Method beforeMerging = Method::Lr1;
    static constexpr Method afterMerging = Method::Lalr;

    MergeWall();

    void setMerges(const Analysis& analysis, const std::vector<Merge>& merges);
    void setSpotlights(const Spotlight& before, const Spotlight& after);
    std::size_t sumCount() const { return sums_.size(); }
    /// Shows one sum, as large as fits; or without an index, all of them, as high as that takes.
    void showAlone(std::optional<std::size_t> index);

    int heightForWidth(int width) const override;

    int spokenCount() const override { return static_cast<int>(shownSums().size()); }
    Part spokenPart(int index) const override {
        return {QString::fromStdString(shownSums()[index].caption.plain())};
    }

Q_SIGNALS:
    void picked(parselens::Method method, const parselens::Subject& subject);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    struct Sum {
        StyledText caption;
        /// The last is the merged state.
        std::vector<StateCard> cards{};
        /// Some of the members have no card.
        bool abridged = false;

        const char* signBefore(const StateCard& card) const;
    };

    /// `family` chooses the cards' colour.
    static Sum sumOf(const Analysis& analysis, const Merge& merge, std::size_t family);
    std::span<const Sum> shownSums() const;
    /// For showing all the sums.
    qreal zoomFor(int width) const;
    qreal zoom() const;
    qreal heightAt(int width, qreal zoom) const;
    /// Calls `caption(layout, top left)` and `card(card, top left, sign before it, method)`; returns the height.
    template <class OnCaption, class OnCard>
    qreal flow(qreal width, OnCaption onCaption, OnCard onCard) const;

    std::vector<Sum> sums_;
    std::optional<std::size_t> alone_;
    Spotlight spotlightBefore_;
    Spotlight spotlightAfter_;
};

} // namespace parselens
