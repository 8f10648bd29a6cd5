#ifndef _WIN32
#include "Conversion.h"

#include <iconv.h>

#include <cerrno>
#include <cstdint>
#include <memory>

namespace spline::text
{

Converted convert(std::string& bytes, const std::string& encoding, std::string& text)
{
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1)
  {
    return Converted::UnknownEncoding;
  }
  const auto close = [](iconv_t* open) { iconv_close(*open); };
  const std::unique_ptr<iconv_t, decltype(close)> closer(&converter, close);
  text.clear();
  text.reserve(bytes.size());
  char* in = bytes.data();
  std::size_t left = bytes.size();
  for (bool flushed = false; !flushed;)
  {
    // Some converters buffer a letter in case a combining accent follows. A last call with no input
    // flushes that letter.
    flushed = left == 0;
    char chunk[16384];
    char* out = chunk;
    std::size_t room = sizeof(chunk);
    const bool stuck = iconv(converter, flushed ? nullptr : &in, &left, &out, &room) ==
                           static_cast<std::size_t>(-1) &&
                       errno != E2BIG;
    text.append(chunk, out);
    if (stuck)
    {
      return Converted::Partial;
    }
  }
  return Converted::All;
}

} // namespace spline::text
#endif
