#pragma once

#include "framing.h"
#include "knobs.h"
#include "pdu.h"

#include <functional>
#include <mutex>

namespace etalon::sim {

/// How a frame reached a unit. Where the medium has no speed, any unit understands it.
struct Carrier {
    Protocol protocol = Protocol::Rtu;
    std::optional<SerialSettings> serial;
};

/// A simulated Modbus instrument. The public calls are safe from any thread; the others run under its lock.
class Unit {
public:
    explicit Unit(const LineSettings& line) : line_(line) {}
    virtual ~Unit() = default;
    Q_DISABLE_COPY_MOVE(Unit)

    /// Sets knobs and, as if at the panel, settings by their names in the manual.
    [[nodiscard]] Result<> configure(const Options& options);

    /// The PDU of its reply, if the frame is for it and is to be answered.
    [[nodiscard]] std::optional<QByteArray> hear(const modbus::Frame& frame, const Carrier& carrier);

    [[nodiscard]] LineSettings line() const;
    [[nodiscard]] Knobs knobs() const;
    void adjust(const std::function<void(Knobs&)>& change);

protected:
    using Exception = QModbusPdu::ExceptionCode;
    template <class T = void>
    using Answer = tl::expected<T, Exception>;

    /// The data of the reply. This one serves functions 1 to 6, 15 and 16 through `read` and `write`.
    [[nodiscard]] virtual Answer<QByteArray> answer(const Request& request);

    /// A register, or a bit as 0 or 1.
    [[nodiscard]] virtual Answer<int> read(modbus::Table table, int address) = 0;
    [[nodiscard]] virtual Answer<> write(int function, int address, const QList<int>& values) = 0;

    /// False if it has no such setting or the value is not one of its own.
    [[nodiscard]] virtual bool preset(const QString& lowerCaseName, double value) = 0;

    [[nodiscard]] static tl::unexpected<Exception> refuse(Exception code) { return tl::unexpected(code); }
    [[nodiscard]] static QList<int> floatWords(double number);
    [[nodiscard]] static double wordsFloat(int high, int low);

    /// Without the lock, for use inside the calls above.
    [[nodiscard]] LineSettings& ownLine() { return line_; }
    [[nodiscard]] Knobs& ownKnobs() { return knobs_; }
    [[nodiscard]] bool inBroadcast() const { return broadcast_; }

private:
    [[nodiscard]] bool understands(const Carrier& carrier) const;
    [[nodiscard]] Answer<QByteArray> answerRead(modbus::Table table, const QByteArray& data);
    [[nodiscard]] Answer<QByteArray> answerWrite(const Request& request);

    mutable std::mutex mutex_;
    LineSettings line_;
    Knobs knobs_;
    bool broadcast_ = false;
};

} // namespace etalon::sim
