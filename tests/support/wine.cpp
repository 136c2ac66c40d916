#include "tests/support/wine.h"

#ifdef _WIN32
#include <windows.h>
#include <QFile>
#include <QTemporaryDir>

namespace cimbra::test {
namespace {

template <class Function>
Function* wineFunction(const wchar_t* library, const char* name) {
    return reinterpret_cast<Function*>(reinterpret_cast<void*>(GetProcAddress(GetModuleHandleW(library), name)));
}

std::string linuxName(const QString& argument) {
    if (argument.mid(1, 2) != ":/") return argument.toStdString();
    char* name =
        wineFunction<char*(const wchar_t*)>(L"kernel32", "wine_get_unix_file_name")(argument.toStdWString().c_str());
    const std::string copy = name != nullptr ? name : "";
    HeapFree(GetProcessHeap(), 0, name);
    return copy;
}

}  // namespace

Ran runLinuxProgram(const QString& program, const QStringList& arguments) {
    const auto spawn = wineFunction<int(const char* const*, int)>(L"ntdll", "__wine_unix_spawnvp");
    if (spawn == nullptr) return {-1, "", program + " can be run only under Wine"};
    const QTemporaryDir folder;
    std::vector<std::string> words{"sh", "-c", R"(exec "$@" >"$0/out" 2>"$0/err")", linuxName(folder.path()),
                                   program.toStdString()};
    for (const QString& argument : arguments) words.push_back(linuxName(argument));
    std::vector<const char*> pointers;
    for (const std::string& word : words) pointers.push_back(word.c_str());
    pointers.push_back(nullptr);
    const int status = spawn(pointers.data(), TRUE);
    const auto printed = [&](const char* name) {
        QFile file(folder.filePath(name));
        return file.open(QFile::ReadOnly) ? QString(file.readAll()) : QString();
    };
    return {status, printed("out"), printed("err")};
}

}  // namespace cimbra::test
#endif
