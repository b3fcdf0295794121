#include "gui/plugins/import_dialog.h"

#include "base/files.h"
#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "gui/instrument/endpoint_editor.h"
#include "gui/instrument/settings_editor.h"
#include "gui/plugins/import_preview.h"
#include "instrument/instrument.h"
#include "plugin/yaml/plugin_reader.h"
#include "plugin/yaml/plugin_review.h"
#include "protocol/modbus/register_address.h"
#include "protocol/protocols.h"
#include "workspace/workspace.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QGroupBox>
#include <QGuiApplication>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>

namespace etalon::gui {
namespace {

/// A drop-down whose first item leaves the choice to the table.
QComboBox* makeImportChoice(const QString& name, const QStringList& items)
{
    return makeChoice(name, QStringList{Tr::tr("As the table suggests")} + items);
}

template <class Choice>
std::optional<Choice> importChoiceIn(const QComboBox* box)
{
    return box->currentIndex() > 0 ? std::optional(static_cast<Choice>(box->currentIndex() - 1))
                                   : std::nullopt;
}

QStringList registerKindNames()
{
    QStringList names;
    for (int table = 0; table < modbus::tableCodes().size(); ++table)
        names << modbus::tableName(static_cast<modbus::Table>(table));
    return names;
}

} // namespace

ImportDialog::ImportDialog(Workspace& workspace, const LiveLine* offered, QWidget* parent)
    : QDialog(parent), workspace_(&workspace), name_(makeField("modelName")), sheet_(makeChoice("sheet", {})),
      base_(makeImportChoice("base", {Tr::tr("40001 is the first"), Tr::tr("From 0; 40001 is itself"),
                                      Tr::tr("From 1"), Tr::tr("40000 is the first")})),
      order_(makeImportChoice("order", Encoding::orderNames())),
      table_(makeImportChoice("registerKind", registerKindNames())),
      type_(makeImportChoice("dataType", {"u16", "i16", "u32", "i32", "f32"})),
      limits_(makeImportChoice("limits", {Tr::tr("After scaling"), Tr::tr("Before scaling")})),
      textLength_(makeImportChoice("textLength", {Tr::tr("In characters"), Tr::tr("In registers")})),
      skipBad_(makeCheck(Tr::tr("Go on without the bad rows"), "skipBadRows")),
      live_(makeButton(Tr::tr("Show live values"), "liveValues", "read")),
      save_(makeButton(Tr::tr("Save the plugin"), "savePlugin", "save")),
      add_(makeButton(Tr::tr("Add this instrument"), "addThisInstrument", "add")),
      preview_(new ImportPreview), remarks_(new QPlainTextEdit), banner_(new Banner("importState"))
{
    setWindowTitle(Tr::tr("Import a register table"));
    remarks_->setObjectName("importRemarks");
    remarks_->setAccessibleName(Tr::tr("Guesses and rows left out"));
    remarks_->setReadOnly(true);
    live_->setCheckable(true);
    live_->setChecked(offered != nullptr && !offered->bench());

    auto* right = new QVBoxLayout;
    right->addWidget(preview_, 4);
    right->addWidget(remarks_, 1);
    right->addWidget(banner_);
    right->addWidget(skipBad_);
    auto* middle = new QHBoxLayout;
    middle->addWidget(makeChoices(offered));
    middle->addLayout(right, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(middle, 1);
    layout->addLayout(makeButtons());

    for (const QComboBox* box : {base_, order_, table_, type_, limits_, textLength_})
        connect(box, &QComboBox::currentIndexChanged, this, &ImportDialog::convert);
    connect(skipBad_, &QCheckBox::toggled, this, &ImportDialog::convert);
    connect(sheet_, &QComboBox::currentIndexChanged, this, [this] {
        columns_.clear();
        convert();
    });
    connect(preview_, &ImportPreview::fieldChosen, this, [this](int column, MapField field) {
        columns_.append({QString::number(column + 1), field});
        convert();
    });
    connect(live_, &QPushButton::toggled, this, [this] { preview_->showReadings({}); });
    repeatWhileShown(this, 500, [this] { readValues(); });
    convert();
    resize(QSize(1320, 720).boundedTo(screen()->availableSize() * 0.91));
}

QWidget* ImportDialog::makeChoices(const LiveLine* offered)
{
    auto* choices = new QWidget;
    form_ = new QFormLayout(choices);
    form_->setContentsMargins({});
    addField(form_, Tr::tr("Model"), name_);
    addField(form_, Tr::tr("Sheet"), sheet_);
    addField(form_, Tr::tr("Addresses"), base_);
    addField(form_, Tr::tr("Byte order"), order_);
    addField(form_, Tr::tr("Registers"), table_);
    addField(form_, Tr::tr("Data type"), type_);
    addField(form_, Tr::tr("Limits"), limits_);
    addField(form_, Tr::tr("Length of texts"), textLength_);
    sheet_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    auto* box = new QGroupBox(Tr::tr("How to reach it"));
    auto* link = new QFormLayout(box);
    endpoint_ = new EndpointEditor(link);
    settings_ = new SettingsEditor(link);
    form_->addRow(box);
    const auto offer = [this] {
        settings_->offer(endpoint_->kind(), registerProtocols(Endpoint::Kind::Serial));
    };
    connect(endpoint_, &EndpointEditor::kindChanged, this, offer);
    LineSettings settings;
    if (offered != nullptr && !offered->bench()) {
        endpoint_->setEndpoint(offered->entry().endpoint);
        if (const auto neighbours = workspace_->instrumentsOn(*offered); !neighbours.isEmpty())
            settings.serial = neighbours.front()->entry().settings.serial;
    } else {
        endpoint_->offer(std::nullopt);
    }
    offer();
    settings_->setSettings(settings);
    offer();

    auto* area = new QScrollArea;
    scrollIn(area, choices);
    area->setFixedWidth(choices->sizeHint().width() + 2 * fontMetrics().height());
    return area;
}

QLayout* ImportDialog::makeButtons()
{
    QPushButton* open = makeButton(Tr::tr("Open a file…"), "openTable");
    QPushButton* paste = makeButton(Tr::tr("Paste from a spreadsheet"), "pasteTable");
    QPushButton* close = makeButton(Tr::tr("Close"), "close");
    paste->setShortcut(QKeySequence::Paste);
    connect(open, &QPushButton::clicked, this, [this] {
        askOpenPath(this, windowTitle(), tableFilter(), [this](const QString& path) { openFile(path); });
    });
    connect(paste, &QPushButton::clicked, this, [this] {
        const QString text = QGuiApplication::clipboard()->text();
        if (text.size() > maxMapBytes)
            banner_->say(Tone::Bad, Tr::tr("%1 is larger than the limit of %2 KiB.")
                                        .arg(Tr::tr("The table"), QString::number(maxMapBytes / 1024)));
        else
            take(text);
    });
    connect(save_, &QPushButton::clicked, this, &ImportDialog::saveOnly);
    connect(add_, &QPushButton::clicked, this, &ImportDialog::addInstrument);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);

    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {open, paste, live_, save_, add_, close})
        buttons->addWidget(button);
    buttons->insertStretch(3);
    open->setFocus();
    return buttons;
}

