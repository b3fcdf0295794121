#pragma once

#include "gui/common/forms.h"
#include "workspace/forward.h"

class QRadioButton;

namespace etalon {
class ServerAddress;
struct ServerContact;
} // namespace etalon

namespace etalon::gui {

/// Chooses where the project's book is, and tests or sets up a server for it.
class ServerDialog final : public FormDialog {
    Q_OBJECT
public:
    ServerDialog(SharedBook& book, QWidget* parent);

private:
    [[nodiscard]] Result<ServerAddress> typedAddress() const;
    void showChoice();
    /// Starts `errand` with the typed address, and takes no other until `endErrand`.
    void beginErrand(const QString& notice, const std::function<void(const ServerAddress&)>& errand);
    void endErrand(const Result<QString>& outcome);
    void showContact(const Result<ServerContact>& contact);
    void createTables();
    void moveBook();
    [[nodiscard]] Result<> useChoice();

    SharedBook* book_;
    QRadioButton* inProject_;
    QRadioButton* onServer_;
    QLineEdit* address_;
    QLineEdit* password_;
    QWidget* errands_ = nullptr;
    Banner* outcome_;
    Banner* warning_;
    bool busy_ = false;
};

/// For the server that the project uses. The dialog closes once the server has taken the password.
void askForPassword(SharedBook& book, QWidget* parent);

} // namespace etalon::gui
