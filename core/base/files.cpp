#include "core/base/files.h"

#include <array>
#include <cerrno>
#include <cstdio>
#include <fstream>
#include <memory>
#include <random>

#ifdef _WIN32
#include <io.h>
#include <windows.h>
#else
#include <unistd.h>
#endif

#include "core/base/error.h"

namespace cimbra {
namespace {

namespace fs = std::filesystem;

std::error_code lastSystemError() {
#ifdef _WIN32
    if (errno == EACCES && _doserrno == ERROR_SHARING_VIOLATION)
        return std::make_error_code(std::errc::device_or_resource_busy);
#endif
    return {errno, std::generic_category()};
}

Message reasonFor(std::error_code code) {
    if (code == std::errc::no_such_file_or_directory) return msg("there is no such file or folder");
    if (code == std::errc::permission_denied) return msg("permission is denied");
    if (code == std::errc::read_only_file_system) return msg("the disk is read-only");
    if (code == std::errc::no_space_on_device) return msg("the disk is full");
    if (code == std::errc::is_a_directory) return msg("it is a folder");
    if (code == std::errc::device_or_resource_busy) return msg("another program has it open; close it there first");
    return code.message();
}

#ifdef _WIN32
/// MinGW's fs::canonical loses the server of a path on the network.
fs::path fileBehind(const fs::path& path) {
    return path;
}

/// Windows refuses to replace a file that is open. Virus scanners and indexers hold one only for a moment, so it waits.
std::error_code renameOver(const fs::path& draft, const fs::path& target) {
    for (int attempt = 0; attempt < 20; ++attempt) {
        if (MoveFileExW(draft.c_str(), target.c_str(), MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) != 0)
            return {};
        const DWORD fault = GetLastError();
        if (fault != ERROR_SHARING_VIOLATION && fault != ERROR_ACCESS_DENIED)
            return {static_cast<int>(fault), std::system_category()};
        Sleep(50);
    }
    // Access is denied both to a file that is open and to one that is forbidden. Asking to delete it tells them apart.
    const HANDLE file = CreateFileW(target.c_str(), DELETE, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                                    nullptr, OPEN_EXISTING, 0, nullptr);
    const bool open = file != INVALID_HANDLE_VALUE || GetLastError() == ERROR_SHARING_VIOLATION;
    if (file != INVALID_HANDLE_VALUE) CloseHandle(file);
    return std::make_error_code(open ? std::errc::device_or_resource_busy : std::errc::permission_denied);
}
#else
/// So that a link keeps pointing at the file.
fs::path fileBehind(const fs::path& path) {
    std::error_code ignored;
    return fs::canonical(path, ignored);
}

std::error_code renameOver(const fs::path& draft, const fs::path& target) {
    std::error_code code;
    fs::rename(draft, target, code);
    return code;
}
#endif

using Producer = std::function<void(const ByteSink&)>;

/// Writes the parts and, for a regular file, waits until they are on the disk.
std::error_code writeThrough(const fs::path& path, const Producer& produce) {
    const auto close = [](std::FILE* open) { return std::fclose(open); };
#ifdef _WIN32
    std::unique_ptr<std::FILE, decltype(close)> file(_wfopen(path.c_str(), L"wb"));
    const auto sync = [&] { return _commit(_fileno(file.get())) == 0; };
#else
    std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path.c_str(), "wb"));
    const auto sync = [&] { return fsync(fileno(file.get())) == 0 || errno == EINVAL; };
#endif
    if (!file) return lastSystemError();
    std::error_code code;
    produce([&](std::string_view bytes) {
        if (!code && std::fwrite(bytes.data(), 1, bytes.size(), file.get()) != bytes.size()) code = lastSystemError();
    });
    if (!code && (std::fflush(file.get()) != 0 || !sync())) code = lastSystemError();
    return close(file.release()) != 0 && !code ? lastSystemError() : code;
}

/// A file that is gone at the end of the scope, unless it has been renamed.
class Draft {
public:
    explicit Draft(const fs::path& folder)
        : path(folder / (".cimbra-" + std::to_string(std::random_device()()) + ".part")) {}
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;
    ~Draft() {
        std::error_code ignored;
        fs::remove(path, ignored);
    }

    const fs::path path;
};

std::error_code replaceFile(const fs::path& path, const Producer& produce) {
    std::error_code ignored;
    const fs::file_status old = fs::status(path, ignored);
    if (fs::is_directory(old)) return std::make_error_code(std::errc::is_a_directory);
    if (fs::exists(old) && !fs::is_regular_file(old)) return writeThrough(path, produce);  // a pipe or a device
    if (fs::exists(old) && (old.permissions() & fs::perms::owner_write) == fs::perms::none) {
        return std::make_error_code(std::errc::permission_denied);
    }
    const fs::path target = fs::exists(old) ? fileBehind(path) : path;
    const Draft draft(target.parent_path());
    std::error_code code = writeThrough(draft.path, produce);
    if (!code && fs::exists(old)) fs::permissions(draft.path, old.permissions(), ignored);
    return code ? code : renameOver(draft.path, target);
}

}  // namespace

std::string readFile(const fs::path& path) {
    return inFile(utf8(path), [&] {
        const auto unreadable = [](std::error_code code) {
            return InputError(msg("The file cannot be read: %1.", reasonFor(code)));
        };
        const auto tooLarge = [] {
            return InputError(msg("The file is larger than the limit of %1 MiB.", largestFile >> 20));
        };
        std::error_code code;
        if (fs::is_directory(path, code)) throw unreadable(std::make_error_code(std::errc::is_a_directory));
        if (const auto size = fs::file_size(path, code); !code && size > largestFile) throw tooLarge();
        std::ifstream stream(path, std::ios::binary);
        if (!stream) throw unreadable(lastSystemError());
        std::string bytes;
        if (const auto size = fs::file_size(path, code); !code) bytes.reserve(size);
        std::array<char, 1 << 16> block{};
        while (stream.read(block.data(), block.size()) || stream.gcount() > 0) {
            bytes.append(block.data(), static_cast<std::size_t>(stream.gcount()));
            if (bytes.size() > largestFile) throw tooLarge();
        }
        if (stream.bad()) throw unreadable(lastSystemError());
        return bytes;
    });
}

void writeFile(const fs::path& path, std::string_view bytes) {
    writeFileInParts(path, [&](const ByteSink& sink) { sink(bytes); });
}

void writeFileInParts(const fs::path& path, const Producer& produce) {
    inFile(utf8(path), [&] {
        if (const std::error_code code = replaceFile(path, produce)) {
            throw InputError(
                msg("The file cannot be written: %1. Any earlier file of this name is unchanged.", reasonFor(code)));
        }
    });
}

fs::path pathFromUtf8(std::string_view text) {
    return {std::u8string(text.begin(), text.end())};
}

std::string utf8(const fs::path& path) {
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

}  // namespace cimbra
