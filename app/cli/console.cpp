#include "app/cli/console.h"

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#include <windows.h>
#include <QString>
#include <QStringDecoder>
#include <sstream>
#endif

namespace cimbra {
namespace {

#ifdef _WIN32
class ConsoleBuffer : public std::stringbuf {
public:
    explicit ConsoleBuffer(HANDLE console) : console_(console) {}

protected:
    int sync() override {
        const QString text = decoder_(QByteArrayView(view()));  // keeps half a character for the next time
        str({});
        DWORD written = 0;
        for (qsizetype at = 0; at < text.size(); at += written) {
            const auto left = static_cast<DWORD>(text.size() - at);
            if (WriteConsoleW(console_, text.utf16() + at, left, &written, nullptr) == 0 || written == 0) return -1;
        }
        return 0;
    }

private:
    HANDLE console_;
    QStringDecoder decoder_{QStringDecoder::Utf8};
};

std::unique_ptr<std::streambuf> consoleBuffer(int descriptor) {
    const auto handle = reinterpret_cast<HANDLE>(_get_osfhandle(descriptor));
    if (DWORD mode = 0; GetConsoleMode(handle, &mode) != 0) return std::make_unique<ConsoleBuffer>(handle);
    _setmode(descriptor, _O_BINARY);
    return nullptr;
}
#else
std::unique_ptr<std::streambuf> consoleBuffer(int /*descriptor*/) {
    return nullptr;
}
#endif

}  // namespace

Utf8Output::Utf8Output(std::ostream& stream, int descriptor)
    : stream_(stream), original_(stream.rdbuf()), console_(consoleBuffer(descriptor)) {
    if (console_) stream_.rdbuf(console_.get());
}

Utf8Output::~Utf8Output() {
    stream_.flush();
    stream_.rdbuf(original_);
}

}  // namespace cimbra
