#pragma once

#include <QStringList>

#include <functional>
#include <optional>

namespace etalon::cli {

/// What differs between a POSIX terminal and the Windows console. While it lives, the console shows UTF-8.
class Terminal {
public:
    Terminal();
    ~Terminal();
    Q_DISABLE_COPY_MOVE(Terminal)

    /// The program's name and arguments, in any script.
    [[nodiscard]] static QStringList arguments(int argc, char** argv);

    /// Whether standard input is a keyboard, and not a file or a pipe.
    [[nodiscard]] static bool isInteractive();

    /// A line of standard input; nothing at its end.
    [[nodiscard]] static std::optional<QString> readLine();
    /// The same from a keyboard, without showing what is typed. `ask` is called once that is hidden.
    [[nodiscard]] static std::optional<QString> readSecret(const std::function<void()>& ask);
};

} // namespace etalon::cli
