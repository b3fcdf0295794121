#pragma once

#include "link/request.h"
#include "protocol/hart/hart_frame.h"
#include "protocol/modbus/framing.h"
#include "protocol/protocols.h"
#include "protocol/stbus/stbus_frame.h"
#include "sim/knobs.h"

#include <QJsonObject>

#include <functional>
#include <mutex>

/// This folder simulates instruments, reference equipment and faulty lines, for the demo and the tests. Only
/// here does code know a model by name.
namespace etalon::sim {

class Memory;

/// A request as it reached the units of a line.
struct Heard {
    ProtocolId protocol;
    std::optional<SerialSettings> serial; ///< Where the medium has no speed, any unit understands it.
    int address = 0;
    Request request;
    QByteArray longAddress; ///< Of a long HART frame, in place of `address`.
};

/// A simulated instrument. The public calls are safe from any thread; the others run under its lock.
class Unit {
public:
    explicit Unit(LineSettings line) : line_(std::move(line)) {}
    virtual ~Unit() = default;
    Q_DISABLE_COPY_MOVE(Unit)

    /// Sets knobs and, as if at the panel, settings by their names in the manual.
    [[nodiscard]] Result<> configure(const Options& options);

    /// The code and data of its reply, if the request is for it and is to be answered.
    [[nodiscard]] std::optional<Request> hear(const Heard& heard);

    /// How long it works at a request before it answers.
    [[nodiscard]] virtual Duration workTime(const Request& /*request*/) const { return {}; }

    /// What its own display shows; empty if that is not modelled.
    [[nodiscard]] QString display();

    /// What an exact meter would show at its analog output, in the unit of that signal. Channels count
    /// from 1.
    [[nodiscard]] std::optional<double> output(int channel);
    /// The unit of `Knobs::input`, where it does not depend on the settings.
    [[nodiscard]] virtual QString inputUnit() const { return {}; }

    /// Its settings and its calibration: what it would keep through a loss of power, but for its line.
    [[nodiscard]] QJsonObject memory();
    void recall(const QJsonObject& contents);

    [[nodiscard]] LineSettings line() const;
    [[nodiscard]] Knobs knobs() const;
    void adjust(const std::function<void(Knobs&)>& change);

protected:
    [[nodiscard]] virtual bool understands(const Heard& heard) const;
    [[nodiscard]] virtual std::optional<Request> react(const Heard& heard) = 0;

    /// False if it has no such setting or the value is not one of its own.
    [[nodiscard]] virtual bool preset(const QString& lowerCaseName, double value) = 0;
    /// For a unit whose settings may have more digits than a double.
    [[nodiscard]] virtual bool presetAsTyped(const QString& lowerCaseName, const QString& number);
    virtual void keepIn(Memory& /*memory*/) {}
    [[nodiscard]] virtual QString shown() { return {}; }
    [[nodiscard]] virtual std::optional<double> trueOutput(int /*channel*/) { return std::nullopt; }

    /// Without the lock, for use inside the calls above.
    [[nodiscard]] LineSettings& ownLine() { return line_; }
    [[nodiscard]] Knobs& ownKnobs() { return knobs_; }

private:
    mutable std::mutex mutex_;
    LineSettings line_;
    Knobs knobs_;
};

} // namespace etalon::sim
