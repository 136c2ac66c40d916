#include "app/gui/pages/page.h"

namespace cimbra {
namespace {

class AssessPage : public Page {
public:
    using Page::Page;
    void refresh() override {}
};

}  // namespace

Page* makeAssessPage(const Workspace& workspace) {
    return new AssessPage(workspace);
}

}  // namespace cimbra
