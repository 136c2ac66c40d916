#include "app/gui/pages/page.h"

namespace cimbra {
namespace {

class StudyPage : public Page {
public:
    using Page::Page;
    void refresh() override {}
};

}  // namespace

Page* makeStudyPage(const Workspace& workspace) {
    return new StudyPage(workspace);
}

}  // namespace cimbra
