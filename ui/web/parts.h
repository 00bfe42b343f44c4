#pragma once

#include "core/teach/lessons/lesson.h"
#include "core/teach/lessons/posed_task.h"
#include "ui/web/packer.h"

namespace parselens {

// A part is what one view shows under one method; the script of that view's name in resources/web reads it.
// The methods that a part is about must be built. Each of these may throw TooLargeForPage.

/// A part that does not fit whole is tried again in brief.
enum class Fullness { Whole, Brief };

/// The member of a part that says how it was shortened.
inline constexpr QStringView partNote = u"note";

QJsonObject verdictPart(Packer& packer, Method method);
QJsonObject rulesPart(Packer& packer, Method method, Fullness fullness);
QJsonObject setsPart(Packer& packer, Method method, Fullness fullness);
QJsonObject tablePart(Packer& packer, Method method, Fullness fullness);
QJsonObject statesPart(Packer& packer, Method method, Fullness fullness);
QJsonObject automatonPart(Packer& packer, Method method);
QJsonObject conflictsPart(Packer& packer, Method method, Fullness fullness);
QJsonObject buildPart(Packer& packer, ConstructionKind kind, Method method);

/// With none `chosen`, this and the lockstep show every method that is built.
QJsonObject comparedTablesPart(Packer& packer, const std::vector<Method>& chosen);
QJsonObject mergingPart(Packer& packer);
QJsonObject lockstepPart(Packer& packer, const QString& input, const std::vector<Method>& chosen);
QJsonObject classesPart(Packer& packer);

QJsonObject tracePart(Packer& packer, Method method, const QString& input, Strategy strategy, Fullness fullness);
/// What the parser goes by, where that is not its plain table.
QJsonObject guidePart(Packer& packer, Method method, Strategy strategy);

/// The question alone. `others` are all the tasks on this grammar, whose answers it must not give away.
QJsonObject taskPart(Packer& packer, const PosedTask& task, const std::vector<LessonTask>& others);
/// Its words alone, which need no grammar.
QJsonObject questionPart(Pool& pool, const PosedTask& task);

} // namespace parselens
