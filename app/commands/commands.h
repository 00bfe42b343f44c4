#pragma once

#include "app/shared/command.h"

namespace parselens {

Command checkCommand();
Command setsCommand();
Command statesCommand();
Command tableCommand();
Command parseCommand();
Command evaluateCommand();
Command generateCommand();
Command treesCommand();
Command inputsCommand();
Command transformCommand();
Command sentencesCommand();
Command equivalentCommand();
Command conflictsCommand();
Command compareCommand();
Command whyCommand();
Command automatonCommand();
Command buildCommand();
Command handoutCommand();
Command publishCommand();
Command worksheetCommand();
Command assignCommand();
Command gradeCommand();
Command convertCommand();
Command windowCommand();

} // namespace parselens
