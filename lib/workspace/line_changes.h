#pragma once

#include "store/project.h"

/// The rules for moving and removing a line of a project. Its instruments keep their ids, and with them their
/// archive, snapshots and records.
namespace etalon {

/// Also true of two names for one serial port, such as /dev/ttyUSB0 and its link in /dev/serial/by-id.
[[nodiscard]] bool isSamePort(const Endpoint& one, const Endpoint& other);

/// What to do if another line of the project is on the port that a line moves to.
enum class PortClash {
    Refuse,
    Swap, ///< The other line takes the port that is left, as when two adapters have changed places.
    Join, ///< They become one line, which keeps the other's name if that has one.
};

/// Moves the line with its name and its instruments, or changes nothing. Returns where it is now.
[[nodiscard]] Result<Endpoint> moveLine(Project& project, const Endpoint& from, const Endpoint& to,
                                        PortClash clash);

/// Removes its instruments and its name.
[[nodiscard]] Result<> removeLine(Project& project, const Endpoint& endpoint);

} // namespace etalon