ImportChoice ImportDialog::choice() const
{
    const QString name = name_->text().trimmed();
    return {.name = name.isEmpty() ? "new" : name,
            .base = importChoiceIn<AddressBase>(base_),
            .order = order_->currentIndex() > 0 ? order_->currentText() : QString(),
            .line = settings_->settings().value_or(LineSettings()),
            .sheet = sheet_->currentData().toString(),
            .columns = columns_,
            .table = importChoiceIn<modbus::Table>(table_),
            .type = type_->currentIndex() > 0 ? type_->currentText() : QString(),
            .rawLimits = importChoiceIn<bool>(limits_),
            .textInRegisters = importChoiceIn<bool>(textLength_),
            .skipBadRows = skipBad_->isChecked()};
}

void ImportDialog::openFile(const QString& path)
{
    const auto book = Workbook::read(path, maxMapBytes);
    if (!book) {
        banner_->say(Tone::Bad, book.error().text());
        return;
    }
    if (name_->text().isEmpty())
        name_->setText(QFileInfo(path).completeBaseName());
    take(*book);
}

void ImportDialog::take(const Workbook& book)
{
    book_ = book;
    columns_.clear();
    const QSignalBlocker quietSheet(sheet_);
    const QSignalBlocker quietSkip(skipBad_);
    skipBad_->setChecked(false);
    sheet_->clear();
    if (const std::vector<Sheet> sheets = book.sheets(0);
        book.kind() != Workbook::Kind::Text && sheets.size() > 1) {
        sheet_->addItem(Tr::tr("As the table suggests"));
        for (const Sheet& sheet : sheets)
            sheet_->addItem(sheet.name, sheet.name);
        sheet_->addItem(Tr::tr("All sheets"), "all");
    }
    convert();
}

