// Each limit is worked out here from the printed rule, in kgf and cm, and tried from both sides in all three systems.
#include <fmt/format.h>

#include "core/base/typed_value.h"
#include "core/codes/ntc2001/anchorage.h"
#include "core/codes/ntc2001/beams.h"
#include "core/codes/ntc2001/columns.h"
#include "core/codes/ntc2001/joints.h"
#include "core/codes/ntc2001/shear.h"
#include "core/codes/ntc2001/slenderness.h"
#include "tests/support/test.h"

namespace cimbra::test {
namespace {

using namespace ntc2001;

constexpr double cm = 0.01;
constexpr double cm2 = 1e-4;
constexpr double kgf = gravity;
constexpr double rootOf350 = 18.708286933869708;
constexpr double rootOf280 = 16.733200530681511;

/// A value as a user of one system would type it.
double retyped(Measure measure, UnitSystem system) {
    const Unit unit = displayUnit(measure.quantity, system);
    return parseQuantity(fmt::format("{:.13g} {}", measure.value / unit.factor, unit.symbol), measure.quantity);
}

Strengths strengthsTypedIn(UnitSystem system) {
    const double steel = retyped(as::stress(4200 * kgfPerCm2), system);
    return {retyped(as::stress(350 * kgfPerCm2), system), steel, steel};
}

constexpr std::array allSystems{UnitSystem::Si, UnitSystem::Mks, UnitSystem::Us};

enum class Bound { Most, Least };
using Rule2001 = std::function<void(double, const Strengths&, Explanation&)>;

/// The check with this label passes at the limit and just within it, and fails just beyond.
void expectLimit(const char* label, Bound bound, Measure limit, const Rule2001& rule) {
    const double outward = bound == Bound::Most ? 1e-3 : -1e-3;
    for (const UnitSystem system : allSystems) {
        for (const int side : {-1, 0, 1}) {
            Explanation how;
            rule(retyped({limit.value * (1 + side * outward), limit.quantity}, system), strengthsTypedIn(system), how);
            const auto check = std::ranges::find_if(
                how.checks, [&](const Check& each) { return std::string_view(each.label.source()) == label; });
            QVERIFY2(check != how.checks.end() && check->passes() == (side <= 0),
                     fmt::format("{}, side {}", label, side).c_str());
        }
    }
}

/// The rule gives this value in every system.
void expectValue(double expected, const std::function<double(const Strengths&, Explanation&)>& rule,
                 double share = 1e-9) {
    for (const UnitSystem system : allSystems) {
        Explanation how;
        EXPECT_CLOSE(rule(strengthsTypedIn(system), how), expected, share);
    }
}

/// 60 cm wide, 70 cm deep, with its steel at 65 cm.
ShearSection shearSectionOf(MemberKind kind, double steelRatio = 0.01, double axialLoad = 0) {
    return {kind, 0.6, 0.65, 0.7, steelRatio * 0.6 * 0.65, 0.42, axialLoad};
}

constexpr double unitShearKgf = 0.8 * 60 * 65 * rootOf280;

}  // namespace

class Ntc2001Test : public QObject {
    Q_OBJECT

private slots:
    void materials() {
        expectValue(231.28 * kgfPerCm2, [](const Strengths& s, auto&) { return s.block(); });
        EXPECT_CLOSE((Strengths{250 * kgfPerCm2, 1, 1}.block()), 170 * kgfPerCm2, 1e-9);
        expectLimit("Least strength of the concrete", Bound::Least, as::stress(250 * kgfPerCm2),
                    [](double x, auto& s, auto& how) {
                        explainStrengths({x, s.bars, s.hoops}, how);
                    });
    }

