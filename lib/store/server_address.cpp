#include "store/server_address.h"

#include "base/tr.h"
#include "store/project.h"

#include <QRegularExpression>
#include <QUrl>

#include <algorithm>

namespace etalon {
namespace {

constexpr auto serverPreference = "server";

tl::unexpected<Error> malformedAddress()
{
    return badInput(Tr::tr("The server's address must have the form postgresql://USER@HOST:PORT/DATABASE."));
}

QString percentDecoded(const QString& text)
{
    return QUrl::fromPercentEncoding(text.toUtf8());
}

bool isPortNumber(const QString& text)
{
    constexpr int highestPort = 65535;
    return text.toInt() >= 1 && text.toInt() <= highestPort;
}

} // namespace

Result<ServerAddress> ServerAddress::parse(const QString& url)
{
    // QUrl would refuse the folder of a socket as a host, which libpq allows.
    static const QRegularExpression form(QRegularExpression::anchoredPattern(
        R"(postgres(?:ql)?://(?:(?<user>[^:/?]*)(?::(?<password>[^/?]*))?@)?)"
        R"((?:\[(?<bracketed>[^\]]+)\]|(?<host>[^:/?@\s]*))(?::(?<port>\d*))?)"
        R"((?:/(?<dbname>[^/?@]*))?(?:\?(?<options>.*))?)"));
    static const QRegularExpression option(QRegularExpression::anchoredPattern("([a-z_]+)=(.*)"));
    const QRegularExpressionMatch parts = form.match(url.trimmed());
    if (!parts.hasMatch())
        return malformedAddress();

    ServerAddress address;
    for (const QString& key : QStringList{"user", "password", "host", "port", "dbname"})
        address.options_[key] = percentDecoded(parts.captured(key));
    address.options_["host"] += percentDecoded(parts.captured("bracketed"));
    for (const QString& pair : parts.captured("options").split('&', Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch given = option.match(pair);
        if (!given.hasMatch())
            return malformedAddress();
        address.options_[given.captured(1)] = percentDecoded(given.captured(2));
    }
    address.options_.removeIf([](QMap<QString, QString>::iterator each) { return each->isEmpty(); });
    if (address.options_.contains("port") && !isPortNumber(address.options_["port"]))
        return badInput(Tr::tr("The server's port must be from 1 to 65535."));
    return address;
}

QString ServerAddress::text() const
{
    QMap<QString, QString> rest = options_;
    rest.remove("password");
    rest.remove("sslpassword");
    const auto take = [&rest](const QString& key, const QByteArray& plain = {}) {
        return QString::fromLatin1(QUrl::toPercentEncoding(rest.take(key), plain));
    };
    QString url = "postgresql://";
    if (rest.contains("user"))
        url += take("user") + '@';
    url += rest.value("host").contains(':') ? '[' + take("host", ":") + ']' : take("host");
    if (rest.contains("port"))
        url += ':' + take("port");
    url += '/' + take("dbname");
    QStringList pairs;
    for (const QString& key : rest.keys())
        pairs << key + '=' + take(key, "/");
    return pairs.isEmpty() ? url : url + '?' + pairs.join('&');
}

ServerAddress ServerAddress::withPassword(const QString& password) const
{
    ServerAddress address = *this;
    address.options_["password"] = password;
    return address;
}

bool ServerAddress::isRemote() const
{
    const QStringList hosts = (options_.value("host") + ',' + options_.value("hostaddr")).split(',');
    return std::ranges::any_of(hosts, isRemoteHost);
}

bool isRemoteHost(const QString& host)
{
    static const QRegularExpression local(
        QRegularExpression::anchoredPattern(R"(|[/@].*|localhost|::1|(::ffff:)?127(\.\d+){3})"),
        QRegularExpression::CaseInsensitiveOption);
    return !host.contains(local);
}

Result<std::optional<ServerAddress>> rememberedServer(const Project& project)
{
    const QString url = project.preference(serverPreference);
    if (url.isEmpty())
        return std::nullopt;
    return ServerAddress::parse(url);
}

Result<> rememberServer(Project& project, const std::optional<ServerAddress>& address)
{
    return project.setPreference(serverPreference, address ? address->text() : QString());
}

} // namespace etalon
