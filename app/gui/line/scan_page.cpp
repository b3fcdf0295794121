#include "gui/line/scan_page.h"

#include "base/tr.h"
#include "gui/common/widgets.h"
#include "gui/instrument/settings_editor.h"
#include "workspace/status_board.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QTreeWidget>

namespace etalon::gui {

ScanPage::ScanPage(Workspace& workspace, LiveLine& line)
    : workspace_(&workspace), line_(&line), addresses_(new QLineEdit(usualAddresses(ProtocolId()))),
      tag_(new QLineEdit), protocol_(new QComboBox), baud_(makeSpeedBox()), format_(makeFormatBox()),
      rts_(makeRtsBox()), patient_(new QCheckBox(Tr::tr("Patient"))),
      scan_(makeButton(Tr::tr("Scan", "verb"), "startScan", "scan")), progress_(new QProgressBar),
      list_(makeList({Tr::tr("Address"), Tr::tr("Instrument"), Tr::tr("Settings"), Tr::tr("Note")}, "found")),
      banner_(new Banner("scanState")), add_(makeButton({}, "addFound", "add"))
{
    progress_->setFormat({});
    auto* running = new QHBoxLayout;
    running->addWidget(scan_);
    running->addWidget(progress_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(choices_ = makeChoices());
    layout->addLayout(running);
    layout->addWidget(list_, 1);
    layout->addWidget(banner_);
    layout->addWidget(add_, 0, Qt::AlignRight);

    connect(scan_, &QPushButton::clicked, this, [this] {
        scanner_ ? finish(Tone::Note, Tr::tr("Stopped. Found: %1.").arg(found_.size())) : start();
    });
    connect(add_, &QPushButton::clicked, this, &ScanPage::addFindings);
    connect(&workspace, &Workspace::instrumentsChanged, this, &ScanPage::showFindings);
    connect(list_, &QTreeWidget::itemActivated, this, [this](QTreeWidgetItem* row) {
        if (const LineSettings& settings = found_.at(list_->indexOfTopLevelItem(row)).settings;
            traitsOf(settings.protocol).hasRegisters)
            emit registersWanted(settings);
    });
    banner_->say(Tone::Note, Tr::tr("A scan only reads. The likeliest addresses and settings come first, so "
                                    "you can stop once all is found."));
    showFindings();
}

ScanPage::~ScanPage()
{
    workspace_->status().setScan(*line_, std::nullopt);
}

QWidget* ScanPage::makeChoices()
{
    const Endpoint::Kind medium = line_->entry().endpoint.kind;
    const bool socket = medium == Endpoint::Kind::Socket;
    addresses_->setObjectName("addresses");
    protocol_->setObjectName("protocol");
    if (socket)
        protocol_->addItem(Tr::tr("Modbus TCP and RTU"), QStringList{"tcp", "rtu"});
    else
        protocol_->addItem(Tr::tr("Modbus RTU and ASCII"), QStringList{"rtu", "ascii"});
    for (const ProtocolId protocol : protocolsOver(medium))
        protocol_->addItem(traitsOf(protocol).title, QStringList{protocol.name()});
    for (QComboBox* box : {baud_, format_}) {
        box->insertItem(0, Tr::tr("any"));
        box->setCurrentIndex(0);
    }
    patient_->setObjectName("patient");
    patient_->setToolTip(
        plainTip(Tr::tr("Waits %1 ms at each address instead of %2, for slow instruments and radio links.")
                     .arg(scanTimeoutMs(medium, true))
                     .arg(scanTimeoutMs(medium, false))));

    auto* choices = new QWidget;
    auto* grid = new QGridLayout(choices);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    const auto add = [grid](const QString& title, QWidget* field, bool wanted) {
        auto* label = new QLabel(title);
        label->setBuddy(field);
        const int column = grid->columnCount();
        grid->addWidget(label, 0, column);
        grid->addWidget(field, 1, column);
        if (!wanted) {
            label->hide();
            field->hide();
        }
    };
    add(Tr::tr("Addresses"), addresses_, true);
    add(Tr::tr("Protocol", "of a line"), protocol_, true);
    add(Tr::tr("Speed, bit/s"), baud_, !socket);
    add(Tr::tr("Format"), format_, !socket);
    add("RTS", rts_, medium == Endpoint::Kind::Serial);
    add(Tr::tr("Or by tag"), tag_, true);
    add({}, patient_, true);
    tag_->setObjectName("scanTag");
    tag_->setPlaceholderText("HART");
    tag_->setEnabled(false);
    connect(protocol_, &QComboBox::currentIndexChanged, this, &ScanPage::offerAddresses);
    for (const ProtocolId protocol : protocolsOver(medium)) {
        const ProtocolTraits& traits = traitsOf(protocol);
        if (protocol.numbered && !traits.hasRegisters && traits.usualPort == line_->entry().endpoint.port)
            protocol_->setCurrentText(traits.title);
    }
    return choices;
}

void ScanPage::offerAddresses()
{
    const ProtocolId protocol =
        protocolFromName(protocol_->currentData().toStringList().front()).value_or(ProtocolId());
    const ProtocolTraits& traits = traitsOf(protocol);
    const auto isUsualFor = [this](const Protocol* each) {
        return addresses_->text() == usualAddresses(each->traits().id);
    };
    if (std::ranges::any_of(allProtocols(), isUsualFor))
        addresses_->setText(usualAddresses(protocol));
    tag_->setEnabled(traits.hasLongAddresses);
    tag_->clear();
    for (QComboBox* box : {baud_, format_}) {
        box->setEnabled(!traits.fixedSerial);
        box->setCurrentIndex(traits.fixedSerial ? 0 : box->currentIndex());
    }
}

void ScanPage::searchByTag(const LineSettings& settings)
{
    const auto job = [plugins = workspace_->catalog().plugins(), settings, tag = tag_->text().trimmed()](
                         Channel& channel) { return Step{findByTag(plugins, channel, settings, tag), 1}; };
    progress_->setRange(0, 1);
    progress_->setValue(0);
    line_->worker().runOnChannel(job, this, [this, scanner = scanner_](const Step& result) {
        if (scanner == scanner_)
            takeStep(result);
    });
}

Result<QList<LineSettings>> ScanPage::settingsToTry() const
{
    const Endpoint::Kind medium = line_->entry().endpoint.kind;
    LineSettings base{.timeoutMs = scanTimeoutMs(medium, patient_->isChecked())};
    base.serial.rts = static_cast<Rts>(rts_->currentIndex());
    Options fixed;
    for (const auto& [option, box] : {std::pair{"baud", baud_}, {"format", format_}}) {
        if (box->currentText() != box->itemText(0))
            fixed.insert(option, box->currentText().trimmed());
    }
    QList<ProtocolId> protocols;
    for (const QString& name : protocol_->currentData().toStringList())
        protocols << protocolFromName(name).value_or(ProtocolId());
    return likelySettings(workspace_->catalog().plugins(), base, protocols, medium, fixed);
}

void ScanPage::start()
{
    const auto addresses = parseAddressList(addresses_->text());
    const auto settings = settingsToTry();
    if (!addresses || !settings) {
        banner_->say(Tone::Bad, (addresses ? settings.error() : addresses.error()).text());
        return;
    }
    scanner_ = std::make_shared<Scanner>(workspace_->catalog().plugins(), *settings, *addresses);
    started_ = Clock::now();
    workspace_->status().setScan(*line_, ScanProgress());
    found_.clear();
    remarks_.clear();
    showFindings();
    banner_->clear();
    choices_->setEnabled(false);
    scan_->setText(Tr::tr("Stop"));
    if (!tag_->text().trimmed().isEmpty()) {
        searchByTag(settings->front());
        return;
    }
    progress_->setRange(0, std::max(scanner_->total(), 1));
    takeStep({.upcoming = scanner_->isFinished() ? std::nullopt : std::optional(scanner_->upcoming())});
}

void ScanPage::step()
{
    const auto job = [scanner = scanner_](Channel& channel) {
        const auto found = scanner->step(channel);
        return Step{found, scanner->done(),
                    scanner->isFinished() ? std::nullopt : std::optional(scanner->upcoming()),
                    scanner->remarks()};
    };
    const auto done = [this, scanner = scanner_](const Step& result) {
        if (scanner == scanner_)
            takeStep(result);
    };
    line_->worker().runOnChannel(job, this, done, Line::Priority::Background);
}

void ScanPage::takeStep(const Step& step)
{
    progress_->setValue(step.done);
    remarks_ = step.remarks;
    if (!step.found) {
        finish(Tone::Bad, step.found.error().text());
        return;
    }
    if (const std::optional<Finding>& finding = *step.found) {
        found_.push_back(*finding);
        showFindings();
    }
    if (!step.upcoming) {
        finish(
            found_.empty() ? Tone::Warning : Tone::Good,
            found_.empty()
                ? Tr::tr("Nothing answered. Check the power, swap the wires A and B, or try a patient scan.")
                : Tr::tr("Finished. Found: %1.").arg(found_.size()));
        return;
    }
    const ScanProgress progress{step.done, progress_->maximum(), Clock::now() - started_};
    const QString left = progress.timeLeftText();
    workspace_->status().setScan(*line_, progress);
    progress_->setFormat(Tr::tr("%1, address %2")
                             .arg(describeSettings(*step.upcoming, line_->entry().endpoint.kind))
                             .arg(step.upcoming->address) +
                         "  ·  %v / %m" + (left.isEmpty() ? left : "  ·  " + left));
    this->step();
}

void ScanPage::finish(Tone tone, const QString& text)
{
    scanner_.reset();
    workspace_->status().setScan(*line_, std::nullopt);
    choices_->setEnabled(true);
    scan_->setText(Tr::tr("Scan", "verb"));
    progress_->setFormat("%v / %m");
    banner_->say(tone, (QStringList{text} + remarks_.mid(0, 4)).join('\n'));
}

void ScanPage::showFindings()
{
    list_->clear();
    for (const Finding& finding : found_) {
        QStringList notes{finding.note()};
        if (finding.plugin && !canAdd(finding))
            notes.prepend(Tr::tr("In the project."));
        if (!finding.plugin && !finding.clash && traitsOf(finding.settings.protocol).hasRegisters)
            notes << Tr::tr("Double-click to see its registers.");
        auto* row =
            new QTreeWidgetItem(list_, {QString::number(finding.settings.address),
                                        finding.plugin ? finding.plugin->name.shown() : Tr::tr("unknown"),
                                        describeSettings(finding.settings, line_->entry().endpoint.kind),
                                        notes.join(' ').trimmed()});
        const Tone tone = finding.plugin ? Tone::Good : Tone::Note;
        row->setIcon(Model, iconOf(finding.clash ? Tone::Warning : tone));
    }
    fitColumns(list_);
    const auto addable = std::ranges::count_if(found_, [this](const Finding& each) { return canAdd(each); });
    add_->setEnabled(addable > 0);
    add_->setText(Tr::tr("Add to the project (%1)").arg(addable));
}

bool ScanPage::canAdd(const Finding& finding) const
{
    if (!finding.plugin || workspace_->findAt(*line_, finding.settings) != nullptr)
        return false;
    // An instrument with no setting for its speed finds the speed by itself, and answers at several.
    const bool hasOwnSpeed = std::ranges::any_of(finding.plugin->parameters, [](const Parameter& each) {
        return each.binding && each.binding->option == "baud";
    });
    return hasOwnSpeed ||
           std::ranges::none_of(workspace_->instrumentsOn(*line_), [&](const LiveInstrument* each) {
               return each->entry().device == finding.plugin->id &&
                      each->entry().settings.address == finding.settings.address &&
                      each->entry().settings.longAddress == finding.settings.longAddress;
           });
}

void ScanPage::addFindings()
{
    // One at a time, because whether a finding can be added depends on those before it.
    const auto next = std::ranges::find_if(found_, [this](const Finding& each) { return canAdd(each); });
    if (next == found_.end())
        return;
    InstrumentEntry entry{.device = next->plugin->id, .settings = next->settings};
    // All the instruments behind a gateway share its address, so the tree tells them apart by their tags.
    if (std::ranges::count(workspace_->setup().instruments, next->listedTag, &InstrumentEntry::tag) == 0)
        entry.tag = next->listedTag;
    workspace_->save(line_->entry().endpoint, entry, this, [this](const Result<LiveInstrument*>& added) {
        if (added)
            addFindings();
        else
            banner_->say(Tone::Bad, added.error().text());
    });
}

} // namespace etalon::gui
