// Runs the benchmarks whose names hold the first argument, or all of them, and prints a Markdown table for each.
#include <QApplication>
#include <chrono>
#include <cmath>
#include <ctime>
#include <filesystem>
#include <iostream>

#include "core/base/text.h"
#include "core/base/units.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/sandbox.h"

namespace cimbra::test {

std::map<std::string, Benchmark>& benchmarks() {
    static std::map<std::string, Benchmark> all;
    return all;
}

bool enrolBenchmark(const char* file, Benchmark benchmark) {
    return benchmarks().emplace(std::filesystem::path(file).stem().string(), benchmark).second;
}

double median(std::vector<double> values) {
    std::ranges::sort(values);
    return values[values.size() / 2];
}

double medianSeconds(int repeats, const std::function<void()>& work) {
    std::vector<double> times;
    for (int i = 0; i < repeats; ++i) {
        const auto start = std::chrono::steady_clock::now();
        work();
        times.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    return median(times);
}

double leastProcessorSeconds(int repeats, const std::function<void()>& work) {
    double least = HUGE_VAL;
    for (int i = 0; i < repeats; ++i) {
        const std::clock_t start = std::clock();
        work();
        least = std::min(least, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
    }
    return least;
}

void report(const std::string& what, double value, const std::string& unit) {
    std::cout << "| " << what << " | " << formatNumber(value, 3) << ' ' << unit << " |" << std::endl;
}

}  // namespace cimbra::test

int main(int argc, char** argv) {
    const cimbra::test::Sandbox sandbox;
    const QApplication application(argc, argv);
    const std::string wanted = QApplication::arguments().value(1).toStdString();
    for (const auto& [name, benchmark] : cimbra::test::benchmarks()) {
        if (!cimbra::contains(name, wanted)) continue;
        std::cout << "\n| `" << name << "` | result |\n|---|---|" << std::endl;
        benchmark();
    }
}
