#pragma once

#include "formats/format.hpp"

namespace akshara {

std::unique_ptr<Formatter> make_pls_formatter(const Style& style);
std::unique_ptr<Formatter> make_json_formatter(const Style& style);
std::unique_ptr<Formatter> make_tsv_formatter(const Style& style);
std::unique_ptr<Formatter> make_festival_formatter(const Style& style);
std::unique_ptr<Formatter> make_kaldi_formatter(const Style& style);
std::unique_ptr<Formatter> make_espeak_formatter();
std::unique_ptr<Formatter> make_nsk_formatter();
std::unique_ptr<Formatter> make_sarvam_formatter(const Style& style);
std::unique_ptr<Formatter> make_google_formatter(const Style& style);

std::string scheme_string(std::string_view text);
/// One of Google's customPronunciations, as JSON.
std::string google_pronunciation(std::string_view phrase, std::string_view phones,
                                 Alphabet alphabet);

}  // namespace akshara
