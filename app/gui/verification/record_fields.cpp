#include "gui/verification/record_fields.h"

#include "base/tr.h"
#include "gui/common/forms.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace etalon::gui {
namespace {

enum KindOfWork { PeriodicWork, InitialWork, CalibrationWork };

KindOfWork kindOfWork(const Record& record)
{
    if (record.kind == RecordKind::Calibration)
        return CalibrationWork;
    return record.initial ? InitialWork : PeriodicWork;
}

QStringList kindsOfWork()
{
    return {Tr::tr("Periodic verification"), Tr::tr("Initial verification"), Tr::tr("Calibration")};
}

QComboBox* makeKindChoice(Record& record)
{
    QComboBox* choice = makeChoice("kind", kindsOfWork(), kindOfWork(record));
    QObject::connect(choice, &QComboBox::currentIndexChanged, [&record](int item) {
        record.kind = item == CalibrationWork ? RecordKind::Calibration : RecordKind::Verification;
        record.initial = item == InitialWork;
    });
    return choice;
}

} // namespace

QString kindOfWorkText(const Record& record)
{
    return kindsOfWork().at(kindOfWork(record));
}

QLineEdit* addParties(QFormLayout* form, Record& record)
{
    if (record.subject.name.ru.isEmpty()) // A plugin's names are in both languages, and are not typed.
        addField(form, Tr::tr("Instrument"), makeBoundField("subject", record.subject.name.en));
    addField(form, Tr::tr("Tag"), makeBoundField("tag", record.subject.tag));
    addField(form, Tr::tr("Serial number"), makeBoundField("serialNumber", record.subject.serialNumber));
    addField(form, Tr::tr("Register number of the type"),
             makeBoundField("typeRegister", record.subject.typeRegister));
    addField(form, Tr::tr("Customer"), makeBoundField("customer", record.customer));
    addField(form, Tr::tr("Customer's address"), makeBoundField("customerAddress", record.customerAddress));
    addField(form, Tr::tr("Laboratory"), makeBoundField("laboratory", record.laboratory.name));
    addField(form, Tr::tr("Place of the work"), makeBoundField("place", record.place));
    QLineEdit* verifier = makeBoundField("verifier", record.verifier);
    addField(form, Tr::tr("Verified by"), verifier);
    addField(form, Tr::tr("Kind of work"), inRow({makeKindChoice(record)}));

    auto* interval = new QSpinBox;
    interval->setObjectName("interval");
    interval->setRange(0, 600);
    interval->setSpecialValueText(Tr::tr("not set"));
    interval->setValue(record.intervalMonths);
    QObject::connect(interval, &QSpinBox::valueChanged,
                     [&record](int months) { record.intervalMonths = months; });
    addField(form, Tr::tr("Months to the next"), inRow({interval}));
    return verifier;
}

void addDeviationConsent(QFormLayout* form, Record& record)
{
    const DeviationConsent given = record.consent.value_or(DeviationConsent());
    QLineEdit* name = makeField("acceptedBy", given.acceptedBy);
    QLineEdit* reason = makeField("deviationReason", given.reason);
    const auto take = [name, reason, &record] {
        const DeviationConsent typed{name->text().trimmed(), reason->text().trimmed()};
        record.consent =
            typed.acceptedBy.isEmpty() || typed.reason.isEmpty() ? std::nullopt : std::optional(typed);
    };
    QObject::connect(name, &QLineEdit::textChanged, name, take);
    QObject::connect(reason, &QLineEdit::textChanged, reason, take);
    addField(form, Tr::tr("Deviation accepted by"), name);
    addField(form, Tr::tr("Reason for the deviation"), reason);
}

} // namespace etalon::gui
