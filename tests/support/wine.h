// Lets the tests built for Windows use the tools of the Linux that runs them under Wine.
#pragma once

#include "tests/support/cli.h"

namespace cimbra::test {

/// Arguments that name files in Windows's way are given their Linux names. The status is -1 outside Wine.
Ran runLinuxProgram(const QString& program, const QStringList& arguments);

}  // namespace cimbra::test
