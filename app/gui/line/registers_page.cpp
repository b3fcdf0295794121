#include "gui/line/registers_page.h"

#include "base/hex.h"
#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/widgets.h"
#include "gui/line/raw_format_fields.h"
#include "protocol/modbus/register_address.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTimer>
#include <QTreeWidget>

namespace etalon::gui {
namespace {

/// Where there is no value, a dash with the reason as its tool tip.
void showRawValue(QTreeWidgetItem* row, int column, const Result<Value>& value)
{
    row->setText(column, value ? plainText(*value) : "—");
    row->setToolTip(column, value ? QString() : plainTip(value.error().text()));
}

} // namespace

RegistersPage::RegistersPage(LiveLine& line, SettingsSource settings)
    : line_(&line), settings_(std::move(settings)), table_(new QComboBox), start_(new QLineEdit("0")),
      meaning_(new QComboBox), count_(new QSpinBox), type_(new QComboBox), order_(new QComboBox),
      details_(new RawFormatFields),
      list_(
          makeList(QStringList{Tr::tr("On the wire"), Tr::tr("Reference"), Tr::tr("Bytes"), Tr::tr("Value")} +
                       Encoding::orderNames(),
                   "registers")),
      banner_(new Banner("registersState")), written_(new Banner("registerWritten")), value_(new QLineEdit),
      function_(new QComboBox), write_(makeButton(Tr::tr("Write…"), "writeRegister", "write"))
{
    QPushButton* readOnce = makeButton(Tr::tr("Read"), "readRegisters", "read");
    auto* repeat = new QCheckBox(Tr::tr("Keep reading"));
    value_->setObjectName("registerValue");
    value_->setAccessibleName(Tr::tr("New value"));
    value_->setPlaceholderText(Tr::tr("New value of the chosen row"));
    function_->setObjectName("writeFunction");
    function_->setAccessibleName(Tr::tr("Function"));
    function_->addItems({Tr::tr("Function 6 or 5"), Tr::tr("Function 16 or 15")});
    auto* reading = new QHBoxLayout;
    reading->addWidget(readOnce);
    reading->addWidget(repeat);
    reading->addWidget(meaning_, 1);
    reading->addStretch();
    auto* writing = new QHBoxLayout;
    writing->addWidget(value_, 1);
    writing->addWidget(function_);
    writing->addWidget(write_);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeChoices());
    layout->addWidget(details_);
    layout->addLayout(reading);
    layout->addWidget(list_, 1);
    layout->addWidget(banner_);
    layout->addWidget(written_);
    layout->addLayout(writing);

    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this, repeat] {
        if (repeat->isChecked() && isVisible())
            read();
    });
    timer->start(500);
    connect(readOnce, &QPushButton::clicked, this, &RegistersPage::read);
    connect(start_, &QLineEdit::returnPressed, this, &RegistersPage::read);
    connect(start_, &QLineEdit::textChanged, this, &RegistersPage::offerMeanings);
    connect(write_, &QPushButton::clicked, this, &RegistersPage::askToWrite);
    connect(type_, &QComboBox::currentTextChanged, details_, &RawFormatFields::showFor);
    connect(details_, &RawFormatFields::edited, this, &RegistersPage::forget);
    connect(details_, &RawFormatFields::chosen, this, &RegistersPage::read);
    connect(table_, &QComboBox::currentIndexChanged, this, [this](int table) {
        details_->setEnabled(!modbus::holdsBits(static_cast<modbus::Table>(table)));
    });
    for (QComboBox* choice : {table_, meaning_, type_, order_, registerSize_})
        connect(choice, &QComboBox::activated, this, &RegistersPage::read);
    connect(type_, &QComboBox::activated, this,
            [this] { function_->setCurrentIndex(type_->currentText().endsWith("16") ? 0 : 1); });
    offerMeanings();
    forget();
}

QLayout* RegistersPage::makeChoices()
{
    for (int table = 0; table < modbus::tableCodes().size(); ++table)
        table_->addItem(modbus::tableName(static_cast<modbus::Table>(table)));
    table_->setCurrentIndex(static_cast<int>(modbus::Table::Holding));
    start_->setToolTip(Tr::tr("Write it as in 175, 0x00AF, 00AFh or 400176."));
    meaning_->setObjectName("addressMeaning");
    meaning_->setPlaceholderText(Tr::tr("Which does this number mean?"));
    count_->setRange(1, RegisterBlock::maxCount);
    count_->setValue(4);
    type_->addItems(rawTypeNames());
    registerSize_ = new QComboBox;
    registerSize_->addItems({Tr::tr("16 bits"), Tr::tr("32 bits (Enron)")});
    order_->addItems(Encoding::orderNames());
    order_->setToolTip(Tr::tr("The order of the bytes on the wire; A is the most significant."));

    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(2);
    const auto add = [grid](const QString& title, const char* name, QWidget* field) {
        auto* label = new QLabel(title);
        label->setBuddy(field);
        field->setObjectName(name);
        const int column = grid->count() / 2;
        grid->addWidget(label, 0, column);
        grid->addWidget(field, 1, column);
    };
    add(Tr::tr("Table"), "table", table_);
    add(Tr::tr("From"), "start", start_);
    add(Tr::tr("Count"), "count", count_);
    add(Tr::tr("Type"), "type", type_);
    add(Tr::tr("Order"), "order", order_);
    add(Tr::tr("Register"), "registerSize", registerSize_);
    return grid;
}