    void proportions() {
        expectLimit("Least size of the column", Bound::Least, as::size(0.3), [](double x, auto& s, auto& how) {
            checkProportions({x, 0.5, 0.15, 3}, 1e6, s, how);
        });
        expectLimit("Axial load against 0.5·f′c·Ag", Bound::Most, as::force(0.5 * 350 * 2500 * kgf),
                    [](double x, auto& s, auto& how) {
                        checkProportions({0.5, 0.5, 0.25, 3}, x, s, how);
                    });
        expectLimit("Longer side over shorter side", Bound::Most, as::size(0.5 / 0.4),
                    [](double x, auto& s, auto& how) {
                        checkProportions({0.5, x, 0.6, 3}, 4e6, s, how);
                    });
        expectLimit("Clear height over least size", Bound::Most, as::length(7.5), [](double x, auto& s, auto& how) {
            checkProportions({0.5, 0.5, 0.25, x}, 2e6, s, how);
        });
        for (const double share : {0.999, 1.001}) {
            Explanation how;
            checkProportions({0.5, 0.5, 0.25, 3}, share * 35 * 2500 * kgf, strengthsTypedIn(UnitSystem::Us), how);
            QCOMPARE(how.checks.empty(), share < 1);
        }
        const Rule2001 toCap = [](double x, auto&, auto& how) { checkColumnToCap(x, 1, how); };
        expectLimit("Column size over cap depth, least", Bound::Least, as::size(0.67), toCap);
        expectLimit("Column size over cap depth, greatest", Bound::Most, as::size(1.33), toCap);
        const Rule2001 ratio = [](double x, auto&, auto& how) { checkSteelRatio(x, how); };
        expectLimit("Least steel ratio of the column", Bound::Least, as::ratio(0.01), ratio);
        expectLimit("Greatest steel ratio of the column", Bound::Most, as::ratio(0.04), ratio);
        QCOMPARE(leastBarGap(0.02), 0.04);
        QCOMPARE(leastBarGap(0.04), 0.06);
    }

    void swayAndDrift() {
        Explanation how;
        const auto withIndex = [&](double index) { return swayEffect({index * 6e7 / 4, 4, 1e7, 6}, how); };
        QCOMPARE(withIndex(0.0799).magnifier, 1.0);
        EXPECT_CLOSE(withIndex(0.0801).magnifier, 1 / 0.9199, 1e-9);
        expectLimit("Sway magnifier, without a second-order analysis", Bound::Most, as::force(5e6),
                    [](double x, auto&, auto& steps) {
                        swayEffect({x, 4, 1e7, 6}, steps);
                    });
        QCOMPARE(collapseDriftLimit(3), 0.03);
        QCOMPARE(collapseDriftLimit(2.99), 0.015);
    }

    void slenderness() {
        constexpr double free = std::numeric_limits<double>::infinity();
        QCOMPARE(effectiveLengthFactor(0, Sway::Restrained), 0.5);
        QCOMPARE(effectiveLengthFactor(free, Sway::Restrained), 0.7);
        QCOMPARE(effectiveLengthFactor(0, Sway::Unrestrained), 1.0);
        QCOMPARE(effectiveLengthFactor(free, Sway::Unrestrained), 2.0);
        const auto column = [&](double height) {
            return SlenderColumn{height, free, 0.7, 0.5, 0.02, 25e9, 35e6};
        };  // r = 0.2
        expectLimit("Slenderness, without a second-order analysis", Bound::Most, as::length(10),
                    [&](double x, auto&, auto& how) { checkSlenderness(column(x), Sway::Unrestrained, how); });
        Explanation how;
        const auto magnifier = [&](double height, Sway sway, double load) {
            return curvatureMagnifier(column(height), sway, {load, 1e6, 1e6, 0}, how);
        };
        const auto byHand = [](double height, double load) {
            return 1 / (1 - load / (0.75 * 9.8696044 * 0.4 * 25e9 * 0.02 / std::pow(0.7 * height, 2)));
        };
        const double restrained = 22 * 0.2 / 0.7;
        QCOMPARE(*magnifier(0.999 * restrained, Sway::Restrained, 4e6), 1.0);
        EXPECT_CLOSE(*magnifier(1.001 * restrained, Sway::Restrained, 4e6), byHand(1.001 * restrained, 4e6), 1e-6);
        const double quarter = 0.25 * 35e6 * 0.5;  // so that eq. 3.11 gives H/r = 70
        QCOMPARE(*magnifier(13.99, Sway::Unrestrained, quarter), 1.0);
        EXPECT_CLOSE(*magnifier(14.01, Sway::Unrestrained, quarter), byHand(14.01, quarter), 1e-6);
        QVERIFY(magnifier(26.2, Sway::Restrained, quarter) && !magnifier(26.4, Sway::Restrained, quarter));
        QCOMPARE(leastMoment(1e6, 0.39), 2e4);
        QCOMPARE(leastMoment(1e6, 0.41), 2.05e4);
    }

