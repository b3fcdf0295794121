#include "gui/server/server_dialog.h"

#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/widgets.h"
#include "store/server_link.h"
#include "workspace/shared_book.h"

#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>

namespace etalon::gui {
namespace {

QLineEdit* makePasswordField()
{
    QLineEdit* field = makeField("serverPassword", {}, Tr::tr("Kept only until Etalon is closed"));
    field->setEchoMode(QLineEdit::Password);
    return field;
}

QRadioButton* makeBookPlace(const QString& text, const QString& name)
{
    auto* button = new QRadioButton(text);
    button->setObjectName(name);
    return button;
}

/// Finishes the dialog with the server in use, or says why that cannot be.
void useIfItAnswers(SharedBook& book, const ServerAddress& address, FormDialog* dialog)
{
    book.tryServer(address, dialog, [&book, address, dialog](const Result<ServerContact>& contact) {
        if (contact)
            book.use(address, dialog, [dialog](const Result<>& used) { dialog->finish(used); });
        else
            dialog->finish(fail(contact.error()));
    });
}

} // namespace

ServerDialog::ServerDialog(SharedBook& book, QWidget* parent)
    : FormDialog(Tr::tr("The laboratory's book"), parent), book_(&book),
      inProject_(makeBookPlace(Tr::tr("In this project's file"), "bookInProject")),
      onServer_(makeBookPlace(Tr::tr("On a PostgreSQL server, shared with other benches"), "bookOnServer")),
      address_(makeField("serverAddress", book.status().server,
                         Tr::tr("postgresql://account@host:5432/database"))),
      password_(makePasswordField()), outcome_(new Banner("serverOutcome")),
      warning_(new Banner("serverWarning"))
{
    QPushButton* test = makeButton(Tr::tr("Test the connection"), "testServer", "connection");
    QPushButton* create = makeButton(Tr::tr("Create or upgrade the tables"), "initServer");
    QPushButton* transfer = makeButton(Tr::tr("Move this project's book there…"), "moveBook");
    for (QPushButton* button : {test, create, transfer})
        button->setAutoDefault(false);
    errands_ = inRow({test, create, transfer});
    form()->addRow(
        makeLabel(Tr::tr("The book is the inventory, standards, methods, staff and protocols. Lines, "
                         "snapshots and the archive always stay in the project.")));
    form()->addRow(inProject_);
    form()->addRow(onServer_);
    addField(form(), Tr::tr("Address"), address_);
    addField(form(), Tr::tr("Password"), password_);
    form()->addRow(errands_);
    form()->addRow(outcome_);
    form()->addRow(warning_);
    layout()->setSizeConstraint(QLayout::SetFixedSize);

    (book.status().server.isEmpty() ? inProject_ : onServer_)->setChecked(true);
    connect(onServer_, &QRadioButton::toggled, this, &ServerDialog::showChoice);
    connect(address_, &QLineEdit::textChanged, this, &ServerDialog::showChoice);
    connect(test, &QPushButton::clicked, this, [this] {
        beginErrand(Tr::tr("Calling the server…"), [this](const ServerAddress& address) {
            book_->tryServer(address, this,
                             [this](const Result<ServerContact>& contact) { showContact(contact); });
        });
    });
    connect(create, &QPushButton::clicked, this, &ServerDialog::createTables);
    connect(transfer, &QPushButton::clicked, this, [this] {
        confirm(
            this,
            Tr::tr(
                "Copy the whole book of this project to the server, and work there from now on? This cannot "
                "be taken back."),
            Tr::tr("Move the book"), [this] { moveBook(); });
    });
    onAcceptStart([this] { return useChoice(); });
    showChoice();
}

Result<ServerAddress> ServerDialog::typedAddress() const
{
    return ServerAddress::parse(address_->text().trimmed()).map([this](const ServerAddress& address) {
        return password_->text().isEmpty() ? book_->withKnownPassword(address)
                                           : address.withPassword(password_->text());
    });
}

void ServerDialog::showChoice()
{
    const BookStatus& status = book_->status();
    const bool shared = onServer_->isChecked();
    address_->setEnabled(shared && !busy_);
    password_->setEnabled(shared && !busy_);
    errands_->setEnabled(shared && !busy_);
    outcome_->clear();
    warning_->clear();
    if (shared && status.server.isEmpty())
        outcome_->say(Tone::Note,
                      Tr::tr("What this project's own book holds is not shown while a server is in use, "
                             "unless you move it there."));
    else if (!shared && !status.server.isEmpty())
        warning_->say(Tone::Warning,
                      Tr::tr("The book in the file knows nothing of what was done on the server, so its "
                             "designations may repeat those given there."));
    else if (shared && address_->text() == status.server)
        warning_->say(Tone::Warning, status.warning);
}

void ServerDialog::beginErrand(const QString& notice, const std::function<void(const ServerAddress&)>& errand)
{
    const auto address = typedAddress();
    if (!address) {
        endErrand(fail(address.error()));
        return;
    }
    busy_ = true;
    showChoice();
    outcome_->say(Tone::Note, notice);
    errand(*address);
}

void ServerDialog::endErrand(const Result<QString>& outcome)
{
    busy_ = false;
    showChoice();
    outcome_->say(outcome ? Tone::Good : Tone::Bad, outcome ? *outcome : outcome.error().text());
    if (!outcome && needsPassword(outcome.error()))
        password_->setFocus();
}

void ServerDialog::showContact(const Result<ServerContact>& contact)
{
    endErrand(contact.map([](const ServerContact& answer) {
        return Tr::tr("The server answers, and knows you as %1.").arg(answer.account.name) + ' ' +
               rightsText(answer.account.role);
    }));
    if (contact)
        warning_->say(Tone::Warning, contact->warning);
}

void ServerDialog::createTables()
{
    const auto tell = [](int formatBefore) {
        if (formatBefore == serverFormat)
            return Tr::tr("The tables are up to date already.");
        return formatBefore == 0 ? Tr::tr("The tables are created.") : Tr::tr("The tables are upgraded.");
    };
    beginErrand(Tr::tr("Calling the server…"), [this, tell](const ServerAddress& address) {
        book_->setUpServer(address, this,
                           [this, tell](const Result<int>& before) { endErrand(before.map(tell)); });
    });
}

void ServerDialog::moveBook()
{
    const auto tell = [](const MovedRows& rows) {
        return Tr::tr("The book is on the server now. Protocols: %1; instruments: %2; standards: %3.")
            .arg(rows.value("records"))
            .arg(rows.value("inventory"))
            .arg(rows.value("standards"));
    };
    beginErrand(Tr::tr("Moving the book…"), [this, tell](const ServerAddress& address) {
        book_->moveTo(address, this,
                      [this, tell](const Result<MovedRows>& moved) { endErrand(moved.map(tell)); });
    });
}

Result<> ServerDialog::useChoice()
{
    if (busy_)
        return badInput(Tr::tr("Wait for the server's answer."));
    if (inProject_->isChecked()) {
        book_->use(std::nullopt, this, [this](const Result<>& used) { finish(used); });
        return {};
    }
    return typedAddress().map([this](const ServerAddress& address) {
        if (address.text() == book_->status().server && password_->text().isEmpty())
            book_->use(address, this, [this](const Result<>& used) { finish(used); });
        else
            useIfItAnswers(*book_, address, this);
    });
}

void askForPassword(SharedBook& book, QWidget* parent)
{
    const QString server = book.status().server;
    auto* dialog = new FormDialog(Tr::tr("Password"), parent);
    QLineEdit* password = makePasswordField();
    dialog->form()->addRow(makeLabel(Tr::tr("The server %1 asks for your password.").arg(server)));
    addField(dialog->form(), Tr::tr("Password"), password);
    dialog->onAcceptStart([&book, server, password, dialog] {
        return ServerAddress::parse(server).map([&](const ServerAddress& address) {
            useIfItAnswers(book, address.withPassword(password->text()), dialog);
        });
    });
    present(dialog);
}

} // namespace etalon::gui
