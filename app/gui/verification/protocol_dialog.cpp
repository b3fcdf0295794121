#include "protocol_dialog.h"

#include "common/banner.h"
#include "common/widgets.h"
#include "protocol.h"
#include "tr.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPrintDialog>
#include <QPrintPreviewWidget>
#include <QPrinter>
#include <QPushButton>
#include <QScreen>

namespace etalon::gui {

ProtocolDialog::ProtocolDialog(Record record, QWidget* parent)
    : QDialog(parent), record_(std::move(record)),
      printer_(std::make_unique<QPrinter>(QPrinter::HighResolution)), language_(new QComboBox),
      banner_(new Banner("saved"))
{
    setWindowTitle(Tr::tr("Protocol %1: %2").arg(record_.number).arg(verdictText(record_.verdict())));
    setUpPage(*printer_);
    language_->setObjectName("protocolLanguage");
    language_->setAccessibleName(Tr::tr("Language of the protocol"));
    language_->addItems({"English", "Русский"});
    language_->setCurrentIndex(static_cast<int>(currentLanguage()));
    auto* preview = new QPrintPreviewWidget(printer_.get());
    preview->setZoomMode(QPrintPreviewWidget::FitToWidth);
    QPushButton* pdf = makeButton(Tr::tr("Save as PDF…"), "savePdf", "protocols");
    QPushButton* paper = makeButton(Tr::tr("Print…"), "print", "print");
    QPushButton* close = makeButton(Tr::tr("Close"), "close");
    pdf->setShortcut(QKeySequence::Save);
    paper->setShortcut(QKeySequence::Print);

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(language_);
    buttons->addStretch();
    buttons->addWidget(pdf);
    buttons->addWidget(paper);
    buttons->addWidget(close);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(preview, 1);
    layout->addWidget(banner_);
    layout->addLayout(buttons);

    connect(preview, &QPrintPreviewWidget::paintRequested, this, &ProtocolDialog::paintOn);
    connect(language_, &QComboBox::currentIndexChanged, preview, &QPrintPreviewWidget::updatePreview);
    connect(pdf, &QPushButton::clicked, this, &ProtocolDialog::savePdf);
    connect(paper, &QPushButton::clicked, this, &ProtocolDialog::print);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    resize(QSize(920, 1200).boundedTo(screen()->availableSize() * 0.9));
}

ProtocolDialog::~ProtocolDialog() = default;

Language ProtocolDialog::language() const
{
    return static_cast<Language>(language_->currentIndex());
}

void ProtocolDialog::paintOn(QPrinter* printer)
{
    if (!printProtocol(record_, language(), *printer))
        banner_->say(Tone::Bad, Tr::tr("The protocol could not be printed."));
}

void ProtocolDialog::print()
{
    auto* dialog = new QPrintDialog(printer_.get(), this);
    dialog->setOption(QAbstractPrintDialog::PrintPageRange, false);
    connect(dialog, qOverload<QPrinter*>(&QPrintDialog::accepted), this, &ProtocolDialog::paintOn);
    present(dialog);
}

void ProtocolDialog::savePdf()
{
    askSavePath(this, Tr::tr("Save the protocol"), "PDF (*.pdf)", protocolFileName(record_),
                [this](const QString& path) {
                    const auto saved = saveProtocolPdf(record_, language(), path);
                    banner_->say(saved ? Tone::Good : Tone::Bad,
                                 saved ? Tr::tr("Saved as %1").arg(path) : saved.error().text());
                });
}

} // namespace etalon::gui
