#include "widgets/form/form_dialog.h"

#include <QDialogButtonBox>
#include <QPushButton>
#include <QVBoxLayout>

#include "widgets/form/field_form.h"

namespace cimbra {

QDialog* openFormDialog(QWidget* parent, const QString& title, const Wording& wording, const Described& value,
                        std::function<void()> accepted) {
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto* form = new FieldForm(wording);
    form->setEntries(entriesOf(value));
    form->setMinimumWidth(26 * form->fontMetrics().height());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(form);
    layout->addWidget(buttons);

    QObject::connect(form, &FieldForm::edited, dialog, [form, value](const FieldEdit& edit) {
        assignField(value, edit);
        form->setEntries(entriesOf(value));
    });
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, [dialog, form, buttons] {
        buttons->button(QDialogButtonBox::Ok)->setFocus();  // takes what is still being typed
        if (!form->hasRefusal()) dialog->accept();
    });
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(dialog, &QDialog::accepted, parent, std::move(accepted));
    dialog->open();
    return dialog;
}

}  // namespace cimbra
