#pragma once

#include "planning.h"

#include <QWizardPage>

class QLabel;
class QLineEdit;

namespace etalon::gui {

class Banner;

/// The conditions of the room and the range to verify, from which the points are worked out.
class ConditionsPage final : public QWizardPage {
    Q_OBJECT
public:
    ConditionsPage(const Plugin& plugin, Draft& draft);

    [[nodiscard]] bool isComplete() const override { return planned_; }

private:
    [[nodiscard]] QWidget* makeConditionsBox();
    [[nodiscard]] QWidget* makeRangeBox();
    [[nodiscard]] QLineEdit* makeNumberEdit(const QString& name, std::optional<double> value);
    [[nodiscard]] Result<> plan();
    void review();

    const Plugin* plugin_;
    Draft* draft_;
    QList<QLineEdit*> conditions_;
    QLineEdit* low_ = nullptr;
    QLineEdit* high_ = nullptr;
    QLabel* limit_;
    Banner* banner_;
    bool planned_ = false;
};

} // namespace etalon::gui
