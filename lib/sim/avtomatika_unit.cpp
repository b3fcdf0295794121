#include "avtomatika_unit.h"

#include <array>

namespace etalon::sim {
namespace {

enum LineRegister { Speed, Parity, Framing, Address, Separator };

constexpr std::array speeds{1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200};

} // namespace

bool AvtomatikaUnit::supports(const LineSettings& line)
{
    return std::ranges::count(speeds, line.serial.baud) == 1 && lineRegisterTakes(Address, line.address);
}

Unit::Answer<QByteArray> AvtomatikaUnit::answer(const Request& request)
{
    switch (request.code) {
    case QModbusPdu::ReadHoldingRegisters:
    case QModbusPdu::ReadInputRegisters:
    case QModbusPdu::WriteSingleRegister:
    case QModbusPdu::WriteMultipleRegisters:
        return Unit::answer(request);
    case QModbusPdu::ReportServerId:
        return identification();
    default:
        return refuse(QModbusPdu::IllegalFunction);
    }
}

int AvtomatikaUnit::lineRegister(int address)
{
    const LineSettings& line = ownLine();
    switch (address) {
    case Speed:
        return static_cast<int>(std::ranges::find(speeds, line.serial.baud) - speeds.begin());
    case Parity:
        return line.serial.parity == 'N' ? noParityCode_ : 2 + static_cast<int>(line.serial.parity == 'O');
    case Framing:
        return line.protocol == Protocol::Ascii ? 1 : 0;
    case Address:
        return line.address;
    default:
        return line.delimiter;
    }
}

bool AvtomatikaUnit::lineRegisterTakes(int address, int value)
{
    constexpr std::array greatest{7, 3, 1, 247, 255};
    return value >= (address == Address ? 1 : 0) && value <= greatest.at(address);
}

void AvtomatikaUnit::setLineRegister(int address, int value)
{
    LineSettings& line = ownLine();
    switch (address) {
    case Speed:
        line.serial.baud = speeds.at(value);
        break;
    case Parity:
        noParityCode_ = value % 2;
        line.serial.parity = std::array{'N', 'N', 'E', 'O'}.at(value);
        line.serial.stopBits = value < 2 ? 2 : 1;
        break;
    case Framing:
        line.protocol = value == 1 ? Protocol::Ascii : Protocol::Rtu;
        break;
    case Address:
        line.address = inBroadcast() ? line.address : value;
        break;
    default:
        line.delimiter = value;
    }
}

} // namespace etalon::sim
