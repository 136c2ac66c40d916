// What every test file uses: registration, comparisons within a tolerance, and seeded random numbers.
#pragma once

#include <QTest>
#include <functional>
#include <map>
#include <random>

#include "tests/support/paths.h"

namespace cimbra::test {

using Factory = QObject* (*)();

/// By the name of the file, without its ending.
std::map<std::string, Factory>& registry();
bool enrol(const char* file, Factory factory);

/// Set once a test has been skipped for want of the real data.
bool& skippedForData();

/// The English text of the Error that `work` throws, or nothing if it throws none.
[[nodiscard]] QString errorOf(const std::function<void()>& work);

[[nodiscard]] QByteArray describeGap(const char* expression, double actual, double expected, double tolerance);

/// The same numbers on every machine and in every run.
class Dice {
public:
    explicit Dice(unsigned seed) : engine_(seed) {}
    double between(double low, double high) {
        return low + (high - low) * std::ldexp(static_cast<double>(engine_()), -32);
    }
    int from(int low, int high) { return static_cast<int>(std::floor(between(low, high + 1))); }

private:
    std::mt19937 engine_;
};

}  // namespace cimbra::test

#define CIMBRA_TEST(Class) \
    static const bool enrolled##Class = cimbra::test::enrol(__FILE__, []() -> QObject* { return new (Class); });

#define EXPECT_WITHIN(actual, expected, tolerance)                                \
    do {                                                                          \
        const double got_ = (actual);                                             \
        const double wanted_ = (expected);                                        \
        QVERIFY2(std::abs(got_ - wanted_) <= (tolerance),                         \
                 cimbra::test::describeGap(#actual, got_, wanted_, (tolerance))); \
    } while (false)

/// Within a share of the expected value.
#define EXPECT_CLOSE(actual, expected, share) EXPECT_WITHIN(actual, expected, (share)*std::abs(wanted_))

#define EXPECT_CONTAINS(text, part)                                            \
    do {                                                                       \
        const QString& said_ = (text);                                         \
        QVERIFY2(said_.contains(part), qUtf8Printable("got “" + said_ + "”")); \
    } while (false)

/// The statement must throw an Error whose message holds `part`.
#define EXPECT_REFUSAL(statement, part) \
    EXPECT_CONTAINS(cimbra::test::errorOf([&] { static_cast<void>(statement); }), part)

#define REQUIRE_REAL_DATA()                                                                   \
    do {                                                                                      \
        if (cimbra::test::haveRealData()) break;                                              \
        cimbra::test::skippedForData() = true;                                                \
        QSKIP("The real data are not here. Put them in ../shared, or set CIMBRA_TEST_DATA."); \
    } while (false)
