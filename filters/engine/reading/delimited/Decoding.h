#pragma once

#include <spline/Message.h>

#include <string>
#include <vector>

namespace spline::text
{

/// Converts a file's bytes in place to UTF-8 without a byte-order mark, and returns the name of
/// their original encoding. Throws ReadError if the file is not text, or is not valid in its
/// encoding.
///
/// If `encoding` is empty, it is detected: first from a byte-order mark or the zero bytes of
/// UTF-16, then as UTF-8 if the bytes are mostly valid UTF-8, and otherwise as Windows-1252. An
/// uncertain guess adds a warning.
std::string decode(std::string& bytes, const std::string& encoding, std::vector<Message>& warnings);

} // namespace spline::text
