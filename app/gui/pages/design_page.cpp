#include "app/gui/pages/page.h"

namespace cimbra {
namespace {

class DesignPage : public Page {
public:
    using Page::Page;
    void refresh() override {}
};

}  // namespace

Page* makeDesignPage(const Workspace& workspace) {
    return new DesignPage(workspace);
}

}  // namespace cimbra
