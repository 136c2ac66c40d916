// What one step of a drag costs on a hollow pier, as the number of its bars grows.
#include <QImage>

#include "core/member/capacity.h"
#include "tests/benchmarks/benchmark.h"
#include "widgets/section/section_drawer.h"

namespace cimbra::test {
namespace {

/// Each bar is placed singly and lies at a level of its own, which is the costliest case.
Column hollowPierWith(int bars) {
    Column column{.height = 30, .axialLoad = 30e6};
    column.section = {.shape = HollowCircle{9, 0.6},
                      .bars = {.count = bars / 2, .diameter = 0.016},
                      .confinement = OwnConfinement{},
                      .angle = 0.123};
    SectionEdit edit{column.section, {{SectionItem::Kind::Bar, 0}}};
    edit.move({});
    column.section = edit.section;
    return column;
}

void sectionScaling() {
    SectionDrawer drawer({});
    drawer.resize(520, 600);
    QImage frame(drawer.size(), QImage::Format_ARGB32_Premultiplied);
    std::map<int, double> whole;
    for (const int bars : {150, 1200}) {
        const Column column = hollowPierWith(bars);
        drawer.setSection(column.section);
        double step = 1e-4;
        const double drawing = medianSeconds(15, [&] {
            drawer.change({}, [&](SectionEdit& edit) {
                edit.picked = {{SectionItem::Kind::Bar, 0}};
                edit.move({step = -step, 0});
            });
            drawer.render(&frame);
        });
        const double analysis = medianSeconds(15, [&] { static_cast<void>(capacityOf(column)); });
        report(std::to_string(bars) + " bars: moving one, checking them all and painting", 1e3 * drawing, "ms");
        report(std::to_string(bars) + " bars: both curves, on a worker", 1e3 * analysis, "ms");
        whole[bars] = drawing + analysis;
    }
    report("Eight times the bars cost", whole[1200] / whole[150], "times");
}

CIMBRA_BENCHMARK(sectionScaling)

}  // namespace
}  // namespace cimbra::test
