#include "app/gui/manual_window.h"

#include <QDialog>
#include <QHBoxLayout>
#include <QPushButton>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

// Outside any namespace, as Qt requires. A static library's resources are linked only if something names them.
static void linkManual() {
    Q_INIT_RESOURCE(manual);
}

namespace cimbra {
namespace {

constexpr int manualWidth = 900;

QUrl manualPage(const QString& name) {
    return {"qrc:/docs/" + name + ".md"};
}

class ManualBrowser : public QTextBrowser {
public:
    ManualBrowser() {
        setObjectName("manual");
        setAccessibleName(tr("Manual"));
        connect(this, &QTextBrowser::sourceChanged, this, &ManualBrowser::loosen);
    }

    QVariant loadResource(int type, const QUrl& name) override {
        QVariant resource = QTextBrowser::loadResource(type, name);
        if (type != QTextDocument::ImageResource) return resource;
        QImage image = QImage::fromData(resource.toByteArray());
        image.setDevicePixelRatio(std::max(1.0, image.width() / (manualWidth - 100.0)));
        return image;
    }

private:
    /// Qt sets Markdown with no room around headings or inside tables.
    void loosen() {
        document()->setDocumentMargin(18);
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            QTextBlockFormat format = block.blockFormat();
            if (format.headingLevel() == 0) continue;
            format.setTopMargin(16);
            format.setBottomMargin(6);
            QTextCursor(block).setBlockFormat(format);
        }
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            auto* table = qobject_cast<QTextTable*>(frame);
            if (table == nullptr) continue;
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorder(0);
            format.setCellSpacing(0);

            format.setCellPadding(5);
            format.setTopMargin(6);
            format.setBottomMargin(10);
            table->setFormat(format);
            for (int i = 0; i < table->rows() * table->columns(); ++i) {
                QTextTableCell cell = table->cellAt(i / table->columns(), i % table->columns());
                QTextTableCellFormat ruled = cell.format().toTableCellFormat();
                ruled.setBottomBorder(1);
                ruled.setBottomBorderBrush(palette().mid());
                ruled.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
                cell.setFormat(ruled);
            }
        }
    }
};

QDialog* makeManualWindow(QWidget* parent) {
    auto* window = new QDialog(parent);
    window->setObjectName("manualWindow");
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->setWindowTitle(QObject::tr("Manual"));
    window->resize(manualWidth, 680);
    auto* browser = new ManualBrowser;
    auto* back = new QPushButton(QObject::tr("Back"));
    auto* contents = new QPushButton(QObject::tr("Contents"));
    back->setEnabled(false);
    QObject::connect(back, &QPushButton::clicked, browser, &QTextBrowser::backward);
    QObject::connect(browser, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    QObject::connect(contents, &QPushButton::clicked, browser, [browser] { browser->setSource(manualPage("README")); });
    auto* bar = new QHBoxLayout;
    for (QPushButton* button : {back, contents}) {
        button->setAutoDefault(false);
        bar->addWidget(button);
    }
    bar->addStretch();
    auto* layout = new QVBoxLayout(window);
    layout->addLayout(bar);
    layout->addWidget(browser);
    return window;
}

}  // namespace

void showManual(QWidget* parent, const QString& page) {
    linkManual();
    auto* window = parent->findChild<QDialog*>("manualWindow");
    if (window == nullptr) window = makeManualWindow(parent);
    window->findChild<QTextBrowser*>()->setSource(manualPage(page));
    window->show();
    window->raise();
}

}  // namespace cimbra
