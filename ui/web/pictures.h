#pragma once

#include "ui/drawing/automata/picture_maker.h"
#include "ui/drawing/trees/term_picture.h"
#include "ui/drawing/trees/tree_picture.h"
#include "ui/web/packer.h"

namespace parselens {

// resources/web/cards.js, automaton.js and tree.js read these.

/// Without a method nothing on it can be clicked: its states are then not those of any table.
PoolId packCard(Packer& packer, const StateDescription& description, const StateCard& card,
                std::optional<Method> method);
/// A card that stands by itself.
PoolId packCard(Packer& packer, const StateDescription& description, const std::vector<Transition>& chips,
                std::optional<Method> method);

/// Throws TooLargeForPage if there is no picture.
PoolId packAutomaton(Packer& packer, const PicturePtr& picture, std::optional<Method> method);

/// With the steps at which each node appears. For values, the packer must have turned to the tree's run.
PoolId packTree(Packer& packer, const TreePicture& tree, std::optional<Method> withValuesUnder = {});
/// These two are in the form of a tree and its step.
PoolId packTerms(Packer& packer, const TermPicture& terms);
PoolId packTermsStep(Packer& packer, const TermPicture& terms, std::size_t step);
/// The nodes of the handle, and the place at which the step acts.
PoolId packTreeStep(Packer& packer, const TreePicture& tree, std::size_t step);

} // namespace parselens
