// Keeps a test program away from the user's own settings and files.
#pragma once

#include <QTemporaryDir>

namespace cimbra::test {

/// Make one before the application.
class Sandbox {
public:
    Sandbox();

private:
    QTemporaryDir home_;
};

}  // namespace cimbra::test
