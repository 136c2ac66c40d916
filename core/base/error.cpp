#include "core/base/error.h"

#include "core/base/wording.h"

namespace cimbra {

Error::Error(Message cause, std::string field) : cause_(std::move(cause)), field_(std::move(field)) {
    refresh();
}

Message Error::message() const {
    Message text = cause_;
    if (!field_.empty()) text = msg("%1: %2", field_, text);
    if (line_ > 0) text = msg("line %1: %2", line_, text);
    if (!file_.empty()) text = msg("%1: %2", file_, text);
    return text;
}

void Error::placeInFile(const std::string& file) {
    if (file_.empty()) file_ = file;
    refresh();
}

void Error::placeAtLine(std::size_t line) {
    if (line_ == 0) line_ = line;
    refresh();
}

void Error::placeUnder(const std::string& group) {
    field_ = field_.empty() ? group : group + "." + field_;
    refresh();
}

void Error::refresh() {
    english_ = Wording{}(message());
}

InputError errorAtLine(std::size_t line, Message cause) {
    InputError error(std::move(cause));
    error.placeAtLine(line);
    return error;
}

}  // namespace cimbra
