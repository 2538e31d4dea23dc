#include "rcpp/io/order/question.hpp"

#include "rcpp/io/escaping.hpp"

namespace rcpp::orders {
namespace {

std::string with_answers(std::string_view cause, const std::vector<Answer>& answers) {
    std::string text(cause);
    for (const Answer& answer : answers) {
        text += "\n  " + answer.condition + ":";
        for (const std::string& flag : answer.flags)
            text += ' ' + shell_word(flag);
    }
    return text;
}

} // namespace

Question::Question(const std::string& file, std::size_t line, std::string_view cause,
                   std::vector<Answer> answers, std::optional<std::size_t> column)
    : InputError(line == 0 ? file : file + ':' + std::to_string(line), with_answers(cause, answers)),
      cause_(cause), answers_(std::move(answers)), line_(line), column_(column) {}

} // namespace rcpp::orders
