#include "cli/common/terminal.h"

#include <termios.h>
#include <unistd.h>

#include <csignal>
#include <iostream>

namespace etalon::cli {
namespace {

void (*formerFileSizeAction)(int) = SIG_DFL;

} // namespace

Terminal::Terminal()
{
    // A limit on the size of files then fails the write, like a full disk, rather than kill the program.
    formerFileSizeAction = std::signal(SIGXFSZ, SIG_IGN);
}

Terminal::~Terminal()
{
    std::signal(SIGXFSZ, formerFileSizeAction);
}

QStringList Terminal::arguments(int argc, char** argv)
{
    return {argv, argv + argc};
}

bool Terminal::isInteractive()
{
    return isatty(STDIN_FILENO) != 0;
}

std::optional<QString> Terminal::readLine()
{
    std::string line;
    if (!std::getline(std::cin, line))
        return std::nullopt;
    return QString::fromStdString(line);
}

std::optional<QString> Terminal::readSecret(const std::function<void()>& ask)
{
    termios usual{};
    if (tcgetattr(STDIN_FILENO, &usual) != 0)
        return std::nullopt;
    termios hidden = usual;
    hidden.c_lflag &= ~static_cast<tcflag_t>(ECHO);
    tcsetattr(STDIN_FILENO, TCSANOW, &hidden);
    ask();
    std::optional<QString> line = readLine();
    tcsetattr(STDIN_FILENO, TCSANOW, &usual);
    return line;
}

} // namespace etalon::cli