    void biaxialStrength() {
        Explanation how;
        EXPECT_CLOSE(*breslerStrength({2734.2, 1094.39, 1979.21}, how), 949.42, 1e-4);  // section 4.5.3
        QVERIFY(breslerStrength({1000, 100.1, 1000}, how) && !breslerStrength({1000, 99.9, 1000}, how));
        QCOMPARE(linearInteraction({30, 100}, {35, 50}, how), 1.0);
    }

    void confinement() {
        const auto core = [](double share, double load, double ratio) {
            return ConfinedCore{1, share, load * 350 * kgfPerCm2, ratio};
        };
        const auto ties = [&](const ConfinedCore& each) {
            return [=](const Strengths& s, Explanation& how) { return tieRatioNeeded(each, s, how); };
        };
        const auto spiral = [&](const ConfinedCore& each) {
            return [=](const Strengths& s, Explanation& how) { return spiralRatioNeeded(each, s, how); };
        };
        expectValue(0.09 / 12, ties(core(0.8, 0.1, 0.01)));
        expectValue(0.3 * (1 / 0.75 - 1) / 12, ties(core(0.75, 0.1, 0.01)));
        expectValue(0.12 / 12 * 0.875 + 0.0013, ties(core(0.9, 0.3, 0.02)));
        expectValue(0.12 / 12, spiral(core(0.8, 0.1, 0.01)));
        expectValue(0.45 * (1 / 0.75 - 1) / 12, spiral(core(0.75, 0.1, 0.01)));
        expectValue(0.16 / 12 * 0.875 + 0.0013, spiral(core(0.9, 0.3, 0.02)));
    }

    void hoopSpacings() {
        const auto most = [](double side, double bar, double hoop, double HoopSpacings::*which) {
            return [=](const Strengths& s, Explanation& how) {
                return greatestHoopSpacings(side, bar, hoop, s, how).*which;
            };
        };
        expectValue(33.31 * cm, most(1.2, 0.0254, 0.0127, &HoopSpacings::elsewhere), 2e-4);  // section 4.5.6
        expectValue(32.5 * cm, most(0.65, 0.0318, 0.0127, &HoopSpacings::elsewhere));
        expectValue(48 * 0.0095, most(1.2, 0.038, 0.0095, &HoopSpacings::elsewhere));
        expectValue(0.1, most(1.2, 0.0254, 0.0127, &HoopSpacings::hinge));
        expectValue(0.096, most(1.2, 0.016, 0.0127, &HoopSpacings::hinge));
        expectValue(0.09, most(0.36, 0.0254, 0.0127, &HoopSpacings::hinge));
        QCOMPARE(leastHoopDiameter(1.27 * inch), 0.0095);
        QCOMPARE(leastHoopDiameter(1.41 * inch), 0.0127);
        Explanation how;
        QCOMPARE(endZoneLength({1.2, 1.2, 1.44, 6}, EndKind::Hinge, how), 2.4);
        QCOMPARE(endZoneLength({1.2, 1.2, 1.44, 9}, EndKind::Plain, how), 1.5);
        QCOMPARE(endZoneLength({0.4, 0.4, 0.16, 3}, EndKind::Plain, how), 0.6);
    }

