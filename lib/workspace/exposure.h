#pragma once

#include "plugin/plugin.h"
#include "store/setup.h"

/// What other systems may see of an instrument and do to it, and what its limits may be set on.
namespace etalon {

/// The parameter, if it is a number that is polled: only those have limits and Modbus registers.
[[nodiscard]] Result<const Parameter*> liveNumber(const Plugin& plugin, const QString& name);

/// Whether a project may list the parameter as writable. It must be an ordinary setting that can be read
/// back: nobody is at the instrument to recover a wrong address or a lost calibration.
[[nodiscard]] bool canOpenToScada(const Parameter& parameter);

/// Whether the project does list it.
[[nodiscard]] bool isOpenToScada(const Setup& setup, const QString& instrumentId, const Parameter& parameter);

/// The ids of those parameters of one instrument.
[[nodiscard]] QStringList openToScada(const Setup& setup, const QString& instrumentId, const Plugin& plugin);

/// The range of a value in its own unit: its limits in the plugin or else the range over which it is
/// verified.
[[nodiscard]] std::optional<std::pair<double, double>>
measuringRange(const Plugin& plugin, const Parameter& parameter, const Values& values);

/// The range against which a value is drawn. That of its verification comes first, because the limits of a
/// value that can also be written are only those of its register.
[[nodiscard]] std::optional<std::pair<double, double>>
scaleRange(const Plugin& plugin, const Parameter& parameter, const Values& values);

/// The other parameters that decide the ranges of the polled ones.
[[nodiscard]] QStringList settingsOfRanges(const Plugin& plugin, const QStringList& polled);

} // namespace etalon
