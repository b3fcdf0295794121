#pragma once

#include "base/result.h"

/// The failures of the book's server that a caller can do something about.
namespace etalon {

/// They are an error's `code`, and lie above SQLite's codes.
enum class ServerTrouble { Unreachable = 1000, NeedsPassword, AccessRefused };

[[nodiscard]] inline Error serverError(ServerTrouble trouble, QString message, QString advice = {})
{
    return {.fault = Fault::Storage,
            .message = std::move(message),
            .advice = std::move(advice),
            .code = static_cast<int>(trouble)};
}

[[nodiscard]] inline bool isServerTrouble(const Error& error, ServerTrouble trouble)
{
    return error.fault == Fault::Storage && error.code == static_cast<int>(trouble);
}

/// It may work later. If the error is `underWay`, the change may have been stored all the same.
[[nodiscard]] inline bool isServerUnreachable(const Error& error)
{
    return isServerTrouble(error, ServerTrouble::Unreachable);
}

/// No password was given, or a wrong one.
[[nodiscard]] inline bool needsPassword(const Error& error)
{
    return isServerTrouble(error, ServerTrouble::NeedsPassword);
}

/// The account may not do this.
[[nodiscard]] inline bool isAccessRefused(const Error& error)
{
    return isServerTrouble(error, ServerTrouble::AccessRefused);
}

} // namespace etalon
