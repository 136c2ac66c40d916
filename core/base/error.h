// The ways in which the engine declines to give a result.
#pragma once

#include <exception>
#include <string>

#include "core/base/message.h"

namespace cimbra {

/// A cause for people, with the place it concerns.
class Error : public std::exception {
public:
    /// `field` is the path of the input at fault, such as `section.bars.count`.
    explicit Error(Message cause, std::string field = {});

    [[nodiscard]] const Message& cause() const { return cause_; }
    [[nodiscard]] const std::string& field() const { return field_; }
    /// File, line, field and cause, as far as each is known.
    [[nodiscard]] Message message() const;
    [[nodiscard]] const char* what() const noexcept override { return english_.c_str(); }

    // Each keeps a place that is already known, so that the innermost caller wins.
    void placeInFile(const std::string& file);
    void placeAtLine(std::size_t line);
    /// Makes the field's path relative to an enclosing group.
    void placeUnder(const std::string& group);

private:
    void refresh();

    Message cause_;
    std::string field_;
    std::string file_;
    std::size_t line_ = 0;
    std::string english_;
};

/// The input is wrong or impossible.
class InputError : public Error {
public:
    using Error::Error;
};

/// The input is sound, but the problem has no answer.
class NoSolution : public Error {
public:
    using Error::Error;
};

/// Thrown by Progress::update once the work is no longer wanted.
class Cancelled : public std::exception {};

/// An InputError at a line of a text, counted from 1.
[[nodiscard]] InputError errorAtLine(std::size_t line, Message cause);

/// Runs `work`, naming the file in any Error that it throws.
template <class Work>
auto inFile(const std::string& file, const Work& work) {
    try {
        return work();
    } catch (Error& error) {
        error.placeInFile(file);
        throw;
    }
}

/// Runs `work`, putting any Error that it throws under this field or group.
template <class Work>
auto inField(const std::string& path, const Work& work) {
    try {
        return work();
    } catch (Error& error) {
        error.placeUnder(path);
        throw;
    }
}

}  // namespace cimbra
