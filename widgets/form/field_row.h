// The editor of one field: a label, a box for its kind of value, its unit, and room for a complaint.
#pragma once

#include <QWidget>

#include "core/base/fields.h"
#include "core/base/wording.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;

namespace cimbra {

class FieldRow : public QWidget {
    Q_OBJECT

public:
    /// The editing widget takes the entry's path as its object name.
    FieldRow(const Entry& entry, Wording wording, QWidget* parent = nullptr);

    /// Leaves alone what the user is typing, unless the value itself has changed.
    void setEntry(const Entry& entry);
    /// A complaint from the analysis. An empty one clears it.
    void setProblem(const QString& text);
    /// Whether the box holds text that could not be taken.
    [[nodiscard]] bool refused() const { return !refusal_.isEmpty(); }

signals:
    void edited(const cimbra::FieldEdit& edit);
    void refusalChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* makeEditor();
    void showValue();
    void commitText();
    void step(int sense);
    void offer(FieldValue value);
    void setRefusal(const QString& text);
    void showComplaint();

    Entry entry_;
    Wording wording_;
    QLineEdit* line_ = nullptr;
    QComboBox* combo_ = nullptr;
    QCheckBox* check_ = nullptr;
    QLabel* complaint_;
    QString refusal_;
    QString problem_;
};

}  // namespace cimbra
