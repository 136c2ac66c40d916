#include "core/exchange/opensees/shaking.h"

#include <cmath>
#include <numbers>

namespace cimbra {
namespace {

void addPeaksOneWay(OpenSeesScript& script) {
    script.code(R"(proc peaks {step end} {
    set along 0.0
    for {set left [expr {round($end / $step)}]} {$left > 0} {incr left -1} {
        if {[analyze 1 $step] != 0 && ![retry $step]} break
        set x [expr {abs([nodeDisp 2 1])}]
        if {$x > $along} {set along $x}
    }
    return [list $along 0.0 $along [expr {$left == 0 ? "true" : "false"}]]
})",
                R"(def sways():
    return abs(ops.nodeDisp(2, 1)), 0.0)");
}

void addPeaksBothWays(OpenSeesScript& script) {
    script.code(R"(proc peaks {step end} {
    lassign {0.0 0.0 0.0} along across resultant
    for {set left [expr {round($end / $step)}]} {$left > 0} {incr left -1} {
        if {[analyze 1 $step] != 0 && ![retry $step]} break
        set x [expr {abs([nodeDisp 2 1])}]
        set y [expr {abs([nodeDisp 2 2])}]
        set along [expr {max($along, $x)}]
        set across [expr {max($across, $y)}]
        set resultant [expr {max($resultant, hypot($x, $y))}]
    }
    return [list $along $across $resultant [expr {$left == 0 ? "true" : "false"}]]
})",
                R"(def sways():
    return abs(ops.nodeDisp(2, 1)), abs(ops.nodeDisp(2, 2)))");
}

}  // namespace

void addSolution(OpenSeesScript& script) {
    script.call("system", {"BandGeneral"});
    script.call("numberer", {"Plain"});
    script.call("constraints", {"Plain"});
    script.call("test", {"NormDispIncr", 1e-8, 100});
    script.call("algorithm", {"Newton"});
}

bool shakesOneWay(const GroundMotion& ground) {
    return ground.across.record == nullptr && ground.vertical.record == nullptr;
}

void addShaking(OpenSeesScript& script, const GroundMotion& ground, const Shaking& shaking, double period,
                double damping) {
    const double sample = ground.timeStep();
    script.excite(1, ground.along, shaking.scale);
    script.excite(2, ground.across, shaking.scale);
    script.excite(3, ground.vertical, shaking.scale);
    script.comment("A constant viscous damping, and Newmark's average acceleration");
    script.call("rayleigh", {4 * std::numbers::pi * damping / period, 0.0, 0.0, 0.0});
    addSolution(script);
    script.call("integrator", {"Newmark", 0.5, 0.25});
    script.call("analysis", {"Transient"});
    script.define("step", sample / std::ceil(200 * sample / period));
    script.define("end", ground.duration() + shaking.tail.value_or(3 * period));
    script.comment("A step that does not converge is cut into twenty");
    script.code(R"(proc retry {step} {
    algorithm KrylovNewton
    set failed [analyze 20 [expr {$step / 20}]]
    algorithm Newton
    return [expr {$failed == 0}]
})",
                R"(def retry():
    ops.algorithm('KrylovNewton')
    failed = ops.analyze(20, step / 20)
    ops.algorithm('Newton')
    return failed == 0)");
    shakesOneWay(ground) ? addPeaksOneWay(script) : addPeaksBothWays(script);
    script.code(R"(lassign [peaks $step $end] along across resultant converged
puts stdout "{\"peak_displacement\": $resultant, \"peak_resultant\": $resultant, \"peak_along\": $along,\
\"peak_across\": $across, \"converged\": $converged}"
flush stdout)",
                R"(along, across, resultant, converged = 0.0, 0.0, 0.0, True
for _ in range(round(end / step)):
    if ops.analyze(1, step) != 0 and not retry():
        converged = False
        break
    x, y = sways()
    along, across, resultant = max(along, x), max(across, y), max(resultant, math.hypot(x, y))
print(json.dumps({'peak_displacement': resultant, 'peak_resultant': resultant, 'peak_along': along,
                  'peak_across': across, 'converged': converged})))");
}

}  // namespace cimbra
