#include "core/teach/lessons/page_source.h"

#include "core/teach/lessons/option_reader.h"
#include "core/teach/lessons/scene.h"
#include "core/teach/lessons/task.h"

#include <QRegularExpression>

namespace parselens {
namespace {

/// The method of a `show` or `task` block. Unset for any other block, and for one that cannot be read.
std::optional<Method> methodOfBlock(const MarkdownBlock& block, Method inherited) {
    if (block.isDamaged())
        return std::nullopt;
    try {
        if (block.role == BlockRole::Show)
            return readScene(block.lines.join(u' '), inherited).method;
        if (block.role == BlockRole::Task)
            return readTask(block.lines.join(u' '), inherited).method;
    } catch (const OptionError&) {
        return std::nullopt;
    }
    return std::nullopt;
}

/// Only a page's first `show` block counts, and only that hands its method on.
Method methodAfter(const PageSource& page, Method inherited) {
    for (const MarkdownBlock& block : page.blocks())
        if (const auto method = methodOfBlock(block, inherited); method && block.role == BlockRole::Show)
            return *method;
    return inherited;
}

/// Writes `wanted` into each of these blocks that takes its method from before it, where that is now `actual`.
void keepMethod(PageSource& page, const std::vector<MarkdownBlock>& blocks, Method wanted, Method actual) {
    static const QRegularExpression firstWord(uR"(\S+)"_qs);
    const QString option = u"-m "_qs + QLatin1String(keyOf(wanted));
    for (auto block = blocks.rbegin(); block != blocks.rend(); ++block) {
        if (methodOfBlock(*block, wanted) == methodOfBlock(*block, actual))
            continue;
        if (block->role == BlockRole::Task)
            page.text.insert(firstWord.match(page.text, block->content.begin).capturedEnd(), u' ' + option);
        else
            page.text.insert(block->content.begin, option + (block->lines.isEmpty() ? u'\n' : u' '));
    }
}

/// The blocks after a page's view take their method from it, so only those up to it inherit.
std::vector<MarkdownBlock> inheritingBlocks(const PageSource& page) {
    std::vector<MarkdownBlock> blocks;
    for (const MarkdownBlock& block : page.blocks()) {
        blocks.push_back(block);
        if (block.role == BlockRole::Show && methodOfBlock(block, defaultMethod))
            break;
    }
    return blocks;
}

bool usesGrammar(const PageSource& page) {
    return page.firstBlock(BlockRole::Show) || page.firstBlock(BlockRole::Task) ||
           page.firstBlock(BlockRole::Solution) || page.firstBlock(BlockRole::Examples);
}

} // namespace

std::vector<MarkdownBlock> PageSource::blocks() const {
    return splitMarkdown(text);
}

std::optional<MarkdownBlock> PageSource::firstBlock(BlockRole role) const {
    for (const MarkdownBlock& block : blocks())
        if (block.role == role)
            return block;
    return std::nullopt;
}

void PageSource::replace(SourceSpan span, const QString& replacement) {
    text.replace(span.begin, span.length(), replacement);
}

void PageSource::insertBlock(BlockRole role, const QString& block) {
    for (const MarkdownBlock& other : blocks()) {
        // What follows an unclosed block is a part of it.
        if (other.role >= role || other.unclosed) {
            text =
                withBlankLineAfter(text.first(other.whole.begin)) + block + u'\n' + text.sliced(other.whole.begin);
            return;
        }
    }
    const bool endedInBlankLine = text.endsWith(u"\n\n");
    text = withBlankLineAfter(text) + block;
    if (endedInBlankLine)
        text += u'\n';
}

void PageSource::setGrammar(const GrammarSource& grammar) {
    const std::optional<MarkdownBlock> block = firstBlock(BlockRole::Grammar);
    if (!block)
        insertBlock(BlockRole::Grammar, grammar.block());
    else if (block->isDamaged() || block->grammar() != grammar)
        replace(block->whole, grammar.block());
}

void PageSource::keepTaskMethods(Method ofNewView) {
    const std::optional<MarkdownBlock> view = firstBlock(BlockRole::Show);
    std::vector<MarkdownBlock> tasks = blocks();
    std::erase_if(tasks, [&](const MarkdownBlock& block) {
        return block.role != BlockRole::Task || (view && block.whole.begin < view->whole.begin);
    });
    keepMethod(*this, tasks, methodAfter(*this, inheritedMethod), ofNewView);
}

std::vector<PageSource> splitPages(const QString& text) {
    std::vector<int> starts{0};
    for (const MarkdownBlock& block : splitMarkdown(text))
        if (block.kind == MarkdownBlock::Kind::PageHeading)
            starts.push_back(block.opening.begin);
    starts.push_back(static_cast<int>(text.size()));

    std::vector<PageSource> pages;
    PageSource page;
    for (std::size_t index = 0; index + 1 < starts.size(); ++index) {
        page.text = text.sliced(starts[index], starts[index + 1] - starts[index]);
        pages.push_back(page);
        if (const auto block = page.firstBlock(BlockRole::Grammar))
            page.inheritedGrammar = block->grammar();
        if (index > 0)
            page.inheritedMethod = methodAfter(page, page.inheritedMethod);
    }
    return pages;
}

QString joinPages(std::vector<PageSource> pages) {
    QString text;
    std::optional<GrammarSource> grammar;
    Method method = defaultMethod;
    for (PageSource& page : pages) {
        const bool lostGrammar = page.inheritedGrammar && page.inheritedGrammar != grammar;
        if (lostGrammar && usesGrammar(page) && !page.firstBlock(BlockRole::Grammar))
            page.setGrammar(*page.inheritedGrammar);
        if (const auto block = page.firstBlock(BlockRole::Grammar))
            grammar = block->grammar();
        if (method != page.inheritedMethod)
            keepMethod(page, inheritingBlocks(page), page.inheritedMethod, method);
        if (&page != &pages.front())
            method = methodAfter(page, method);
        if (!text.isEmpty() && !text.endsWith(u'\n'))
            text += u'\n';
        text += page.text;
    }
    return text;
}

QString withBlankLineAfter(QString text) {
    while (!text.isEmpty() && !text.endsWith(u"\n\n"))
        text += u'\n';
    return text;
}

} // namespace parselens
