#pragma once

#include "instrument/channel.h"
#include "plugin/parameter.h"

#include <QJsonObject>
#include <QStringList>

#include <optional>

/// Results go to standard output, messages to standard error, both in UTF-8.
namespace etalon::cli {

enum class Exit { Done = 0, InstrumentFailed = 1, BadArguments = 2, NegativeVerdict = 3 };

/// What any subcommand may be given.
struct Common {
    bool json = false;
    QString project;
    QString server; ///< As typed, so it may hold a password.
};

void print(const QString& line);
void print(const QJsonObject& json);
/// A part of a JSON text that is too long to hold.
void printJsonPiece(const QByteArray& piece);
/// With the columns lined up.
void printTable(const QList<QStringList>& rows);
/// The JSON with `--json`, and otherwise the table.
void printEither(const Common& common, const QJsonObject& json, const QList<QStringList>& rows);

void tell(const QString& message);

QJsonValue jsonOf(const Value& value);

/// ISO 8601 with milliseconds and the local offset.
QString isoTime(const QDateTime& time);
/// Tells the error, and returns the exit status of its class.
Exit report(const Error& error);

/// Tells that some output of the command could not be written, and makes it end with `Exit::BadArguments`.
void reportLostOutput(const Error& error);
/// Whether standard output has refused a result, as a full disk does.
[[nodiscard]] bool isStandardOutputLost();
/// The status to exit with: the command's own, unless some of its output was lost.
[[nodiscard]] Exit finalStatus(Exit status);

/// A line of standard input; nothing at its end.
[[nodiscard]] std::optional<QString> readLine();

[[nodiscard]] bool isYes(const QString& answer);

/// The rest of standard input, in any of the encodings of a text file.
[[nodiscard]] QString readAllInput();

/// From words of the form `NAME=VALUE`.
[[nodiscard]] Result<std::vector<Change>> parseChanges(const QStringList& assignments);

/// From now on Ctrl+C and the like do not end the program but end `readLine`, so that it can clean up.
void catchInterrupts();
[[nodiscard]] bool interrupted();

/// Waits with any session kept alive. False if interrupted.
[[nodiscard]] bool idleUnlessInterrupted(Channel& channel, Instant end);

} // namespace etalon::cli
