#pragma once

#include "laboratory/batch_run.h"
#include "store/book.h"
#include "support/checks.h"

namespace etalon::test {

/// Types its lines one after another, on a clock that skips its waits.
class ScriptedOperator final : public BatchOperator {
public:
    /// Parted by spaces; "_" is an empty line.
    explicit ScriptedOperator(const QString& typed) : lines(typed.split(' ', Qt::SkipEmptyParts)) {}

    std::optional<BatchAnswer> ask(const BatchPrompt& prompt) override;
    bool wait(double seconds) override;
    void showWaiting(const QString& /*what*/) override {}
    Result<> keep(const Batch& /*batch*/) override { return {}; }
    [[nodiscard]] Instant now() const override { return Instant() + fromSeconds(waited); }

    QStringList lines;
    std::vector<BatchPrompt> prompts;
    double waited = 0;
};

/// A laboratory with all that a valid record and its export need. Its standards have the serial numbers 11
/// (pressure), 22 (current, resistance and voltage) and 33 (temperature).
[[nodiscard]] Project equippedProject(const QString& path = {});
/// Gives any project the same.
Project equipped(Project project);

/// Gauges of the type MP-100, class 1.5, 0 to 1.6 MPa.
[[nodiscard]] BatchSetup gaugeSetup();
/// The ten readings of a perfect one.
constexpr auto perfectGauge = "0 0.4 0.8 1.2 1.6 1.6 1.2 0.8 0.4 0";

[[nodiscard]] Batch batchOf(const Project& project, const BatchSetup& setup,
                            const QStringList& serialNumbers);
/// Runs a batch of one, and returns its stored record.
Record verifyOne(const Project& project, const BatchSetup& setup, const QString& serialNumber,
                 const QString& typed);

ImportCount importTable(const Project& project, const QString& table);

} // namespace etalon::test
