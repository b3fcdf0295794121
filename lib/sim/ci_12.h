#pragma once

#include "sim/avtomatika_unit.h"

#include <array>

namespace etalon::sim::ci {

/// The ЦИ-1.2 panel display, written from its manual and not from its plugin.
class Ci12 final : public AvtomatikaUnit {
public:
    using AvtomatikaUnit::AvtomatikaUnit;

private:
    Answer<int> read(modbus::Table table, int address) override;
    Answer<> write(int function, int address, const QList<int>& values) override;
    Answer<int> diagnose(int subfunction, int data) override;
    bool preset(const QString& lowerCaseName, double value) override;
    void keepIn(Memory& memory) override;
    QString shown() override { return shown_; }
    [[nodiscard]] QByteArray identification() const override;

    void show(int address);

    std::array<int, 12> registers_{0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xBFBF, 0xBFBF};
    QString shown_ = "----";
    bool borrowedIdentity_ = false; ///< It gives the text of appendix D, which is the НПТ-ЦМ's.
};

} // namespace etalon::sim::ci
