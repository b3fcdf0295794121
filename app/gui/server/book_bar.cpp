#include "gui/server/book_bar.h"

#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/widgets.h"
#include "gui/server/server_dialog.h"
#include "gui/server/waiting_dialog.h"
#include "workspace/shared_book.h"
#include "workspace/workspace.h"

#include <QApplication>
#include <QHBoxLayout>
#include <QPushButton>
#include <QToolButton>

namespace etalon::gui {
namespace {

using BookState = BookStatus::State;

bool isWithoutServer(const BookStatus& status)
{
    return QList{BookState::Offline, BookState::NeedsPassword, BookState::Refused}.contains(status.state);
}

QString outageNotice(const BookStatus& status)
{
    const QString copy =
        status.copied.isValid()
            ? Tr::tr(
                  "You can verify from the copy of the book made on %1, which has only the latest protocols.")
                  .arg(QLocale().toString(status.copied.toLocalTime(), QLocale::ShortFormat))
            : Tr::tr("This project has no copy of the book yet.");
    // In the field this stands all day, so the usual causes get few words, and the rest is in the tool tip.
    if (status.state == BookState::Refused)
        return status.outage + ' ' + copy;
    return (status.state == BookState::Offline ? Tr::tr("The server cannot be reached.")
                                               : Tr::tr("The server needs your password.")) +
           ' ' + copy;
}

QString waitingNotice(const WaitingCounts& records)
{
    QStringList sentences;
    if (records.waiting > 0)
        sentences << Tr::tr("Protocols waiting for the server: %1.").arg(records.waiting) << records.problem;
    if (records.sent > 0)
        sentences << Tr::tr("Protocols sent to the server: %1.").arg(records.sent);
    if (records.noLongerValid > 0)
        sentences << Tr::tr("Not valid by the book as it is now: %1.").arg(records.noLongerValid);
    return sentences.join(' ').simplified();
}

Tone toneOfBook(const BookStatus& status)
{
    if (status.records.noLongerValid > 0 || !status.records.problem.isEmpty())
        return Tone::Bad;
    const bool warns = isWithoutServer(status) || !status.warning.isEmpty() || status.records.waiting > 0;
    return warns ? Tone::Warning : Tone::Good;
}

QString badgeText(const BookStatus& status)
{
    QStringList parts{status.account.name};
    if (status.account.role != AccountRole::None || status.state == BookState::Online)
        parts << accountRoleText(status.account.role).toLower();
    parts.removeAll({});
    QString state = Tr::tr("online");
    if (status.state != BookState::Online)
        state = status.state == BookState::Connecting ? Tr::tr("connecting…") : Tr::tr("offline");
    return parts.isEmpty() ? state : parts.join(", ") + " — " + state;
}

} // namespace

BookBar::BookBar(Workspace& workspace)
    : book_(workspace.sharedBook()), banner_(new Banner("bookState")),
      password_(makeButton(Tr::tr("Enter the password…"), "enterPassword")),
      records_(makeButton(Tr::tr("Show the protocols…"), "showWaiting", "protocols"))
{
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(banner_, 1);
    layout->addWidget(password_);
    layout->addWidget(records_);
    connect(password_, &QPushButton::clicked, this, [this] { askForPassword(*book_, window()); });
    connect(records_, &QPushButton::clicked, this,
            [this, &workspace] { present(new WaitingDialog(workspace, window())); });
    connect(book_, &SharedBook::statusChanged, this, &BookBar::showStatus);
    hide();
    callLater(this, [this] { showStatus(); }); // By then it is in its window.
}

void BookBar::showStatus()
{
    const BookStatus& status = book_->status();
    QStringList lines{isWithoutServer(status) ? outageNotice(status) : QString(),
                      waitingNotice(status.records), status.warning};
    lines.removeAll({});
    banner_->say(toneOfBook(status), lines.join('\n'));
    banner_->setToolTip(isWithoutServer(status) ? plainTip(status.outage) : QString());
    const bool wantsPassword = status.state == BookState::NeedsPassword;
    password_->setVisible(wantsPassword);
    records_->setVisible(status.records.waiting + status.records.sent > 0);
    setHidden(lines.isEmpty());
    // Once, and never in the middle of other work. After that the button is there.
    if (wantsPassword && !std::exchange(askedForPassword_, true) &&
        QApplication::activeModalWidget() == nullptr)
        askForPassword(*book_, window());
}

QWidget* makeAccountBadge(Workspace& workspace, QWidget* parent)
{
    auto* badge = new QToolButton(parent);
    badge->setObjectName("account");
    badge->setAutoRaise(true);
    badge->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    SharedBook* book = workspace.sharedBook();
    const auto follow = [badge, book] {
        const BookStatus& status = book->status();
        const QString text = badgeText(status).replace('&', "&&");
        if (text != badge->text())
            badge->hide(); // A menu bar makes room for the widget in its corner only when that is shown.
        badge->setText(text);
        badge->setIcon(status.state == BookState::Connecting
                           ? icon("idle")
                           : iconOf(isWithoutServer(status) ? Tone::Warning : Tone::Good));
        badge->setToolTip(plainTip(status.server + '\n' + rightsText(status.account.role)));
        badge->setHidden(status.state == BookState::InProject);
    };
    QObject::connect(book, &SharedBook::statusChanged, badge, follow);
    QObject::connect(badge, &QToolButton::clicked, badge,
                     [badge, book] { present(new ServerDialog(*book, badge->window())); });
    follow();
    return badge;
}

} // namespace etalon::gui
