#pragma once

#include <string_view>

#include "core/error.hpp"
#include "sequence/lexer.hpp"

// Pasted text that could be read in two ways. Each function picks one reading and tells the user which.
namespace hindsight {

/// Moves past `σ =` or `Reference string:`.
void skipHeading(Lexer& lexer, Notes& notes);

/// The word to read as one request a character, if the text is only that word; else an empty view.
std::string_view findRunTogether(Lexer lexer, const Source& source, Notes& notes);

/// `1-20` alone is two requests, though a range may be meant.
void noteLoneHyphen(Lexer lexer, const Source& source, Notes& notes);

/// `x4` or `x 4` after a bracket is made of labels, though a repeat may be meant.
void noteLetterTimes(const Token& label, const Token& next, const Source& source, Notes& notes);

/// `4,5` among numbers that are otherwise spaced is two numbers, though a decimal comma may be meant.
void noteTightComma(std::string_view pair, Notes& notes);

} // namespace hindsight
