#pragma once

#include "rcpp/input_error.hpp"

#include <optional>
#include <string_view>
#include <vector>

namespace rcpp::orders {

/// One way to settle a question.
struct Answer {
    std::string condition;          ///< Like "if it is the wall".
    std::vector<std::string> flags; ///< As the command line's arguments.
};

/// An order that can be read in several ways. The message lists the answers, one to a line.
class Question : public InputError {
public:
    /// The likeliest answer comes first. `line` is 0 if the question is about the whole file.
    Question(const std::string& file, std::size_t line, std::string_view cause, std::vector<Answer> answers,
             std::optional<std::size_t> column = {});

    [[nodiscard]] const std::string& cause() const { return cause_; }
    [[nodiscard]] const std::vector<Answer>& answers() const { return answers_; }
    [[nodiscard]] std::size_t line() const { return line_; }
    [[nodiscard]] std::optional<std::size_t> column() const { return column_; }

private:
    std::string cause_;
    std::vector<Answer> answers_;
    std::size_t line_;
    std::optional<std::size_t> column_;
};

} // namespace rcpp::orders
