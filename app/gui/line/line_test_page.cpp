#include "gui/line/line_test_page.h"

#include "base/tr.h"
#include "gui/common/widgets.h"
#include "workspace/workspace.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QTreeWidget>

namespace etalon::gui {
namespace {

constexpr int lineTestResultColumn = 2;

} // namespace

Tone toneOf(const ConnectionCheck& check)
{
    if (check.verdict == ConnectionCheck::Verdict::Answers)
        return Tone::Good;
    return check.verdict == ConnectionCheck::Verdict::Doubtful ? Tone::Warning : Tone::Bad;
}

LineTestPage::LineTestPage(Workspace& workspace, LiveLine& line)
    : workspace_(&workspace), line_(&line),
      list_(makeList({Tr::tr("Instrument"), Tr::tr("Line settings"), Tr::tr("Result")}, "lineTest")),
      summary_(new Banner("lineTestState")), again_(makeButton(Tr::tr("Test again"), "testAgain", "read"))
{
    list_->setWordWrap(true);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(summary_);
    layout->addWidget(list_, 1);
    layout->addWidget(again_, 0, Qt::AlignLeft);
    connect(again_, &QPushButton::clicked, this, &LineTestPage::start);
    start();
}

void LineTestPage::start()
{
    again_->setEnabled(false);
    summary_->say(Tone::Note, Tr::tr("Working…"));
    list_->clear();
    callees_.clear();
    called_ = answered_ = 0;
    for (const LiveInstrument* instrument : workspace_->instrumentsOn(*line_)) {
        const LineSettings& settings = instrument->entry().settings;
        callees_.append({instrument->sharedPlugin(), settings});
        new QTreeWidgetItem(
            list_, {instrument->title(), Tr::tr("%1, address %2")
                                             .arg(describeSettings(settings, line_->entry().endpoint.kind))
                                             .arg(settings.address)});
    }
    fitColumns(list_);
    line_->worker().runOnChannel(
        [settings = callees_.value(0).settings](Channel& channel) { return channel.wire().begin(settings); },
        this,
        [this](const Result<>& opened) {
            if (!opened)
                finish(Tone::Bad, opened.error().text());
            else if (callees_.isEmpty())
                finish(Tone::Note, Tr::tr("The port opens. The line has no instruments to call: scan it."));
            else
                callNext();
        });
}

void LineTestPage::callNext()
{
    if (called_ == callees_.size()) {
        finish(answered_ == called_ ? Tone::Good : Tone::Warning,
               Tr::tr("The port opens. Instruments that answer as they should: %1 of %2.")
                   .arg(answered_)
                   .arg(called_));
        return;
    }
    const auto job = [callee = callees_[called_], known = workspace_->catalog().plugins()](Channel& channel) {
        return checkConnection(callee.plugin, known, channel, callee.settings);
    };
    line_->worker().runOnChannel(job, this, [this](const ConnectionCheck& check) {
        showFate(list_->topLevelItem(called_++), lineTestResultColumn, toneOf(check), check.text);
        answered_ += check.verdict == ConnectionCheck::Verdict::Answers ? 1 : 0;
        callNext();
    });
}

void LineTestPage::finish(Tone tone, const QString& text)
{
    summary_->say(tone, text);
    again_->setEnabled(true);
}

} // namespace etalon::gui
