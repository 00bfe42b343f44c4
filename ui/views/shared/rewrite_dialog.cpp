#include "ui/views/shared/rewrite_dialog.h"

#include "core/base/message.h"
#include "core/teach/rewrite/rewrite_sheet.h"
#include "core/text/plain_writer.h"
#include "core/text/pretty_printer.h"
#include "core/text/reports/language_report.h"
#include "core/theory/parse/tell_apart.h"
#include "ui/document/worker.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/kit/text/styled_label.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/widgets/card.h"
#include "ui/kit/widgets/controls.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QListWidget>
#include <QPushButton>

namespace parselens {
namespace {

SheetView* makeGrammarView(const QString& name) {
    auto* view =
        new SheetView(name, {.wraps = true, .grid = false, .rowLines = false, .mostZoom = 1.3, .padding = {4, 3}});
    view->ignoreSelection();
    return view;
}

} // namespace

void RewriteDialog::offer(Document& document, QWidget& parent, Transform transform, const std::string& symbol) {
    auto* dialog = new RewriteDialog(document, parent.window());
    dialog->symbols_->setCurrentText(QString::fromStdString(symbol));
    dialog->transforms_->setCurrentRow(static_cast<int>(transform));
    dialog->open();
}

RewriteDialog::RewriteDialog(Document& document, QWidget* parent)
    : QDialog(parent), document_(document), reading_(document.readNow()), textRead_(document.text()),
      worker_(new Worker(this)), transforms_(new QListWidget), symbols_(new QComboBox),
      description_(new StyledLabel), before_(makeGrammarView(tr("Before"))), after_(makeGrammarView(tr("After"))),
      remark_(new StyledLabel), apply_(new QPushButton(tr("Apply"))),
      previous_(makeButton(tr("Previous step"), icon("left"), ButtonLook::Flat, [this] { showStep(step_ - 1); })),
      position_(makeCaption()),
      next_(makeButton(tr("Next step"), icon("right"), ButtonLook::Flat, [this] { showStep(step_ + 1); })) {
    setWindowTitle(tr("Rewrite the Grammar"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(QSize(1040, 560).boundedTo(parent->size() - QSize(30, 30)));
    fillChoices();
    apply_->setAccessibleName(apply_->text());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(apply_, QDialogButtonBox::AcceptRole);
    apply_->setDefault(true);
    layOut(buttons);

    connect(transforms_, &QListWidget::currentRowChanged, this, &RewriteDialog::refresh);
    connect(symbols_, &QComboBox::activated, this, &RewriteDialog::refresh);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, &RewriteDialog::applyResult);
}

std::string RewriteDialog::respelt(const std::string& sentence) const {
    return reading_.grammar ? PrettyPrinter(*reading_.grammar).respelt(sentence) : sentence;
}

void RewriteDialog::fillChoices() {
    transforms_->setAccessibleName(tr("Rewritings"));
    transforms_->setProperty("role", u"choices"_qs);
    int widest = 0;
    for (const Transform transform : allTransforms) {
        auto* item = new QListWidgetItem(QString::fromStdString(respelt(titleOf(transform))), transforms_);
        item->setSizeHint({0, 2 * fontMetrics().height()});
        item->setHidden(reading_.grammar && !isOffered(transform, *reading_.grammar));
        if (!item->isHidden())
            widest = std::max(widest, fontMetrics().horizontalAdvance(item->text()));
    }
    transforms_->setFixedWidth(widest + 50);
    symbols_->setAccessibleName(tr("Nonterminal to inline"));
    if (reading_.grammar)
        for (const SymbolId head : reading_.grammar->nonterminals())
            if (head != reading_.grammar->start())
                symbols_->addItem(QString::fromStdString(reading_.grammar->name(head)));
}

void RewriteDialog::layOut(QWidget* buttons) {
    const auto rowOf = [](QWidget* wide, QWidget* other, int share) {
        QHBoxLayout* row = makeRow({}, gutter);
        row->addWidget(wide, 1);
        row->addWidget(other, share);
        return row;
    };
    QVBoxLayout* column = makeColumn(nullptr);
    QHBoxLayout* top = rowOf(description_, symbols_, 0);
    for (QWidget* part : std::initializer_list<QWidget*>{previous_, position_, next_})
        top->addWidget(part);
    // So that the cards hold still from step to step.
    description_->setMinimumHeight(3 * fontMetrics().height());
    position_->setMinimumWidth(fontMetrics().horizontalAdvance(tr("Step %1 of %2").arg(10).arg(10)));
    position_->setAlignment(Qt::AlignCenter);
    column->addLayout(top);
    column->addLayout(rowOf(new Card(tr("Before"), before_), new Card(tr("After"), after_), 1), 1);
    column->addLayout(rowOf(remark_, buttons, 0));
    QHBoxLayout* whole = makeRow({12, 12, 12, 12}, 12);
    whole->addWidget(new Card({}, transforms_));
    whole->addLayout(column, 1);
    setLayout(whole);
}

void RewriteDialog::applyResult() {
    // The file may have been reloaded from disk meanwhile.
    if (document_.text() != textRead_) {
        remark_->setText({message("The grammar has changed since this preview was made."), Role::Error});
        return;
    }
    document_.replaceText(preview_.text);
    accept();
}

RewriteDialog::Preview RewriteDialog::previewOf(const Reading& reading, Transform transform,
                                                const std::string& symbol, const Limits& limits) {
    const Grammar& before = *reading.grammar;
    try {
        const auto after = std::make_shared<const Grammar>(rewrite(before, transform, symbol));
        limits.checkCancelled();
        if (sameGrammar(before.written(), after->written()))
            return {.remark = message("There is nothing here for this rewriting to change.")};
        Preview preview{.after = after, .steps = stepsOfRewrite(before, transform, symbol)};
        preview.text = QString::fromStdString(writePlain(after->written()));
        Analysis analysis(after);
        const Method aim = transform == Transform::AddMarkers ? Method::Lalr : Method::Ll1;
        const char* success = isTopDown(aim) ? "The result is %1." : "With the markers, %1 has no conflicts.";
        if (analysis.build(aim, limits))
            preview.remark =
                phrase(analysis.inClass(aim) ? success : "The result is not %1.", {{titleOf(aim), Role::Strong}});
        if (const std::string caveat = caveatOf(before, transform, after->written()); !caveat.empty())
            preview.remark.append({caveat, transform == Transform::Layer ? Role::Strong : Role::Error});
        if (isGeneratorFile(reading.notation))
            preview.remark.append(
                {message("It is written in plain notation, without the file's code."), Role::Error});
        else if (hasGeneratedRules(before.written()))
            preview.remark.append({message("It is written without EBNF operators."), Role::Error});
        return preview;
    } catch (const Refusal& refusal) {
        return {.remark = {refusal.what(), Role::Error}};
    }
}

Transform RewriteDialog::transform() const {
    return allTransforms.at(static_cast<std::size_t>(std::max(0, transforms_->currentRow())));
}

void RewriteDialog::showStep(std::size_t step) {
    const std::vector<RewriteStep>& steps = preview_.steps;
    step_ = step;
    for (QWidget* part : std::initializer_list<QWidget*>{previous_, position_, next_})
        part->setVisible(steps.size() > 1);
    previous_->setEnabled(step > 0);
    next_->setEnabled(step < steps.size());
    position_->setText(step == 0 ? tr("In %1 steps").arg(steps.size())
                                 : tr("Step %1 of %2").arg(step).arg(steps.size()));
    description_->setText(step == 0 ? respelt(descriptionOf(transform())) : steps[step - 1].reason);
    if (!reading_.grammar)
        return;
    const Grammar& before = step > 1 ? *steps[step - 2].after : *reading_.grammar;
    const Grammar* after = step > 0 ? steps[step - 1].after.get() : preview_.after.get();
    before_->setSheet(changesSheet(before, after ? *after : before));
    after_->setSheet(after ? changesSheet(*after, before) : nullptr);
}

void RewriteDialog::refresh() {
    preview_ = {};
    showStep(0);
    remark_->setText({});
    symbols_->setVisible(transform() == Transform::Inline && symbols_->count() > 0);
    apply_->setEnabled(false);
    if (!reading_.grammar) {
        remark_->setText({message("The grammar can be rewritten once its errors are mended."), Role::Error});
        return;
    }
    const std::string symbol = symbols_->count() > 0 ? symbols_->currentText().toStdString()
                                                     : reading_.grammar->name(reading_.grammar->start());
    worker_->run([reading = reading_, transform = transform(),
                  symbol](const Limits& limits) { return previewOf(reading, transform, symbol, limits); },
                 [this](const Preview& preview) { adopt(preview); });
}

void RewriteDialog::adopt(const Preview& preview) {
    preview_ = preview;
    showStep(0);
    remark_->setText(preview.remark);
    apply_->setEnabled(preview.after != nullptr);
    if (preview.after)
        worker_->run(
            [before = reading_.grammar, after = preview.after](const Limits& limits) {
                return differenceOf(tellApart(*before, *after, {}, limits), *before, message("the old rules"),
                                    *after, message("the new ones"));
            },
            [this](const StyledText& difference) {
                remark_->setText(StyledText(remark_->text())
                                     .append(message("Both grammars were tested on sentences."))
                                     .append(difference));
            });
}

} // namespace parselens
