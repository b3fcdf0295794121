#pragma once

#include "record.h"
#include "result.h"

class QPagedPaintDevice;

/// The verification protocol on paper. Fonts need a `QGuiApplication`.
namespace etalon {

/// Sets A4 with the protocol's margins.
void setUpPage(QPagedPaintDevice& device);

/// Paints every page, dark on white whatever the palette. False if the device would not start.
[[nodiscard]] bool printProtocol(const Record& record, Language language, QPagedPaintDevice& device);

[[nodiscard]] Result<> saveProtocolPdf(const Record& record, Language language, const QString& path);

/// A name for the PDF that is safe on any file system.
[[nodiscard]] QString protocolFileName(const Record& record);

} // namespace etalon
