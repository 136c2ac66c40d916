// The window's pages. Each is made by one function, defined in its own file.
#include "app/gui/pages/page.h"

namespace cimbra {

Page* makeStartPage(const Workspace& workspace);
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
        {"start", QObject::tr("Start"), makeStartPage, "window"},
        {"column", QObject::tr("Column"), makeColumnPage, "columns"},
        {"motions", QObject::tr("Motions"), makeMotionsPage, "records"},
        {"response", QObject::tr("Response"), makeResponsePage, "response-page"},
        {"design", QObject::tr("Design"), makeDesignPage, "design"},
        {"bent", QObject::tr("Bent"), makeBentPage, "bents"},
        {"study", QObject::tr("Study"), makeStudyPage, "studies"},
        {"assess", QObject::tr("Assess"), makeAssessPage, "assessment"},
        {"lab", QObject::tr("Lab"), makeLabPage, "lab"},
    };
}

}  // namespace cimbra
