// What every part of the window works with.
#pragma once

#include <QStringList>
#include <functional>

#include "core/base/wording.h"
#include "widgets/language.h"

namespace cimbra {

class Analysis;
class Document;
class ProjectFiles;
class Workers;

struct Workspace {
    Document& document;
    Workers& workers;
    Analysis& analysis;
    ProjectFiles* files = nullptr;
    Wording wording = {};  ///< the pages are built anew when it changes
    std::function<void(std::string_view key)> showPage = {};
    std::function<void(const QStringList& paths)> importRecords = {};  ///< with none, it asks for them

    [[nodiscard]] QString say(const Message& message) const { return qt(wording(message)); }
};

}  // namespace cimbra
