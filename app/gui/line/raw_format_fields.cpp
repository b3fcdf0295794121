#include "gui/line/raw_format_fields.h"

#include "base/tr.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

namespace etalon::gui {
namespace {

QSpinBox* makeFormatSpin(const QString& name, int least, int most, int value)
{
    auto* spin = new QSpinBox;
    spin->setObjectName(name);
    spin->setRange(least, most);
    spin->setValue(value);
    spin->setKeyboardTracking(false);
    return spin;
}

} // namespace

RawFormatFields::RawFormatFields()
    : scale_(makeField("rawScale", {}, "1")), offset_(makeField("rawOffset", {}, "0")),
      formula_(makeField("rawFormula", {}, "x")), notAvailable_(makeField("rawNotAvailable")),
      textLength_(
          makeFormatSpin("textLength", 1, RawFormat::mostTextRegisters, RawFormat::usualTextRegisters)),
      codePage_(makeChoice("codePage", codePageNames())),
      onePerRegister_(makeCheck(Tr::tr("One character a register"), "onePerRegister")),
      layout_(makeField("rawLayout", RawFormat::usualLayout)), bcd_(makeCheck("BCD", "rawBcd")),
      epoch_(makeFormatSpin("rawEpoch", 1900, 2030, TimeLayout().epochYear))
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    add("scale", Tr::tr("Multiplier"), scale_, Tr::tr("The value is raw × multiplier + offset."));
    add("offset", Tr::tr("Offset"), offset_, Tr::tr("The value is raw × multiplier + offset."));
    add("formula", Tr::tr("Formula"), formula_,
        Tr::tr("x is the value in the row, and r175 is the value at address 175, as in x * 10^r175."));
    add("length", Tr::tr("Length in registers"), textLength_);
    add("encoding", Tr::tr("Encoding"), codePage_);
    add("per_register", {}, onePerRegister_);
    add("layout", Tr::tr("Layout"), layout_,
        Tr::tr("A word for each register, of the letters Y M D h m s, as in \"YM Dh ms\". y is a year "
               "without its century, and - is skipped."));
    add("bcd", {}, bcd_);
    add("epoch", Tr::tr("Seconds since the year"), epoch_);
    add("not_available", Tr::tr("Codes for \"no value\""), notAvailable_,
        Tr::tr("Raw codes such as 0x8000 or -1, with spaces between them."));
    row->addStretch();

    for (const QLineEdit* field : {scale_, offset_, formula_, notAvailable_, layout_}) {
        connect(field, &QLineEdit::textEdited, this, &RawFormatFields::edited);
        connect(field, &QLineEdit::editingFinished, this, &RawFormatFields::chosen);
    }
    for (const QSpinBox* field : {textLength_, epoch_})
        connect(field, &QSpinBox::valueChanged, this, &RawFormatFields::chosen);
    for (const QCheckBox* field : {onePerRegister_, bcd_})
        connect(field, &QCheckBox::toggled, this, &RawFormatFields::chosen);
    connect(codePage_, &QComboBox::activated, this, &RawFormatFields::chosen);
    showFor(RawFormat().type);
}

void RawFormatFields::add(const QString& key, const QString& title, QWidget* field, const QString& help)
{
    auto* cell = new QWidget;
    auto* column = new QVBoxLayout(cell);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addStretch();
    if (!title.isEmpty()) {
        auto* label = new QLabel(title);
        label->setBuddy(field);
        field->setAccessibleName(title);
        column->addWidget(label);
    }
    column->addWidget(field);
    if (!help.isEmpty())
        field->setToolTip(plainTip(help));
    layout()->addWidget(cell);
    byKey_.emplace_back(key, cell);
}

void RawFormatFields::showFor(const QString& type)
{
    type_ = type;
    for (const auto& [key, cell] : std::as_const(byKey_))
        cell->setHidden(!rawKeysOf(type).contains(key));
}

RawFormat RawFormatFields::format() const
{
    const auto inSight = [this](const QWidget* field) { return field->isVisibleTo(this); };
    const auto textOf = [&](const QLineEdit* field) {
        return inSight(field) ? field->text().trimmed() : QString();
    };
    return {.type = type_,
            .scale = textOf(scale_),
            .offset = textOf(offset_),
            .formula = textOf(formula_),
            .notAvailable = textOf(notAvailable_),
            .textRegisters = inSight(textLength_) ? textLength_->value() : 0,
            .codePage = inSight(codePage_) ? codePage_->currentText() : QString(),
            .onePerRegister = inSight(onePerRegister_) && onePerRegister_->isChecked(),
            .layout = textOf(layout_),
            .bcd = inSight(bcd_) && bcd_->isChecked(),
            .epochYear = inSight(epoch_) ? epoch_->value() : 0};
}

} // namespace etalon::gui
