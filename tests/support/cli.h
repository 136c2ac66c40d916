// Runs programs as a user's script would.
#pragma once

#include <QStringList>
#include <nlohmann/json.hpp>

#include "core/project/json_fields.h"

namespace cimbra::test {

struct Ran {
    int status;
    QString out;
    QString err;

    /// Throws, with what the program said, if it printed no JSON.
    [[nodiscard]] Json json() const;
};

/// `environment` holds NAME=value settings on top of the present ones.
Ran runProgram(const QString& program, const QStringList& arguments, const QStringList& environment = {});
/// With no display.
Ran runCli(const QStringList& arguments, const QStringList& environment = {});

/// A file of cases under tests/data.
[[nodiscard]] Json readCases(const std::string& name);
/// The `args` of a case.
[[nodiscard]] QStringList argumentsOf(const Json& row);

[[nodiscard]] QString pdfText(const QString& path);

}  // namespace cimbra::test
