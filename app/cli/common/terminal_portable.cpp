#include "base/files.h"
#include "cli/common/terminal.h"

#include <fcntl.h>
#include <io.h>
#include <windows.h>

// It needs the types of windows.h.
#include <shellapi.h>

#include <array>
#include <iostream>

namespace etalon::cli {
namespace {

UINT formerCodePage = 0;

/// In the UTF-8 code page the console gives zeros for all but ASCII, so it is read as UTF-16.
std::optional<QString> readConsoleLine(HANDLE console)
{
    QString line;
    while (!line.endsWith('\n')) {
        std::array<wchar_t, 256> piece{};
        DWORD count = 0;
        if (ReadConsoleW(console, piece.data(), static_cast<DWORD>(piece.size()), &count, nullptr) == 0 ||
            count == 0)
            return std::nullopt;
        line += QString::fromWCharArray(piece.data(), count);
    }
    const QChar controlZ(0x1A);
    if (line.startsWith(controlZ))
        return std::nullopt;
    return line.remove('\r').remove('\n');
}

} // namespace

Terminal::Terminal()
{
    formerCodePage = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    // Text mode would damage UTF-16 that is piped in.
    if (_isatty(_fileno(stdin)) == 0)
        _setmode(_fileno(stdin), _O_BINARY);
}

Terminal::~Terminal()
{
    // The code page belongs to the console, which outlives this program.
    std::cout.flush();
    if (formerCodePage != 0)
        SetConsoleOutputCP(formerCodePage);
}

/// The arguments of `main` have been through the ANSI code page, which loses every other script.
QStringList Terminal::arguments(int argc, char** argv)
{
    int count = 0;
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
    if (wide == nullptr)
        return {argv, argv + argc};
    QStringList words;
    for (int index = 0; index < count; ++index)
        words << QString::fromWCharArray(wide[index]);
    LocalFree(static_cast<void*>(wide));
    return words;
}

bool Terminal::isInteractive()
{
    return _isatty(0) != 0;
}

std::optional<QString> Terminal::readLine()
{
    HANDLE input = GetStdHandle(STD_INPUT_HANDLE);
    if (DWORD mode = 0; GetConsoleMode(input, &mode) != 0)
        return readConsoleLine(input);
    std::string line;
    if (!std::getline(std::cin, line))
        return std::nullopt;
    return decodeText(QByteArray::fromStdString(line)).remove('\r');
}

std::optional<QString> Terminal::readSecret(const std::function<void()>& ask)
{
    HANDLE input = GetStdHandle(STD_INPUT_HANDLE);
    DWORD usual = 0;
    if (GetConsoleMode(input, &usual) == 0)
        return std::nullopt;
    SetConsoleMode(input, usual & ~static_cast<DWORD>(ENABLE_ECHO_INPUT));
    ask();
    std::optional<QString> line = readLine();
    SetConsoleMode(input, usual);
    return line;
}

} // namespace etalon::cli
