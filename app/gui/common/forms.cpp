#include "gui/common/forms.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/widgets.h"
#include "metrology/units.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace etalon::gui {
namespace {

/// Left to itself, a form gives the keyboard to its OK button, which was made before its fields.
void focusFirstField(const QDialog* dialog)
{
    const auto isField = [](const QWidget* widget) {
        return widget != nullptr && widget->isVisible() && widget->isEnabled() &&
               (widget->focusPolicy() & Qt::TabFocus) != 0 &&
               qobject_cast<const QPushButton*>(widget) == nullptr;
    };
    if (isField(dialog->focusWidget()))
        return;
    for (QWidget* each = dialog->nextInFocusChain(); each != dialog; each = each->nextInFocusChain()) {
        if (isField(each)) {
            each->setFocus(Qt::TabFocusReason);
            return;
        }
    }
}

} // namespace

QLineEdit* makeField(const QString& name, const QString& text, const QString& hint)
{
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setMaxLength(500);
    field->setText(text);
    field->setPlaceholderText(hint);
    field->setAccessibleName(hint);
    return field;
}

QLineEdit* makeBoundField(const QString& name, QString& target)
{
    QLineEdit* field = makeField(name, target);
    QObject::connect(field, &QLineEdit::textChanged,
                     [&target](const QString& text) { target = text.trimmed(); });
    return field;
}

QLineEdit* makeNumberField(const QString& name, std::optional<double> value)
{
    QLineEdit* field = makeField(name, value ? formatNumber(*value) : QString());
    field->setFixedWidth(field->fontMetrics().horizontalAdvance('0') * 12);
    return field;
}

QComboBox* makeChoice(const QString& name, const QStringList& items, int chosen)
{
    auto* choice = new QComboBox;
    choice->setObjectName(name);
    choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    choice->addItems(items);
    choice->setCurrentIndex(chosen);
    return choice;
}

QCheckBox* makeCheck(const QString& text, const QString& name, bool checked)
{
    auto* check = new QCheckBox(QString(text).replace('&', "&&"));
    check->setObjectName(name);
    check->setChecked(checked);
    return check;
}

QComboBox* makeUnitChoice(const QString& name, const QString& unit)
{
    QComboBox* choice = makeChoice(name, {});
    choice->setEditable(true);
    choice->setAccessibleName(Tr::tr("Unit"));
    for (const LocalText& each : knownUnits())
        choice->addItem(each.shown());
    choice->setCurrentText(unitNamed(unit).shown());
    return choice;
}

QComboBox* makeErrorKindChoice(const QString& name)
{
    return makeChoice(name, {Tr::tr("absolute"), Tr::tr("% of the value"), Tr::tr("% of the range")}, 2);
}

QWidget* inRow(const QList<QWidget*>& widgets)
{
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    for (QWidget* widget : widgets) {
        if (auto* label = qobject_cast<QLabel*>(widget))
            label->setWordWrap(false);
        layout->addWidget(widget, widget->maximumWidth() == QWIDGETSIZE_MAX &&
                                          qobject_cast<QLineEdit*>(widget) != nullptr
                                      ? 100
                                      : 0);
    }
    layout->addStretch(1);
    row->setFocusProxy(widgets.front());
    return row;
}

QWidget* inRange(QLineEdit* low, QLineEdit* high, QWidget* unit)
{
    low->setAccessibleName(Tr::tr("From"));
    high->setAccessibleName(Tr::tr("To"));
    return inRow({low, new QLabel("…"), high, unit != nullptr ? unit : new QLabel});
}

void addField(QFormLayout* form, const QString& title, QWidget* field)
{
    QLabel* label = makeLabel(QString(title).replace('&', "&&"));
    label->setWordWrap(false);
    label->setBuddy(field);
    form->addRow(label, field);
}

Result<std::optional<double>> typedNumber(const QLineEdit* field)
{
    const auto number = parseNumber(field->text());
    if (!number && !field->text().trimmed().isEmpty())
        return badInput(Tr::tr("\"%1\" is not a number.").arg(field->text()));
    return number;
}

Result<QList<double>> typedNumbers(const QList<QLineEdit*>& fields, const QString& missing)
{
    QList<double> numbers;
    for (const QLineEdit* field : fields) {
        const auto number = typedNumber(field);
        if (!number || !*number)
            return number ? badInput(missing) : fail(number.error());
        numbers << number->value_or(0);
    }
    return numbers;
}

void watchFields(QWidget* form, const QObject* context, const std::function<void()>& changed)
{
    for (const QLineEdit* field : form->findChildren<QLineEdit*>())
        QObject::connect(field, &QLineEdit::textChanged, context, changed);
    for (const QComboBox* choice : form->findChildren<QComboBox*>())
        QObject::connect(choice, &QComboBox::currentIndexChanged, context, changed);
    for (const QAbstractButton* button : form->findChildren<QAbstractButton*>())
        QObject::connect(button, &QAbstractButton::toggled, context, changed);
}

FormDialog::FormDialog(const QString& title, QWidget* parent)
    : QDialog(parent), form_(new QFormLayout), problem_(new Banner("problem"))
{
    setWindowTitle(title);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(this);
    buttons_ = buttons;
    layout->addLayout(form_);
    layout->addWidget(problem_);
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &FormDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &FormDialog::reject);
    setMinimumWidth(fontMetrics().averageCharWidth() * 80);
    // Later, once the caller has added the fields.
    QMetaObject::invokeMethod(this, [this] { focusFirstField(this); }, Qt::QueuedConnection);
}

void FormDialog::onAccept(const std::function<Result<>()>& apply)
{
    start_ = [this, apply] { return apply().map([this] { finish({}); }); };
}

void FormDialog::accept()
{
    if (!buttons_->isEnabled())
        return;
    buttons_->setEnabled(false);
    if (!start_)
        finish({});
    else if (const auto started = start_(); !started)
        finish(started);
}

void FormDialog::finish(const Result<>& outcome)
{
    buttons_->setEnabled(true);
    if (outcome) {
        QDialog::accept();
        return;
    }
    problem_->say(Tone::Bad, outcome.error().text());
    // A dialog does not grow by itself for text that wraps: it would cut the last lines off.
    layout()->activate();
    resize(width(), std::max(height(), heightForWidth(width())));
}

void FormDialog::reject()
{
    if (buttons_->isEnabled())
        QDialog::reject();
}

void presentPage(QWidget* page, const QString& title, QWidget* parent, double partOfParent)
{
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(title);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(page, 1);
    layout->addWidget(buttons);
    if (page->layout() != nullptr)
        page->layout()->setContentsMargins({});
    for (QAbstractButton* button : buttons->buttons())
        button->setProperty("autoDefault", false);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    dialog->resize((parent->window()->size() * partOfParent).expandedTo(dialog->sizeHint()));
    present(dialog);
}

} // namespace etalon::gui
