#include "core/base/message.h"

namespace cimbra {

Message::Message() = default;
Message::Message(const Measure& measure) : kind_(Kind::Value), measure_(measure) {}
Message::Message(std::string verbatim) : text_(std::move(verbatim)) {}
Message::Message(const char* source, std::vector<Message> arguments)
    : kind_(Kind::Phrase), source_(source), arguments_(std::move(arguments)) {}

// Out of line, because nearly every file copies messages and would otherwise compile these again.
Message::Message(const Message& other) = default;
Message::Message(Message&& other) noexcept = default;
Message& Message::operator=(const Message& other) = default;
Message& Message::operator=(Message&& other) noexcept = default;
Message::~Message() = default;

Message verbatim(std::string_view text) {
    return {std::string(text)};
}

}  // namespace cimbra
