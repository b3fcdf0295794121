#pragma once

#include "base/result.h"

#include <QMap>

#include <optional>

namespace etalon {

class Project;

/// Where the laboratory's book is: "postgresql://USER@HOST:PORT/DATABASE?OPTION=VALUE", with libpq's options.
/// What it leaves out, libpq takes from its environment variables and its service file.
class ServerAddress {
public:
    /// The error never quotes the text, which may hold a password.
    [[nodiscard]] static Result<ServerAddress> parse(const QString& url);

    /// Without any password, and so fit to be stored, shown and logged.
    [[nodiscard]] QString text() const;

    [[nodiscard]] bool hasPassword() const { return !options_.value("password").isEmpty(); }
    [[nodiscard]] ServerAddress withPassword(const QString& password) const;

    /// Whether it names a computer other than this one.
    [[nodiscard]] bool isRemote() const;

    /// By libpq's keywords, passwords included.
    [[nodiscard]] const QMap<QString, QString>& options() const { return options_; }

    bool operator==(const ServerAddress&) const = default;

private:
    QMap<QString, QString> options_;
};

/// Whether a host's name or address, or the folder of a socket, is that of another computer.
[[nodiscard]] bool isRemoteHost(const QString& host);

/// The server on which the project's book is, or nothing if the book is in the project.
[[nodiscard]] Result<std::optional<ServerAddress>> rememberedServer(const Project& project);
[[nodiscard]] Result<> rememberServer(Project& project, const std::optional<ServerAddress>& address);

} // namespace etalon
