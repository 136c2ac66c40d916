// The manual, which is built into the program and so needs no network.
#pragma once

#include <QString>

class QWidget;

namespace cimbra {

/// Opens the manual at a page of docs/, named without its ending. There is one such window for each parent.
void showManual(QWidget* parent, const QString& page);

}  // namespace cimbra
