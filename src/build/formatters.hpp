#pragma once

#include "build/format.hpp"

namespace akshara {

std::unique_ptr<Formatter> make_pls_formatter(const FormatOptions& options,
                                              const Notation& notation);
std::unique_ptr<Formatter> make_json_formatter(const FormatOptions& options,
                                               const Notation& notation);
std::unique_ptr<Formatter> make_tsv_formatter(const Notation& notation);
std::unique_ptr<Formatter> make_festival_formatter(const Notation& notation);
std::unique_ptr<Formatter> make_kaldi_formatter(const Notation& notation);

}  // namespace akshara
