#include "gui/instrument/console_page.h"

#include "base/hex.h"
#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/widgets.h"
#include "instrument/console.h"
#include "traffic/traffic_decoder.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QFontDatabase>
#include <QHideEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSpinBox>

namespace etalon::gui {
namespace {

/// The bytes of the exchange, then what they say. Runs on the line's thread, which alone adds to the traffic.
QStringList converse(Instrument& instrument, const Request& request, const TrafficLog& traffic)
{
    qint64 cursor = traffic.end();
    const auto reply = sendRawCommand(instrument, request);
    QStringList lines;
    for (const TrafficEvent& event : traffic.since(cursor)) {
        if (!event.bytes.isEmpty())
            lines << event.localTime().toString("HH:mm:ss.zzz ") + directionOf(event) + ' ' + bytesOf(event);
    }
    const Protocol& protocol = protocolOf(instrument.settings().protocol);
    for (const QString& line :
         reply ? protocol.decodeReply(request, *reply).remarks : QStringList{reply.error().text()})
        lines << "    " + line;
    return lines;
}

} // namespace

ConsolePage::ConsolePage(LiveInstrument& instrument)
    : instrument_(&instrument), command_(new QSpinBox), data_(new QLineEdit),
      repeat_(new QCheckBox(Tr::tr("Repeat every"))), period_(new QSpinBox),
      send_(makeButton(Tr::tr("Send"), "sendCommand", "write")),
      logging_(new QCheckBox(Tr::tr("Log to a file…"))), output_(new QPlainTextEdit),
      banner_(new Banner("consoleState"))
{
    output_->setObjectName("console");
    output_->setAccessibleName(Tr::tr("Console"));
    output_->setReadOnly(true);
    output_->setMaximumBlockCount(10'000);
    output_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    output_->setPlaceholderText(
        Tr::tr("A command goes out as typed, with no check and no read-back. Try 0, 3 or 13."));
    logging_->setObjectName("logConsole");
    QPushButton* clear = makeButton(Tr::tr("Clear"), "clearConsole");

    auto* bottom = new QHBoxLayout;
    bottom->addWidget(logging_, 1);
    bottom->addWidget(clear);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeRequestRow());
    layout->addWidget(output_, 1);
    layout->addWidget(banner_);
    layout->addLayout(bottom);

    next_.setSingleShot(true);
    connect(&next_, &QTimer::timeout, this, &ConsolePage::send);
    connect(send_, &QPushButton::clicked, this, &ConsolePage::start);
    connect(data_, &QLineEdit::returnPressed, this, &ConsolePage::start);
    connect(repeat_, &QCheckBox::toggled, &next_, &QTimer::stop);
    connect(logging_, &QCheckBox::clicked, this, &ConsolePage::chooseLog);
    connect(clear, &QPushButton::clicked, output_, &QPlainTextEdit::clear);
}

ConsolePage::~ConsolePage()
{
    release();
}

QString ConsolePage::workUnderWay() const
{
    return currentFixed_
               ? Tr::tr("%1 holds a fixed loop current, which will be released.").arg(instrument_->title())
               : QString();
}

void ConsolePage::hideEvent(QHideEvent* event)
{
    if (!event->spontaneous()) // A minimised window has not left the page.
        release();
}

QLayout* ConsolePage::makeRequestRow()
{
    command_->setObjectName("command");
    command_->setRange(0, 0xFFFF);
    data_->setObjectName("commandData");
    data_->setPlaceholderText(Tr::tr("Data in hexadecimal, if any"));
    data_->setAccessibleName(data_->placeholderText());
    repeat_->setObjectName("repeatCommand");
    period_->setObjectName("commandPeriod");
    period_->setAccessibleName(repeat_->text());
    period_->setRange(10, 7'200'000);
    period_->setSingleStep(500);
    period_->setValue(1000);
    period_->setSuffix(' ' + Tr::tr("ms"));

    auto* label = new QLabel(Tr::tr("Command"));
    label->setBuddy(command_);
    auto* row = new QHBoxLayout;
    row->addWidget(label);
    row->addWidget(command_);
    row->addWidget(data_, 1);
    row->addWidget(repeat_);
    row->addWidget(period_);
    row->addWidget(send_);
    return row;
}

void ConsolePage::start()
{
    const auto bytes = parseHex(data_->text());
    if (!bytes) {
        banner_->say(Tone::Bad, bytes.error().text());
        return;
    }
    request_ = {command_->value(), *bytes};
    send();
}

void ConsolePage::send()
{
    if (std::exchange(running_, true))
        return;
    send_->setEnabled(false);
    const auto fixes = instrument_->line().mayWrite()
                           ? protocolOf(instrument_->entry().settings.protocol).holdsOutput(request_)
                           : std::nullopt;
    currentFixed_ = currentFixed_ || fixes.value_or(false);
    banner_->say(Tone::Warning, fixes.value_or(currentFixed_)
                                    ? Tr::tr("The loop current is released when you leave this page.")
                                    : QString());

    const auto job = [request = request_, &traffic = instrument_->line().worker().traffic()](
                         Instrument& instrument) { return converse(instrument, request, traffic); };
    instrument_->run(job, this, [this](const QStringList& lines) {
        running_ = false;
        send_->setEnabled(true);
        append(lines);
        if (repeat_->isChecked())
            next_.start(period_->value());
    });
}

void ConsolePage::release()
{
    if (!std::exchange(currentFixed_, false))
        return;
    repeat_->setChecked(false);
    // The page may be gone by the time that the answer comes, and a failure must be told all the same.
    instrument_->cleanUp(releaseLoopCurrent, this, [this](const Result<>& released) {
        currentFixed_ = !released;
        banner_->clear();
        append({released ? Tr::tr("The loop current is released.") : released.error().text()});
    });
}

void ConsolePage::chooseLog(bool wanted)
{
    log_.close();
    logging_->setChecked(false);
    if (!wanted)
        return;
    askSavePath(this, Tr::tr("Log the console"), Tr::tr("Text (*.txt)"), "hart.txt",
                [this](const QString& path) {
                    const auto started = log_.start(path, {});
                    logging_->setChecked(started.has_value());
                    if (!started)
                        banner_->say(Tone::Bad, started.error().text());
                });
}

void ConsolePage::append(const QStringList& lines)
{
    output_->appendPlainText(lines.join('\n'));
    if (!log_.isOpen())
        return;
    if (const auto added = log_.append(lines.join('\n').toUtf8() + '\n'); !added) {
        banner_->say(Tone::Bad, added.error().text());
        chooseLog(false);
    }
}

} // namespace etalon::gui