    void shearOfTheConcrete() {
        const auto expectShear = [](double multiple, const ShearSection& section) {
            expectValue(multiple * unitShearKgf * kgf,
                        [&](const Strengths& s, Explanation& how) { return concreteShear(section, s, how); });
        };
        expectShear(0.48, shearSectionOf(MemberKind::Beam, 0.014));
        expectShear(0.5, shearSectionOf(MemberKind::Beam, 0.016));
        for (const auto& [height, factor] : {std::pair{0.6, 1.0}, {1.0, 0.88}, {1.3, 0.8}}) {
            ShearSection section = shearSectionOf(MemberKind::Beam);
            section.height = height;
            expectShear(0.4 * factor, section);
        }
        const double peak = 0.8 * (0.7 * 280 * 4200 + 2000 * 39);
        const double end = 0.8 * (280 * 4200 + 39 * 4200);
        expectShear(0.4 * (1 + 0.007 * 0.99 * peak / 4200),
                    shearSectionOf(MemberKind::Column, 0.01, 0.99 * peak * kgf));
        expectShear(0.4 * (1 + 0.007 * peak / 4200) / 2,
                    shearSectionOf(MemberKind::Column, 0.01, (peak + end) / 2 * kgf));
        expectShear(0, shearSectionOf(MemberKind::Column, 0.01, 1.01 * end * kgf));
        expectShear(0.4 * 0.7, shearSectionOf(MemberKind::Column, 0.01, -10 * 4200 * kgf));
    }

    void shearLimits() {
        const auto byForce = [](MemberKind kind) {
            return [=](double x, const Strengths& s, Explanation& how) {
                checkShear(shearSectionOf(kind), {5 * cm2, 0.2}, x, s, how);
            };
        };
        const auto bySpacing = [](double multiple) {
            return [=](double x, const Strengths& s, Explanation& how) {
                checkShear(shearSectionOf(MemberKind::Beam), {5 * cm2, x}, multiple * unitShearKgf * kgf, s, how);
            };
        };
        const double strength = (0.4 * unitShearKgf + 0.8 * 5 * 4200 * 65 / 20) * kgf;
        expectLimit("Shear strength", Bound::Most, as::force(strength), byForce(MemberKind::Beam));
        expectValue(0.2, [&](const Strengths& s, auto&) {
            return spacingForShear(shearSectionOf(MemberKind::Beam), 5 * cm2, strength, s);
        });
        expectLimit("Size of the section for shear", Bound::Most, as::force(2.5 * unitShearKgf * kgf),
                    byForce(MemberKind::Beam));
        expectLimit("Size of the section for shear", Bound::Most, as::force(2 * unitShearKgf * kgf),
                    byForce(MemberKind::Column));
        expectLimit("Greatest spacing for shear", Bound::Most, as::size(0.325), bySpacing(1.499));
        expectLimit("Greatest spacing for shear", Bound::Most, as::size(0.1625), bySpacing(1.501));
        expectLimit("Least spacing for shear", Bound::Least, as::size(0.06), bySpacing(1));
        expectLimit("Least transverse steel for shear", Bound::Most, as::size(5 * 4200 / (0.25 * rootOf280 * 60) * cm),
                    bySpacing(0.1));
    }

    void beams() {
        const double q = 100 * 4200 / (75 * 95 * 231.28);
        expectLimit("Flexural strength", Bound::Most, as::moment(0.9 * 100 * 4200 * 95 * (1 - q / 2) * kgf * cm),
                    [](double x, auto& s, auto& how) {
                        checkFlexure({0.75, 0.95, 100 * cm2}, x, s, how);
                    });
        const Rule2001 bySteel = [](double x, auto& s, auto& how) { checkFlexure({0.75, 0.95, x}, 0, s, how); };
        expectLimit("Least steel ratio", Bound::Least, as::area(0.7 * rootOf350 / 4200 * 75 * 95 * cm2), bySteel);
        expectLimit("Greatest steel ratio", Bound::Most, as::area(0.75 * 231.28 / 4200 * 4800 / 10200 * 75 * 95 * cm2),
                    bySteel);
        Explanation how;
        QCOMPARE(greatestStirrupSpacing(0.95, 0.0254, 0.0127, how), 0.2032);  // section 4.6.6
        QCOMPARE(greatestStirrupSpacing(0.8, 0.0254, 0.0127, how), 0.2);
        QCOMPARE(greatestStirrupSpacing(2, 0.04, 0.0095, how), 0.228);
        QCOMPARE(greatestStirrupSpacing(2, 0.04, 0.0127, how), 0.3);
    }

