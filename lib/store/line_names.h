#pragma once

#include "store/project.h"

namespace etalon {

/// What the user calls the line at a port. A line that has a name stays in the project without instruments.
struct LineName {
    Endpoint endpoint;
    QString name;

    bool operator==(const LineName&) const = default;
};

[[nodiscard]] std::vector<LineName> lineNames(const Project& project);

/// Empty if the line there has none.
[[nodiscard]] QString nameAt(const std::vector<LineName>& names, const Endpoint& endpoint);

/// An empty name takes the line's name away. One that another line has is refused.
[[nodiscard]] Result<> setLineName(Project& project, const Endpoint& endpoint, const QString& name);

} // namespace etalon
