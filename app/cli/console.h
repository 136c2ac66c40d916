// UTF-8 in and out of the command line on Windows, whose own encoding is UTF-16.
#pragma once

#include <memory>
#include <ostream>
#include <streambuf>

namespace cimbra {

/// While it lives, the UTF-8 written to `stream` shows rightly in a console of any code page, and reaches a file or a
/// pipe byte for byte. Other systems need nothing done.
class Utf8Output {
public:
    Utf8Output(std::ostream& stream, int descriptor);
    Utf8Output(const Utf8Output&) = delete;
    Utf8Output& operator=(const Utf8Output&) = delete;
    ~Utf8Output();

private:
    std::ostream& stream_;
    std::streambuf* original_;
    std::unique_ptr<std::streambuf> console_;
};

}  // namespace cimbra
