#include "app/gui/pages/page.h"

namespace cimbra {
namespace {

class BentPage : public Page {
public:
    using Page::Page;
    void refresh() override {}
};

}  // namespace

Page* makeBentPage(const Workspace& workspace) {
    return new BentPage(workspace);
}

}  // namespace cimbra
