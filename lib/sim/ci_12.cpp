#include "sim/ci_12.h"

#include "instrument/recognition.h"
#include "plugin/text_codec.h"
#include "protocol/modbus/diagnostic_functions.h"
#include "sim/memory.h"

#include <cmath>

namespace etalon::sim::ci {
namespace {

enum Register { DecimalPoint = 5, Blink = 6, Integer = 7, Real = 8, Segments = 0x0A, End = 0x0C };

QString digitsOf(double number, int decimals)
{
    const double count = std::round(number * std::pow(10, decimals));
    if (std::isnan(number))
        return "nAn";
    if (count < -1999 || count > 9999)
        return count < 0 ? "Lo" : "Hi";
    return QString::number(count / std::pow(10, decimals), 'f', decimals);
}

} // namespace

QByteArray Ci12::identification() const
{
    const QByteArray own = borrowedIdentity_ ? "\x15\xFFIT-1CM V01.02.01 "
                                             : "\x71\xFF"
                                               "CI1.2 V1.0 RS-485 ";
    return counted(own + simulatorMark + '\0');
}

ModbusUnit::Answer<int> Ci12::read(modbus::Table /*table*/, int address)
{
    if (address >= End)
        return refuse(QModbusPdu::IllegalDataAddress);
    return address < lineRegisters ? lineRegister(address) : registers_.at(address);
}

ModbusUnit::Answer<> Ci12::write(int /*function*/, int address, const QList<int>& values)
{
    const bool isPair = (address == Real || address == Segments) && values.size() == 2;
    if (!isPair && address + values.size() > Real)
        return refuse(QModbusPdu::IllegalDataAddress);
    for (int i = 0; i < values.size(); ++i) {
        const int at = address + i;
        if (at < lineRegisters ? !lineRegisterTakes(at, values[i])
                               : (at == DecimalPoint && values[i] > 4) || (at == Blink && values[i] > 1))
            return refuse(QModbusPdu::IllegalDataValue);
    }
    for (int i = 0; i < values.size(); ++i) {
        if (address + i < lineRegisters)
            setLineRegister(address + i, values[i]);
        registers_.at(address + i) = values[i];
    }
    show(isPair ? address : address + static_cast<int>(values.size()) - 1);
    return {};
}

void Ci12::show(int address)
{
    const int decimals = registers_[DecimalPoint] % 4;
    if (address == Integer)
        shown_ = digitsOf(static_cast<qint16>(registers_[Integer]) / std::pow(10, decimals), decimals);
    else if (address == Real)
        shown_ = digitsOf(wordsFloat(registers_[Real], registers_[Real + 1]), decimals);
    else if (address == Segments)
        shown_ = decodeChars(Alphabet::SevenSegment, words({registers_[Segments], registers_[Segments + 1]}));
}

ModbusUnit::Answer<int> Ci12::diagnose(int subfunction, int data)
{
    if (subfunction == modbus::ShowAddress) {
        shown_ = QString::number(ownLine().address);
        return data;
    }
    if (subfunction == modbus::ClearCounters)
        shown_ = "----";
    return AvtomatikaUnit::diagnose(subfunction, data);
}

bool Ci12::preset(const QString& lowerCaseName, double value)
{
    if (lowerCaseName == "old_id") {
        borrowedIdentity_ = value != 0;
        return true;
    }
    const qsizetype offset = QStringList{"dp", "blink", "int"}.indexOf(lowerCaseName);
    return offset >= 0 && std::abs(value) < 0x8000 &&
           write(0, DecimalPoint + static_cast<int>(offset), {static_cast<int>(value) & 0xFFFF});
}

void Ci12::keepIn(Memory& memory)
{
    memory.keep("registers", registers_);
    memory.keep("shown", shown_);
}

} // namespace etalon::sim::ci
