#include "app/gui/pages/page.h"

namespace cimbra {
namespace {

class LabPage : public Page {
public:
    using Page::Page;
    void refresh() override {}
};

}  // namespace

Page* makeLabPage(const Workspace& workspace) {
    return new LabPage(workspace);
}

}  // namespace cimbra
