#pragma once

#include "ui/web/cuts.h"
#include "ui/web/parts.h"
#include "ui/web/reasons.h"

#include <set>

namespace parselens {

/// One grammar on a web page, with the parts of it that have found room. Asking for a part again does nothing.
class Exhibit {
public:
    /// Builds the tables that are missing: that of `method` within `limits`, and the others if they are small.
    /// With `tasks`, it has no verdicts and few reasons, since those would be solutions.
    Exhibit(Pool& pool, Cuts& cuts, const Analysis& analysis, Method method, std::vector<LessonTask> tasks,
            const Limits& limits);

    Method method() const { return method_; }
    bool hasTasks() const { return !tasks_.empty(); }
    /// Of a real language, for which only `method` is worked out beyond its verdict.
    bool isLarge() const;
    bool isPageFull() const;

    void addRules(Method method);
    void addVerdicts();
    /// The part that the scene shows.
    void add(const Scene& scene);
    /// For each of its inputs.
    void addTraces(Method method, Strategy strategy);
    void addLocksteps();
    /// Returns whether any were added, which may have asked for more.
    bool addReasons(Method method, ReasonKind kind);
    /// 0 if there is no room.
    PoolId addTask(const LessonPage& page, const LessonTask& task);

    /// The scene as the script takes it.
    QJsonObject describe(const Scene& scene);
    QJsonObject json() const;

private:
    struct PartName {
        /// As the script asks for it, such as "table/slr".
        QStringList key;
        std::string description;
        std::optional<Method> method{};
        std::vector<Method> needs{};
    };

    /// Takes back all that `make` has packed if it does not fit.
    bool attempt(const std::function<void()>& make);
    void addPart(const PartName& name, const std::function<QJsonObject()>& make);
    void addPart(const PartName& name, const std::function<QJsonObject(Fullness)>& make);
    void addTrace(Method method, const QString& input, Strategy strategy);
    void addComparison(ComparePart part, const QString& input, const std::vector<Method>& chosen);
    void addConstruction(ConstructionKind kind, Method method);
    int indexOfInput(const QString& input);
    bool isRejected(Method method, const QString& input) const;

    Cuts* cuts_;
    Packer packer_;
    Method method_;
    std::vector<LessonTask> tasks_;
    QStringList inputs_;
    /// 0 for a part that was left out.
    QJsonObject parts_;
    Reasons reasons_;
    std::set<std::pair<Method, ReasonKind>> reasonsLeftOut_;
};

} // namespace parselens
