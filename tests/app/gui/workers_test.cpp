#include <QSemaphore>
#include "app/gui/live.h"
#include "tests/support/test.h"

namespace cimbra::test {

class WorkersTest : public QObject {
    Q_OBJECT

private slots:
    void aNewerRequestCancelsTheOlderWhoseResultIsNeverShown() {
        Workers workers;
        std::vector<int> shown;
        Live<int> live(workers, {}, [&] {
            if (live.status() == LiveStatus::Current) shown.push_back(*live.value());
        });
        for (int i = 1; i <= 50; ++i) {
            live.request(i, [i](const Progress& progress) {
                while (i < 50 && !progress.cancelled()) QThread::yieldCurrentThread();
                return i;
            });
        }
        QTRY_VERIFY(workers.idle());
        QCOMPARE(shown, std::vector{50});
    }

    void theUserCanCancelAndTheWorkIsOffTheGuiThread() {
        Workers workers;
        Live<int> live(workers, {}, [] {});
        std::atomic<QThread*> thread = nullptr;
        live.request(1, [&](const Progress& progress) -> int {
            thread = QThread::currentThread();
            while (true) progress.update(0.5);
        });
        QTRY_COMPARE(workers.activity()->fraction, 0.5);
        workers.cancelAll();
        QTRY_COMPARE(live.status(), LiveStatus::Cancelled);
        QCOMPARE(live.freshness(), Freshness::Stale);
        QVERIFY(thread != QThread::currentThread());
    }
};

CIMBRA_TEST(WorkersTest)

}  // namespace cimbra::test

#include "workers_test.moc"
