#pragma once

#include "ui/export/slides/stage.h"

namespace parselens {

/// The slides of one page, to which its view adds what it has to show. The page's words go beside the first such
/// thing if there is room, and on a slide of their own before it if not.
class PageSlides {
public:
    /// Something that is shown step by step.
    struct Steps {
        std::size_t count;
        /// Unset for a view that arranges itself in a wide room.
        std::optional<QSizeF> size;
        std::function<StyledText(std::size_t step)> narration;
        /// Given the room and the steps that get a slide, it returns what each of them shows.
        std::function<std::function<SlideParts(std::size_t step)>(const QRectF&, const std::vector<std::size_t>&)>
            arrange;
    };

    struct Stepping {
        /// From 0.
        std::size_t first = 0;
        std::size_t mostSlides = SIZE_MAX;
    };

    /// `analysis` may be null.
    PageSlides(std::string title, Prose words, const AnalysisPtr& analysis, AddedRule added, Stepping stepping);

    /// For a view that needs their room more.
    void leaveOutRules() { corner_.clear(); }
    /// For a view of this size, or with none for one that wants a wide room.
    Stage stage(std::optional<QSizeF> size);
    void add(const Stage& stage, const SlideParts& shown, const StyledText& note = {});
    /// In as many pieces as it takes to be legible. Of one that would take too many, the cursor's neighbourhood.
    void addSheet(const SheetPtr& sheet, std::optional<SheetPosition> cursor = {});
    void addSteps(const Steps& steps);

    /// Adds to the words that are yet to be shown.
    void say(const StyledText& text);
    bool hasWords() const { return !words_.empty(); }
    /// Puts those words on slides of their own.
    void flushWords();

    std::vector<SlideRun> finish();

private:
    void addSlide(SlideParts parts);

    std::string title_;
    Prose words_;
    /// Those that go beside the view.
    Prose staged_;
    std::vector<StyledText> rules_;
    /// The same, or none if they are too many for a corner.
    std::vector<StyledText> corner_;
    Stepping stepping_;
    std::vector<SlideRun> runs_;
};

} // namespace parselens
