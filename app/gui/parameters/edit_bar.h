#pragma once

#include <QWidget>

namespace etalon::gui {

class EditBuffer;

/// The buttons under any page that edits an instrument: read, undo, redo, discard, write.
class EditBar final : public QWidget {
    Q_OBJECT
public:
    explicit EditBar(EditBuffer& edits);
};

} // namespace etalon::gui
