#include "support/laboratory.h"

namespace etalon::test {

std::optional<BatchAnswer> ScriptedOperator::ask(const BatchPrompt& prompt)
{
    prompts.push_back(prompt);
    if (lines.isEmpty())
        return std::nullopt;
    return must(parseBatchAnswer(lines.takeFirst().remove('_')));
}

bool ScriptedOperator::wait(double seconds)
{
    waited += seconds;
    return true;
}

Project equippedProject(const QString& path)
{
    return equipped(path.isEmpty() ? Project::inMemory() : must(Project::open(path)));
}

Project equipped(Project project)
{
    must(project.setLaboratory(
        {.name = "Lab", .address = "1 Lab Street", .country = "RU", .cipher = "АБВ", .prefix = "L"}));
    const auto add = [&](const char* type, const char* serial, const char* unit, double low, double high,
                         double error, const char* number) {
        must(project.saveStandard({.id = QString(serial) + unit,
                                   .type = type,
                                   .serialNumber = serial,
                                   .unit = unit,
                                   .low = low,
                                   .high = high,
                                   .accuracy = {{ErrorKind::Absolute, error}},
                                   .certificate = "C-1",
                                   .due = QDate::currentDate().addYears(1),
                                   .registerNumber = number}));
    };
    add("Piston", "11", "MPa", 0, 2.5, 0.0005, "12345.06.2Р.00000011");
    add("Calibrator", "22", "mA", 0, 24, 0.002, "3.1.АБВ.0001.2020");
    add("Calibrator", "22", "Ω", 0, 400, 0.005, "3.1.АБВ.0001.2020");
    add("Calibrator", "22", "mV", -10, 75, 0.004, "3.1.АБВ.0001.2020");
    add("Thermometer", "33", "°C", -50, 1100, 0.02, "12345.06.2Р.00000033");
    return project;
}

BatchSetup gaugeSetup()
{
    return {.method = "gauge",
            .accuracyClass = "1.5",
            .high = 1.6,
            .type = "MP-100",
            .verifier = "Verifier",
            .inspected = true,
            .conditions = {{"temperature", 20.5}, {"humidity", 48}, {"pressure", 100.1}},
            .standards = {"11"}};
}

Batch batchOf(const Project& project, const BatchSetup& setup, const QStringList& serialNumbers)
{
    Batch batch = must(Book(project).planBatch(setup));
    for (const QString& serialNumber : serialNumbers)
        must(addUnit(batch, must(Book(project).unitByEye(batch, serialNumber))));
    return batch;
}

Record verifyOne(const Project& project, const BatchSetup& setup, const QString& serialNumber,
                 const QString& typed)
{
    Batch batch = batchOf(project, setup, {serialNumber});
    ScriptedOperator person(typed);
    must(runBatch(batch, {}, person));
    if (!person.lines.isEmpty())
        throw std::runtime_error("some lines were never asked for");
    return must(project.record(must(Book(project).finishBatch(batch)).units.front().record.number));
}

ImportCount importTable(const Project& project, const QString& table)
{
    const InventoryTable read = must(parseInventory(table));
    if (!read.mistakes.isEmpty())
        throw std::runtime_error(read.mistakes.join('\n').toStdString());
    return must(Book(project).importRows(read.rows));
}

} // namespace etalon::test
