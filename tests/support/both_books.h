#pragma once

#include "support/laboratory.h"
#include "support/test_server.h"

namespace etalon::test {

enum class BookPlace { Project, Server };

/// The base of a suite that runs twice: with the book in a project, and on a server. There the account is an
/// administrator's that signs as "Verifier". Follow the suite with `RUN_ON_BOTH_BOOKS`.
class BookTest : public testing::TestWithParam<BookPlace> {
protected:
    BookTest();

    /// The same book each time.
    [[nodiscard]] Project openBook() const;
    [[nodiscard]] Project equippedBook() const { return equipped(openBook()); }
    /// What a command needs in order to use that book.
    [[nodiscard]] QString bookFlags(const QString& login = "Verifier") const;

private:
    std::unique_ptr<TestServer> server_;
};

[[nodiscard]] std::string nameOfBookPlace(const testing::TestParamInfo<BookPlace>& place);

} // namespace etalon::test

#define RUN_ON_BOTH_BOOKS(suite)                                                                             \
    INSTANTIATE_TEST_SUITE_P(, suite, testing::Values(BookPlace::Project, BookPlace::Server), nameOfBookPlace)
