#pragma once

#include "instrument/raw_format.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLineEdit;
class QSpinBox;

namespace etalon::gui {

/// A row with those parts of a raw format that matter to one type: a number's scale, a text's encoding, the
/// layout of a date.
class RawFormatFields final : public QWidget {
    Q_OBJECT
public:
    RawFormatFields();

    void showFor(const QString& type);

    /// The type, and what the fields in sight say.
    [[nodiscard]] RawFormat format() const;

signals:
    /// A field is being typed in, so values that were read before no longer match it.
    void edited();
    void chosen();

private:
    /// Shows the field while the type has this key of a plugin.
    void add(const QString& key, const QString& title, QWidget* field, const QString& help = {});

    QString type_;
    QList<std::pair<QString, QWidget*>> byKey_;

    QLineEdit* scale_;
    QLineEdit* offset_;
    QLineEdit* formula_;
    QLineEdit* notAvailable_;
    QSpinBox* textLength_;
    QComboBox* codePage_;
    QCheckBox* onePerRegister_;
    QLineEdit* layout_;
    QCheckBox* bcd_;
    QSpinBox* epoch_;
};

} // namespace etalon::gui