void ImportDialog::convert()
{
    const Result<MapImport> made = book_ ? importMap(*book_, choice()) : MapImport();
    const MapImport shown = made.value_or(MapImport());
    text_ = shown.plugin();
    draft_ = shown.draft.isEmpty() ? nullptr : parsePlugin(shown.draft, {}).value_or(nullptr);
    preview_->showImport(shown, draft_);
    form_->setRowVisible(sheet_, sheet_->count() > 0);
    save_->setEnabled(text_.has_value());
    add_->setEnabled(text_.has_value());
    showOutcome(shown);
    if (!made)
        banner_->say(Tone::Bad, made.error().text());
    else if (!book_)
        banner_->say(Tone::Note,
                     Tr::tr("Open the maker's table of registers (XLSX, XLS, CSV or Markdown), or copy "
                            "it with its header and paste it here."));
}

void ImportDialog::showOutcome(const MapImport& made)
{
    const QStringList bad = made.badRows();
    QStringList remarks = (made.skipsBadRows ? QStringList() : bad) + made.remarks();
    for (const QString& finding : draft_ ? reviewPlugin(*draft_) : QStringList())
        remarks << finding.section(": ", 1);
    remarks_->setPlainText(remarks.join('\n'));
    skipBad_->setVisible(!bad.isEmpty());
    if (!made.questions.isEmpty())
        banner_->say(Tone::Warning, made.questions.join('\n'));
    else if (!text_ || !draft_)
        banner_->say(Tone::Bad, Tr::tr("Rows that cannot be read: %1.").arg(bad.size()));
    else
        banner_->say(Tone::Good, Tr::tr("Parameters: %1").arg(draft_->parameters.size()));
}

void ImportDialog::readValues()
{
    if (!live_->isChecked() || !draft_ || reading_)
        return;
    const auto endpoint = endpoint_->endpoint();
    const auto settings = settings_->settings();
    if (!endpoint || !settings) {
        banner_->say(Tone::Bad, (endpoint ? settings.error() : endpoint.error()).text());
        live_->setChecked(false);
        return;
    }
    reading_ = true;
    const auto job = [plugin = draft_, to = *settings, ids = preview_->idsInSight()](Channel& channel) {
        return Instrument(plugin, channel, to).read(ids);
    };
    workspace_->lineAt(*endpoint).worker().runOnChannel(job, this,
                                                        [this, asked = draft_](const Readings& readings) {
                                                            reading_ = false;
                                                            if (asked == draft_ && live_->isChecked())
                                                                preview_->showReadings(readings);
                                                        });
}

Result<QString> ImportDialog::savePlugin()
{
    convert();
    if (!text_ || !draft_)
        return text_;
    QString path = Catalog::usualFolder() + '/' + draft_->id + ".yaml";
    const bool taken = path != savedPath_ && (workspace_->catalog().find(draft_->id) || QFile::exists(path));
    if (name_->text().trimmed().isEmpty() || taken) {
        name_->setFocus();
        return badInput(Tr::tr("Give the model a name that no other plugin has."));
    }
    if (const auto saved = saveFile(path, text_->toUtf8()); !saved)
        return fail(saved.error());
    savedPath_ = path;
    workspace_->reloadCatalog();
    return path;
}

void ImportDialog::saveOnly()
{
    const auto path = savePlugin();
    if (!path) {
        banner_->say(Tone::Bad, path.error().text());
        return;
    }
    accept();
    inform(parentWidget(),
           Tr::tr("Saved as %1. The model is now offered when you add an instrument.").arg(*path));
}

void ImportDialog::addInstrument()
{
    const auto endpoint = endpoint_->endpoint();
    const auto settings = settings_->settings();
    if (!endpoint || !settings) {
        banner_->say(Tone::Bad, (endpoint ? settings.error() : endpoint.error()).text());
        return;
    }
    if (const auto path = savePlugin(); !path) {
        banner_->say(Tone::Bad, path.error().text());
        return;
    }
    add_->setEnabled(false);
    workspace_->save(*endpoint, {.device = draft_->id, .settings = *settings}, this,
                     [this](const Result<LiveInstrument*>& instrument) {
                         add_->setEnabled(true);
                         if (!instrument) {
                             banner_->say(Tone::Bad, instrument.error().text());
                             return;
                         }
                         emit added(*instrument);
                         accept();
                     });
}

} // namespace etalon::gui
