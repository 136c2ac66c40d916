#include <QTemporaryDir>
#include <fstream>
#include <thread>
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/project/project_file.h"
#include "tests/support/cli.h"
#include "tests/support/test.h"

namespace cimbra::test {
namespace {

#ifdef _WIN32
constexpr bool onWindows = true;
#else
constexpr bool onWindows = false;
#endif

Project largeProject() {
    Project project;
    project.motions.push_back({{.name = "long", .acceleration = std::vector<double>(20'000, 0.123456789)}});
    return project;
}

/// Under Wine, Linux's limit holds the Windows program too.
Ran convertWithinLimit(const QTemporaryDir& folder, const QString& before) {
    const QString program = onWindows ? R"(wine "$0.exe")" : R"("$0")";
    return runProgram("bash", {"-c", before + "ulimit -c 0 -f 100; exec " + program + R"( convert "$1" "$2")",
                               QCoreApplication::applicationDirPath() + "/cimbra-cli", folder.filePath("large.json"),
                               folder.filePath("pier.cimbra")});
}

}  // namespace

class SafeSavingTest : public QObject {
    Q_OBJECT

private slots:
    void aKillInTheMiddleOfSavingLeavesTheOldFileWhole() {
        const QTemporaryDir folder;
        saveProject(largeProject(), folder.filePath("large.json").toStdString());
        const std::string target = folder.filePath("pier.cimbra").toStdString();
        saveProject({}, target);
        const std::string before = readFile(target);
        // The limit on a file's size makes the system kill the program part of the way through its writing.
        const Ran ran = convertWithinLimit(folder, "");
        QVERIFY(ran.status != 0 && ran.status != 2);
        const QFileInfoList drafts = QDir(folder.path()).entryInfoList({"*.part"}, QDir::Files | QDir::Hidden);
        QVERIFY(drafts.size() == 1 && drafts.front().size() > 0);
        QCOMPARE(readFile(target), before);
    }

    void aWriteThatFailsSaysSoAndLeavesTheOldFileWhole() {
        const QTemporaryDir folder;
        saveProject(largeProject(), folder.filePath("large.json").toStdString());
        const std::string target = folder.filePath("pier.cimbra").toStdString();
        saveProject({}, target);
        const std::string before = readFile(target);
        const Ran ran = convertWithinLimit(folder, "trap '' XFSZ;");  // the write then fails, as on a full disk
        QCOMPARE(ran.status, 2);
        EXPECT_CONTAINS(ran.err, "pier.cimbra: The file cannot be written");
        QCOMPARE(readFile(target), before);
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 2);
    }

    void aFileWhosePartsStopComingIsLeftAsItWas() {
        const QTemporaryDir folder;
        const std::string target = folder.filePath("study.csv").toStdString();
        writeFile(target, "old");
        const auto breakOff = [](const ByteSink& sink) {
            sink("new");
            throw InputError(verbatim("broken off"));
        };
        EXPECT_REFUSAL(writeFileInParts(target, breakOff), "broken off");
        QCOMPARE(readFile(target), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 1);
    }

    void aFileThatAnotherProgramHasOpenIsReplacedOrLeftWhole() {
        const QTemporaryDir folder;
        const QString target = folder.filePath("diseño final.cimbra");
        const std::filesystem::path path = pathFromUtf8(target.toStdString());
        writeFile(path, "old");
        const std::ifstream reader(path);
        const Ran ran = runCli({"example", "round-pier", "-o", target});
        QCOMPARE(ran.status, onWindows ? 2 : 0);
        QCOMPARE(readFile(path) == "old", onWindows);
        if (onWindows) EXPECT_CONTAINS(ran.err, "diseño final.cimbra: The file cannot be written: another program");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 1);
    }

    void aFileThatIsOpenOnlyForAMomentIsReplaced() {
        const QTemporaryDir folder;
        const std::filesystem::path path = pathFromUtf8(folder.filePath("scanned.csv").toStdString());
        writeFile(path, "old");
        std::ifstream scanner(path);
        const std::jthread closing([&] {
            std::this_thread::sleep_for(std::chrono::milliseconds(100));
            scanner.close();
        });
        writeFile(path, "new");
        QCOMPARE(readFile(path), "new");
    }

    void aFullDiskIsNamed() {
        if (!QFile::exists("/dev/full")) QSKIP("This system has no device that is always full.");
        EXPECT_REFUSAL(saveProject({}, "/dev/full"), "the disk is full");
    }
};

CIMBRA_TEST(SafeSavingTest)

}  // namespace cimbra::test

#include "safe_saving_test.moc"
