#include "store/project.h"
#include "store/server_address.h"
#include "support/checks.h"

namespace etalon::test {
namespace {

TEST(ServerAddress, IsReadAsLibpqReadsItAndShownWithoutItsPasswords)
{
    const ServerAddress address = must(ServerAddress::parse(
        "postgres://an%40na:p@ss%2F1@[::1]:5433/%D0%9B%D0%B0%D0%B1?sslmode=verify-full&sslrootcert=/a%20b.crt"
        "&sslpassword=key"));
    const QMap<QString, QString> options{{"user", "an@na"},
                                         {"password", "p@ss/1"},
                                         {"host", "::1"},
                                         {"port", "5433"},
                                         {"dbname", "Лаб"},
                                         {"sslmode", "verify-full"},
                                         {"sslrootcert", "/a b.crt"},
                                         {"sslpassword", "key"}};
    EXPECT_EQ(address.options(), options);
    EXPECT_EQ(
        address.text(),
        "postgresql://an%40na@[::1]:5433/%D0%9B%D0%B0%D0%B1?sslmode=verify-full&sslrootcert=/a%20b.crt");
    for (const char* url :
         {"postgresql:///book", "postgresql://%2Frun%2Fpostgresql/book", "postgresql:///?service=lab"})
        EXPECT_EQ(must(ServerAddress::parse(url)).text(), url);
    EXPECT_EQ(must(ServerAddress::parse("postgresql://db/book?password=secret")).text(),
              "postgresql://db/book");
}

TEST(ServerAddress, AMalformedOneIsRefusedWithoutBeingQuoted)
{
    for (const char* url :
         {"mysql://u:secret@db/book", "postgresql://u:secret/x@db/book", "postgresql://u:12/secret@db",
          "postgresql://u:secret@db:70000/book", "postgresql://u:secret@db/book?ssl", "secret", ""})
        EXPECT_FALSE(errorOf(ServerAddress::parse(url)).text().contains("secret")) << url;
}

TEST(ServerAddress, KnowsThisComputerFromOthers)
{
    for (const QString& host :
         QStringList{"", "localhost", "127.0.0.1", "127.1.2.3", "[::1]", "%2Frun%2Fpostgresql"})
        EXPECT_FALSE(must(ServerAddress::parse("postgresql://" + host + "/book")).isRemote())
            << qPrintable(host);
    for (const QString& rest : QStringList{"db.invalid/", "192.0.2.1/", "127.0.0.1.invalid/",
                                           "localhost,db.invalid/", "localhost/?hostaddr=192.0.2.1"})
        EXPECT_TRUE(must(ServerAddress::parse("postgresql://" + rest)).isRemote()) << qPrintable(rest);
}

TEST(ServerAddress, AProjectRemembersItWithoutThePassword)
{
    {
        Project project = must(Project::open(scratch("a.etalon")));
        EXPECT_FALSE(must(rememberedServer(project)));
        must(rememberServer(project, must(ServerAddress::parse("postgresql://u:secret@localhost/book"))));
        EXPECT_EQ(must(must(rememberedServer(project))).text(), "postgresql://u@localhost/book");
    }
    EXPECT_FALSE(contentOf(scratch("a.etalon")).contains("secret"));
}

} // namespace
} // namespace etalon::test