void RegistersPage::offerMeanings()
{
    const auto meanings = modbus::parseAddress(start_->text()).value_or(QList<modbus::AddressMeaning>());
    meaning_->clear();
    for (const auto& [table, address] : meanings) {
        meaning_->addItem(
            table ? Tr::tr("A reference: %1, address %2").arg(modbus::tableName(*table)).arg(address)
                  : Tr::tr("Address %1 on the wire").arg(address));
    }
    meaning_->setVisible(meanings.size() > 1);
}

Result<RegisterBlock> RegistersPage::chosenBlock() const
{
    const auto meanings = modbus::parseAddress(start_->text());
    if (!meanings)
        return fail(meanings.error());
    if (meanings->size() > 1 && meaning_->currentIndex() < 0)
        return badInput(
            Tr::tr("%1 can be the reference number of address %2, or itself an address on the wire.")
                .arg(start_->text())
                .arg(meanings->front().address),
            Tr::tr("Choose which above."));
    const modbus::AddressMeaning meaning = meanings->at(std::max(meaning_->currentIndex(), 0));
    RawFormat format = details_->format();
    format.order = order_->currentText();
    format.enron = registerSize_->currentIndex() == 1;
    const auto decoding = rawDecoding(format);
    if (!decoding)
        return fail(decoding.error());
    return RegisterBlock{
        {meaning.table.value_or(static_cast<modbus::Table>(table_->currentIndex())), meaning.address},
        count_->value(),
        *decoding};
}

void RegistersPage::forget()
{
    shown_.reset();
    list_->clear();
    write_->setEnabled(false);
    for (int column = FirstOrder; column < list_->columnCount(); ++column)
        list_->hideColumn(column);
    fitColumns(list_);
}

void RegistersPage::read()
{
    const auto to = settings_();
    const auto block = chosenBlock();
    if (!to || !block) {
        forget();
        banner_->say(Tone::Bad, (to ? block.error() : to.error()).text());
        return;
    }
    if (std::exchange(reading_, true))
        return;
    table_->setCurrentIndex(static_cast<int>(block->first.table));
    const auto done = [this, to = *to, block = *block](const Result<QList<QByteArray>>& values) {
        reading_ = false;
        banner_->say(Tone::Bad, values ? QString() : values.error().text());
        // The choices may have changed while the request was under way.
        const auto wanted = chosenBlock();
        if (values && wanted && *wanted == block) {
            shown_ = {to, block};
            showValues(block, *values);
        } else {
            forget();
        }
        if (!wanted || *wanted != block)
            read();
    };
    line_->worker().runOnChannel([to, block](Channel& channel) { return readBlock(channel, *to, *block); },
                                 this, done);
}

void RegistersPage::showValues(const RegisterBlock& block, const QList<QByteArray>& values)
{
    if (list_->topLevelItemCount() != values.size())
        list_->clear();
    const QList<Result<Value>> decoded = valuesInBlock(block, values);
    for (int i = 0; i < values.size(); ++i) {
        QTreeWidgetItem* row =
            i < list_->topLevelItemCount() ? list_->topLevelItem(i) : new QTreeWidgetItem(list_);
        const int address = block.placeOf(i).address;
        row->setText(Address, QString::number(address) + " (0x" + formatHex(address, 4) + ')');
        row->setText(Reference, modbus::referenceNumber(block.first.table, address));
        row->setText(Bytes, modbus::holdsBits(block.first.table) ? QString() : formatHex(values[i]));
        showRawValue(row, Shown, decoded[i]);
    }
    // Seeing a number in each order shows which is right. A long text would only push the others out of
    // sight.
    const Encoding encoding = block.valueEncoding();
    const bool showsOrders = encoding.size > 2 && encoding.hasRawCodes();
    const QStringList orders = Encoding::orderNames();
    for (int order = 0; order < orders.size(); ++order) {
        RegisterBlock reordered = block;
        const QList<Result<Value>> others = showsOrders && reordered.decoding.encoding.setOrder(orders[order])
                                                ? valuesInBlock(reordered, values)
                                                : QList<Result<Value>>();
        for (int i = 0; i < others.size(); ++i)
            showRawValue(list_->topLevelItem(i), FirstOrder + order, others[i]);
        // The chosen order is under "Value" already.
        list_->setColumnHidden(FirstOrder + order, !showsOrders || reordered == block);
    }
    if (list_->currentItem() == nullptr)
        list_->setCurrentItem(list_->topLevelItem(0));
    fitColumns(list_);
    write_->setEnabled(
        block.valueDecoding().formula.isEmpty() &&
        (block.first.table == modbus::Table::Holding || block.first.table == modbus::Table::Coils));
}

void RegistersPage::askToWrite()
{
    if (!shown_)
        return;
    const LineSettings to = shown_->first;
    const RegisterBlock block = shown_->second;
    const int index = list_->indexOfTopLevelItem(list_->currentItem());
    const auto job = [to, block, index, multiple = function_->currentIndex() == 1,
                      text = value_->text()](Channel& channel) {
        return writeInBlock(channel, to, block, index, multiple, text);
    };
    const auto done = [this](const Result<WriteResult>& result) {
        written_->say(result && result->succeeded() ? Tone::Good : Tone::Bad,
                      result ? result->id + ": " + result->text() : result.error().text());
        read();
    };
    const QString question = Tr::tr("Write %1 to address %2 of the %3 of the instrument at address %4? With "
                                    "no plugin, Etalon cannot tell what that does.")
                                 .arg(value_->text(), QString::number(block.placeOf(index).address),
                                      modbus::tableName(block.first.table), QString::number(to.address));
    confirm(this, question, Tr::tr("Write"),
            [this, job, done] { line_->worker().runOnChannel(job, this, done); });
}

} // namespace etalon::gui
