// The icons of the section's tools, drawn in the colours of the theme.
#pragma once

#include <QIcon>

namespace cimbra {

enum class ToolGlyph { Select, Bar, Tendon, Outline, Hole, Core, MirrorAcross, MirrorOver, Delete, Fit, Grid };

[[nodiscard]] QIcon toolIcon(ToolGlyph glyph);

}  // namespace cimbra
