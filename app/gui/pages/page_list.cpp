// The window's pages. Each is made by one function, defined in its own file.
#include "app/gui/pages/page.h"

namespace cimbra {

Page* makeColumnPage(const Workspace& workspace);
Page* makeMotionsPage(const Workspace& workspace);
Page* makeResponsePage(const Workspace& workspace);
Page* makeDesignPage(const Workspace& workspace);
Page* makeBentPage(const Workspace& workspace);
Page* makeStudyPage(const Workspace& workspace);
Page* makeAssessPage(const Workspace& workspace);
Page* makeLabPage(const Workspace& workspace);

std::vector<PageKind> pageKinds() {
    return {
        {"column", QObject::tr("Column"), makeColumnPage},
        {"motions", QObject::tr("Motions"), makeMotionsPage},
        {"response", QObject::tr("Response"), makeResponsePage},
        {"design", QObject::tr("Design"), makeDesignPage},
        {"bent", QObject::tr("Bent"), makeBentPage},
        {"study", QObject::tr("Study"), makeStudyPage},
        {"assess", QObject::tr("Assess"), makeAssessPage},
        {"lab", QObject::tr("Lab"), makeLabPage},
    };
}

}  // namespace cimbra
