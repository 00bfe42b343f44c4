#pragma once

#include "core/teach/lessons/view_kind.h"
#include "core/teach/steps/construction.h"

#include <QString>

namespace parselens {

/// The pages of Compare.
enum class ComparePart { Tables, Merging, Traces, Classes };

inline constexpr std::array allCompareParts{ComparePart::Tables, ComparePart::Merging, ComparePart::Traces,
                                            ComparePart::Classes};

constexpr const char* keyOf(ComparePart part) {
    return std::array{"tables", "merging", "traces", "classes"}[static_cast<std::size_t>(part)];
}

/// What is on the screen, as the window's options say it.
struct Scene {
    ViewKind view = ViewKind::Sets;
    Method method = defaultMethod;
    /// For Build.
    ConstructionKind construction = ConstructionKind::Lr0States;
    /// For Compare.
    ComparePart part = ComparePart::Tables;
    /// Unset for the grammar's own first input.
    std::optional<QString> input{};
    Strategy strategy = Strategy::Table;
    TraceNotation notation = TraceNotation::Symbols;
    TraceAids aids{};
    /// Where stepping begins, from 1.
    std::optional<std::size_t> step{};
    /// By the number with which it is shown.
    std::optional<std::size_t> state{};
    /// The methods that Compare shows; with none, it chooses them.
    std::vector<Method> compared{};

    /// `step`, counted from 0.
    std::size_t stepIndex() const { return std::max<std::size_t>(step.value_or(1), 1) - 1; }

    bool operator==(const Scene&) const = default;
};

/// `method` holds unless the options name one. Throws OptionError.
Scene readScene(QStringView text, Method method = defaultMethod);

/// One line that reads back as the same scene, less what its view has no use for.
QString writeScene(const Scene& scene);

} // namespace parselens
