#pragma once

#include <QLocale>
#include <QString>
#include <QTranslator>

#include <optional>

namespace etalon {

enum class Language { English, Russian };

[[nodiscard]] QString languageCode(Language language);
[[nodiscard]] std::optional<Language> languageFromCode(const QString& code);
[[nodiscard]] Language systemLanguage();

/// The language of the interface, as set by the live `Translation`; English without one.
[[nodiscard]] Language currentLanguage();

/// How numbers and dates are written in a language. Digits are never grouped.
[[nodiscard]] QLocale localeOf(Language language);

/// A text that comes from data (a plugin, a record) and therefore carries its own translation.
struct LocalText {
    QString en;
    QString ru;

    [[nodiscard]] const QString& in(Language language) const
    {
        return language == Language::Russian && !ru.isEmpty() ? ru : en;
    }
    [[nodiscard]] const QString& shown() const { return in(currentLanguage()); }
    [[nodiscard]] bool isEmpty() const { return en.isEmpty(); }
    bool operator==(const LocalText&) const = default;
};

/// Puts the program, Qt's own dialogs included, into a language for as long as it lives.
class Translation {
public:
    explicit Translation(Language language);
    ~Translation();
    Q_DISABLE_COPY_MOVE(Translation)

private:
    QTranslator own_;
    QTranslator qt_;
};

} // namespace etalon
