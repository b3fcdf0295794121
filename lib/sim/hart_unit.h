#pragma once

#include "sim/analog_input.h"
#include "sim/unit.h"

namespace etalon::sim {

/// What all simulated HART transmitters share: addressing, labels, the range and the loop current. The data
/// of its reply begin with the response code and the device status.
class HartUnit : public Unit {
public:
    using Unit::Unit;

    /// What it would burst after its last reply, if it is in burst mode. Safe to call from any thread.
    [[nodiscard]] std::optional<Request> burstMessage() const;

protected:
    enum Code {
        Success = 0,
        BadSelection = 2,
        TooLarge = 3,
        TooSmall = 4,
        TooShort = 5,
        WriteProtected = 7,
        Rounded = 8,
        NotImplemented = 64
    };
    enum StatusBit {
        PvOutOfLimits = 0x01,
        OtherOutOfLimits = 0x02,
        Saturated = 0x04,
        Fixed = 0x08,
        Changed = 0x40,
        Malfunction = 0x80
    };

    struct Reply {
        int code = Success;
        QByteArray data;
    };
    struct Variable {
        int unit = 0;
        double value = 0;
    };

    [[nodiscard]] bool understands(const Heard& heard) const override;
    std::optional<Request> react(const Heard& heard) override;

    /// This one serves the commands that are the same in every revision.
    [[nodiscard]] virtual Reply answer(const Request& request);

    [[nodiscard]] virtual QByteArray identity() = 0;
    /// PV first. Called once for each request.
    [[nodiscard]] virtual QList<Variable> measure() = 0;
    [[nodiscard]] virtual int status() = 0;
    [[nodiscard]] virtual bool drivesLoop() { return ownLine().address == 0; }
    [[nodiscard]] virtual bool isAddressed(const Heard& heard);

    std::optional<double> trueOutput(int channel) override;
    void keepIn(Memory& memory) override;

    [[nodiscard]] double pv() const { return variables_.front().value; }
    [[nodiscard]] const QList<Variable>& variables() const { return variables_; }
    [[nodiscard]] double percent() const;
    [[nodiscard]] double current();
    [[nodiscard]] bool isSaturated()
    {
        return drivesLoop() && !fixedCurrent && (percent() < -1.25 || percent() > 103.125);
    }

    /// NaN goes as the standard's "no value".
    [[nodiscard]] static QByteArray real(double number);
    [[nodiscard]] static double realAt(const QByteArray& data, qsizetype offset);

    int unit = 0;
    double lower = 0;
    double upper = 1;
    double damping = 0;
    bool squareRoot = false;
    std::optional<double> fixedCurrent;
    std::optional<int> burst; ///< In burst mode, the command whose reply it sends.
    QByteArray labels;        ///< Tag, descriptor and date.

private:
    [[nodiscard]] static Reply store(QByteArray& field, const QByteArray& data);

    mutable std::mutex burstMutex_;
    std::optional<Request> burstMessage_;
    QList<Variable> variables_;
    QByteArray message_ = QByteArray("\x82\x08\x20").repeated(8);
    QByteArray assembly_ = QByteArray(3, '\0');
};

/// The data of command 13 for a simulated instrument, whose descriptor gives it away.
[[nodiscard]] QByteArray simulatedLabels(const QString& tag);

} // namespace etalon::sim