    void anchorageGivesThePrintedTable() {
        const auto length = [](double bar, double cover, double BarLengths::*which) {
            return [=](const Strengths& s, Explanation& how) { return barLengths(bar, cover, s, how).*which; };
        };
        expectValue(0.75, length(0.0254, 0.05, &BarLengths::development), 0.015);  // the norm governs
        expectValue(0.69, length(0.0254, 0.08, &BarLengths::development), 0.01);   // Priestley governs
        expectValue(1.07, length(0.0318, 0.08, &BarLengths::development), 0.01);
        expectValue(0.6 * 1.07, length(0.0318, 0.08, &BarLengths::compression), 0.01);
        expectValue(0.43, length(0.0254, 0.05, &BarLengths::hook), 0.01);
        expectValue(0.55, length(0.0254, 0.05, &BarLengths::jointAnchorage), 0.01);
        expectValue(1.00, length(0.0254, 0.05, &BarLengths::lap), 0.01);
        expectValue(0.87, length(0.0254, 0.08, &BarLengths::lap), 0.01);
        expectValue(0.3, length(0.008, 0.05, &BarLengths::development));
        expectValue(0.2, length(0.008, 0.05, &BarLengths::compression));
        expectValue(0.15, length(0.008, 0.05, &BarLengths::hook));
        QCOMPARE(hoopTail(0.0127), 0.08);
        QCOMPARE(hoopTail(0.016), 0.096);
    }

    void joints() {
        const Joint tee{JointKind::Tee, false, 0.8, 1.2, 1, 1, 100 * cm2, 0.025, 0.15};
        Explanation steps;
        const PrincipalStresses stresses =
            jointStresses(tee, {16e6, 2.4e6, 4e6}, steps);  // 8, 2 and 4 MPa: a radius of 5
        EXPECT_WITHIN(stresses.tension, 0, 1);
        EXPECT_CLOSE(stresses.compression, 10e6, 1e-9);
        expectLimit("Principal compression", Bound::Most, as::stress(105 * kgfPerCm2), checkJointCompression);
        const auto steel = [](const Joint& joint, double share, double JointSteel::*which) {
            return [=](const Strengths& s, Explanation& how) {
                return jointSteelNeeded(joint, share * 0.93 * rootOf350 * kgfPerCm2, s, how).*which;
            };
        };
        expectValue(0, steel(tee, 0.999, &JointSteel::vertical));
        expectValue(0.93 * rootOf350 / 4200, steel(tee, 0.999, &JointSteel::hoopRatio));
        expectValue(20 * cm2, steel(tee, 1.001, &JointSteel::vertical));
        expectValue(10 * cm2, steel(tee, 1.001, &JointSteel::horizontal));
        Joint other = tee;
        other.anchorage = 0.8;
        expectValue(0.4 * 100 / 6400, steel(other, 1.001, &JointSteel::hoopRatio));
        other.kind = JointKind::Knee;
        expectValue(0.6 * 130 / 6400, steel(other, 1.001, &JointSteel::hoopRatio));
        expectValue(0.1875 * 130 * cm2, steel(other, 1.001, &JointSteel::vertical));
        other.roundColumn = true;
        expectValue(0.25 * 130 * cm2, steel(other, 1.001, &JointSteel::vertical));
        other = {JointKind::Knee, true, 2, 2, 2, 1.9, 100 * cm2, 0.04, 0.1};
        expectValue(0.0088 * 0.4 * 1.3, steel(other, 1.001, &JointSteel::hoopRatio));
    }
};

CIMBRA_TEST(Ntc2001Test)

}  // namespace cimbra::test

#include "ntc2001_test.moc"
