#pragma once

#include "workspace/forward.h"

#include <QWidget>

class QPushButton;

namespace etalon::gui {

class Banner;

/// Says when the book's server is away or wants a password, and what has become of the records that waited
/// for it. It takes no room while all is well.
class BookBar final : public QWidget {
    Q_OBJECT
public:
    explicit BookBar(Workspace& workspace);

private:
    void showStatus();

    SharedBook* book_;
    Banner* banner_;
    QPushButton* password_;
    QPushButton* records_;
    bool askedForPassword_ = false;
};

/// Says who the user is on the server and whether that answers, and opens the choice of the server. It is
/// hidden while the book is in the project.
[[nodiscard]] QWidget* makeAccountBadge(Workspace& workspace, QWidget* parent);

} // namespace etalon::gui
