// The window's pages. Each is made by one function, defined in its own file.
#include "app/gui/pages/page.h"

namespace cimbra {

Page* makeColumnPage(const Workspace& workspace);
Page* makeMotionsPage(const Workspace& workspace);
Page* makeResponsePage(const Workspace& workspace);

std::vector<PageKind> pageKinds() {
    return {
        {"column", QObject::tr("Column"), makeColumnPage},
        {"motions", QObject::tr("Motions"), makeMotionsPage},
        {"response", QObject::tr("Response"), makeResponsePage},
    };
}

}  // namespace cimbra
