#pragma once

#include "formats/format.hpp"

namespace akshara {

std::unique_ptr<Formatter> make_pls_formatter(const Style& style);
std::unique_ptr<Formatter> make_json_formatter(const Style& style);
std::unique_ptr<Formatter> make_tsv_formatter(const Style& style);
std::unique_ptr<Formatter> make_festival_formatter(const Style& style);
std::unique_ptr<Formatter> make_kaldi_formatter(const Style& style);

}  // namespace akshara
