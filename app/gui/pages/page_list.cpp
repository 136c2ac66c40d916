// The window's pages. Each is made by one function, defined in its own file.
#include "app/gui/pages/page.h"

namespace cimbra {

Page* makeStartPage(const Workspace& workspace);
Page* makeSitePage(const Workspace& workspace);
Page* makeBridgePage(const Workspace& workspace);
Page* makePierPage(const Workspace& workspace);
Page* makeMotionsPage(const Workspace& workspace);
Page* makeResponsePage(const Workspace& workspace);
Page* makeDesignPage(const Workspace& workspace);
Page* makeChecksPage(const Workspace& workspace);
Page* makeStudyPage(const Workspace& workspace);
Page* makeAssessPage(const Workspace& workspace);
Page* makeLabPage(const Workspace& workspace);

std::vector<PageKind> pageKinds() {
    return {
        {"start", QObject::tr("Start"), makeStartPage, "window"},
        {"site", QObject::tr("Site"), makeSitePage, "site"},
        {"motions", QObject::tr("Motions"), makeMotionsPage, "records"},
        {"bridge", QObject::tr("Bridge"), makeBridgePage, "bridge"},
        {"pier", QObject::tr("Pier"), makePierPage, "pier"},
        {"checks", QObject::tr("Checks"), makeChecksPage, "checks"},
        {"response", QObject::tr("Response"), makeResponsePage, "response"},
        {"design", QObject::tr("Design tools"), makeDesignPage, "sizing"},
        {"study", QObject::tr("Study"), makeStudyPage, "studies", PageGroup::Tools},
        {"assess", QObject::tr("Assess"), makeAssessPage, "assessment", PageGroup::Tools},
        {"lab", QObject::tr("Lab"), makeLabPage, "lab", PageGroup::Tools},
    };
}

}  // namespace cimbra
