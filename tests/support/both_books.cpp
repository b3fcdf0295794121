#include "support/both_books.h"

namespace etalon::test {

BookTest::BookTest()
{
    if (GetParam() == BookPlace::Project)
        return;
    server_ = std::make_unique<TestServer>();
    must(server_->sql("postgres", R"(CREATE USER "Verifier" IN ROLE etalon_administrator)"));
}

Project BookTest::openBook() const
{
    const Project project = must(Project::open(scratch("lab.etalon")));
    return server_ ? project.withServer(server_->address("Verifier")) : project;
}

QString BookTest::bookFlags(const QString& login) const
{
    return " --project " + scratch("lab.etalon") + (server_ ? " --server " + server_->url(login) : QString());
}

std::string nameOfBookPlace(const testing::TestParamInfo<BookPlace>& place)
{
    return place.param == BookPlace::Project ? "InProject" : "OnServer";
}

} // namespace etalon::test
