// A form whose numbers each have a slider under their box. Like FieldForm, it never holds the value itself.
#pragma once

#include <QWidget>

#include "core/base/fields.h"
#include "core/base/wording.h"

class QSlider;

namespace cimbra {

class FieldRow;

class SliderForm : public QWidget {
    Q_OBJECT

public:
    explicit SliderForm(Wording wording, QWidget* parent = nullptr);

    /// Shows the single values among the entries whose paths start so. A slider is named `PATH.slider`.
    void setEntries(const std::vector<Entry>& entries, const std::string& prefix);

signals:
    void edited(const cimbra::FieldEdit& edit);
    /// One of a run of edits, while a slider is held.
    void slid(const cimbra::FieldEdit& edit);
    /// A slider was taken or let go.
    void slideBounded();

private:
    struct Row {
        FieldRow* box;
        QSlider* slider;
    };

    void rebuild();
    QSlider* makeSlider(const Entry& entry);

    Wording wording_;
    std::vector<Entry> entries_;
    std::vector<Row> rows_;
    QWidget* sheet_ = nullptr;
};

}  // namespace cimbra
