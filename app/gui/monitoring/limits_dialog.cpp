#include "gui/monitoring/limits_dialog.h"

#include "base/tr.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "plugin/naming.h"
#include "workspace/exposure.h"
#include "workspace/status_board.h"
#include "workspace/workspace.h"

#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace etalon::gui {

void askForLimits(Workspace& workspace, const LiveInstrument& instrument, const QString& id, QWidget* parent)
{
    if (const auto number = liveNumber(instrument.plugin(), id); !number) {
        showError(parent, number.error());
        return;
    }
    const Parameter& parameter = instrument.plugin().at(id);
    const auto traits = parameter.traits(instrument.values());
    const ValueLimits fresh{instrument.entry().id, id,
                            traits ? traits->unit.en : ValueLimits::unitOfFirstReading};
    // Numbers that were set in another unit are not offered under this one.
    const ValueLimits old = workspace.status().limitsOn(instrument, parameter).value_or(fresh);
    const QList<QLineEdit*> fields{makeNumberField("lowLimit", old.low),
                                   makeNumberField("highLimit", old.high),
                                   makeNumberField("deadband", old.deadband)};

    auto* dialog = new FormDialog(
        Tr::tr("Limits of %1").arg(instrument.title() + " · " + nameOf(instrument.plugin(), parameter.id)),
        parent);
    const QString unit = parameter.unit(instrument.values());
    addField(dialog->form(), titled(Tr::tr("Low limit"), unit), fields[0]);
    addField(dialog->form(), titled(Tr::tr("High limit"), unit), fields[1]);
    addField(dialog->form(), titled(Tr::tr("Dead band"), unit), fields[2]);
    dialog->form()->addRow(makeLabel(Tr::tr("Etalon watches these limits; nothing is written to the "
                                            "instrument. An alarm ends when the value is back "
                                            "by the dead band. Leave a limit empty to do without it.")));
    dialog->onAcceptStart([&workspace, dialog, fields, old]() -> Result<> {
        std::vector<std::optional<double>> typed;
        for (const QLineEdit* field : fields) {
            const auto number = typedNumber(field);
            if (!number)
                return fail(number.error());
            typed.push_back(*number);
        }
        const ValueLimits limits{old.subject, old.parameter, old.unit,
                                 typed[0],    typed[1],      typed[2].value_or(0)};
        workspace.changeSetup(
            [limits](const Project& project) { return EventLog(project).setLimits(limits); }, dialog,
            [dialog](const Result<>& stored) { dialog->finish(stored); });
        return {};
    });
    present(dialog);
}

} // namespace etalon::gui
