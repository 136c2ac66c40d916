// Text for people, kept apart from its language and its units until it is shown.
#pragma once

#include <concepts>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/units.h"

namespace cimbra {

/// A translatable phrase with arguments, a measure, or text to be shown exactly as it is.
class Message {
public:
    enum class Kind { Verbatim, Phrase, Value };

    Message();
    Message(const Measure& measure);
    Message(std::string verbatim);  ///< a user's text, a name or a symbol: never translated
    Message(const char* source, std::vector<Message> arguments);
    Message(const Message& other);
    Message(Message&& other) noexcept;
    Message& operator=(const Message& other);
    Message& operator=(Message&& other) noexcept;
    ~Message();

    [[nodiscard]] Kind kind() const { return kind_; }
    [[nodiscard]] bool empty() const { return kind_ == Kind::Verbatim && text_.empty(); }
    [[nodiscard]] const char* source() const { return source_; }
    [[nodiscard]] const std::string& text() const { return text_; }
    [[nodiscard]] const Measure& measure() const { return measure_; }
    [[nodiscard]] const std::vector<Message>& arguments() const { return arguments_; }

private:
    Kind kind_ = Kind::Verbatim;
    const char* source_ = "";
    std::string text_;
    Measure measure_;
    std::vector<Message> arguments_;
};

[[nodiscard]] Message verbatim(std::string_view text);

/// A message from text (kept verbatim), a count, a bare number, a measure or another message.
template <class T>
[[nodiscard]] Message toMessage(const T& value) {
    if constexpr (std::integral<T>) {
        return Message(std::to_string(value));
    } else if constexpr (std::floating_point<T>) {
        return Message(Measure{value});
    } else if constexpr (std::convertible_to<T, std::string_view>) {
        return verbatim(value);
    } else {
        return Message(value);
    }
}

/// A translatable phrase; `%1` to `%9` stand for the arguments. `source` must be a literal, for lupdate to find.
template <class... Arguments>
[[nodiscard]] Message msg(const char* source, const Arguments&... arguments) {
    return Message(source, {toMessage(arguments)...});
}

}  // namespace cimbra
