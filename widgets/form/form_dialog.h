// A dialog that edits a copy of any described value, and hands it back if it is accepted.
#pragma once

#include <QDialog>
#include <memory>

#include "core/base/fields.h"
#include "core/base/wording.h"

namespace cimbra {

/// Opens without blocking. `value` must stay alive as long as `accepted` does.
QDialog* openFormDialog(QWidget* parent, const QString& title, const Wording& wording, const Described& value,
                        std::function<void()> accepted);

template <class T, class Accepted>
QDialog* askFor(QWidget* parent, const QString& title, const Wording& wording, T initial, Accepted accepted) {
    const auto value = std::make_shared<T>(std::move(initial));
    return openFormDialog(parent, title, wording, described(*value), [value, accepted] { accepted(*value); });
}

}  // namespace cimbra
