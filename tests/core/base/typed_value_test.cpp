#include "core/base/typed_value.h"
#include "core/base/text.h"
#include "core/base/wording.h"
#include "tests/support/test.h"

namespace cimbra::test {

class TypedValueTest : public QObject {
    Q_OBJECT

private slots:
    void readsWhatPeopleType() {
        const Unit millimetres = displayUnit(Quantity::Size, UnitSystem::Si);
        for (const char* text : {"1,8 m", "180cm", "2*0.9 m", "1800", " (1 + 0.8) M ", "1.8e3", "2×900"}) {
            EXPECT_CLOSE(parseQuantity(text, Quantity::Size, millimetres), 1.8, 1e-12);
        }
        EXPECT_CLOSE(parseQuantity("#8", Quantity::Size), 0.0254, 1e-12);
        EXPECT_CLOSE(parseQuantity("#11", Quantity::Size), 0.035814, 1e-12);
        EXPECT_CLOSE(parseQuantity("No. 10", Quantity::Size), 0.03175, 1e-12);
        EXPECT_CLOSE(parseQuantity("−5 %", Quantity::Ratio), -0.05, 1e-12);
    }

    void unitsHaveTheirDefinedSizes() {  // NIST Special Publication 811
        EXPECT_CLOSE(parseQuantity("1 kgf/cm2", Quantity::Stress), 98066.5, 1e-9);
        EXPECT_CLOSE(parseQuantity("1 ksi", Quantity::Stress), 6.894757e6, 1e-6);
        EXPECT_CLOSE(parseQuantity("1 kip-ft", Quantity::Moment), 1355.818, 1e-6);
        EXPECT_CLOSE(parseQuantity("1 tf", Quantity::Force), 9806.65, 1e-9);
        EXPECT_CLOSE(parseQuantity("1 cm/s/s", Quantity::Acceleration), 0.01, 1e-9);
    }

    void whatIsShownReadsBackInEverySystem() {
        Dice dice(1);
        for (int kind = 0; kind <= static_cast<int>(Quantity::Angle); ++kind) {
            for (const UnitSystem system : {UnitSystem::Si, UnitSystem::Mks, UnitSystem::Us}) {
                const Measure measure{std::pow(10, dice.between(-7, 9)), static_cast<Quantity>(kind)};
                EXPECT_CLOSE(parseQuantity(Wording{system}(measure), measure.quantity), measure.value, 1e-3);
            }
        }
    }

    void refusesWhatIsWrongOrAmbiguous() {
        EXPECT_REFUSAL(parseQuantity("35 kN", Quantity::Stress), "“kN” is not a unit for this value. Use one of: MPa");
        EXPECT_REFUSAL(parseQuantity("1,500 mm", Quantity::Size), "could mean 1500 or 1.500");
        EXPECT_REFUSAL(parseQuantity("#13", Quantity::Size), "no bar of size");
        for (const char* text : {"1/0", "nan", "1e999", "(2", "1 500", "1.2.3"})
            EXPECT_REFUSAL(parseQuantity(text, Quantity::Size), "not a number");
        EXPECT_REFUSAL(parseQuantity(std::string(100'000, '('), Quantity::Size), "at most 200");
    }

    void readsListsAndRanges() {
        QCOMPARE(parseList("1,-2.5,3", Quantity::Number), (std::vector{1.0, -2.5, 3.0}));
        QCOMPARE(parseList("0,5; 2", Quantity::Number), (std::vector{0.5, 2.0}));
        QCOMPARE(parseList("1:2:3", Quantity::Number), (std::vector{1.0, 1.5, 2.0}));
        EXPECT_REFUSAL(parseList("0:1:1e12", Quantity::Number), "from:to:count");
    }

    void aUsersTextStaysText() {
        QCOMPARE(Wording{}(msg("%1 and %2", "100%2", 3)), "100%2 and 3");
        QCOMPARE(csvText("=1+1"), "'=1+1");
        QCOMPARE(csvText("a \"b\", c"), "\"a \"\"b\"\", c\"");
    }
};

CIMBRA_TEST(TypedValueTest)

}  // namespace cimbra::test

#include "typed_value_test.moc"
