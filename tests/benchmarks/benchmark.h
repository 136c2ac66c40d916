// What a benchmark file uses. Speeds are compared within one run, never against a stored time.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace cimbra::test {

using Benchmark = void (*)();

/// By the name of the file, without its ending.
std::map<std::string, Benchmark>& benchmarks();
bool enrolBenchmark(const char* file, Benchmark benchmark);

[[nodiscard]] double median(std::vector<double> values);

/// The median time of one call, in seconds.
[[nodiscard]] double medianSeconds(int repeats, const std::function<void()>& work);

/// The least processor time of one call, of all this program's threads.
[[nodiscard]] double leastProcessorSeconds(int repeats, const std::function<void()>& work);

/// How far the work raises the resident memory. Only Linux tells.
[[nodiscard]] std::optional<double> peakBytesOf(const std::function<void()>& work);

/// Prints one row of the results' table.
void report(const std::string& what, double value, const std::string& unit);

}  // namespace cimbra::test

#define CIMBRA_BENCHMARK(function) \
    static const bool enrolled##function = cimbra::test::enrolBenchmark(__FILE__, function);
