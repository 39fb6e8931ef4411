#include "models/input/text/encoding.h"

#include <iconv.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <cstring>
#include <memory>
#include <optional>
#include <vector>

#include "models/input/input_error.h"
#include "models/input/text/text.h"

namespace bracewall {
namespace {

using namespace std::string_view_literals;

/// Windows writes supersets of Shift_JIS and GBK.
std::string iconv_name(const std::string& encoding) {
  const std::string lower = lower_case(encoding);
  if (lower == "shift_jis" || lower == "shift-jis" || lower == "sjis") return "CP932";
  return lower == "gbk" ? "GB18030" : encoding;
}

/// Gives the memory of bytes that will not be read again back to the system.
void release_pages(char* start, std::size_t size) {
  const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
  void* first = start;
  if (std::align(page, page, first, size) != nullptr)
    madvise(first, size - size % page, MADV_DONTNEED);
}

enum class Source { kept, used_up };

/// Converts the first `count` bytes and copies the rest. Empty if they are not valid in the
/// encoding. Using them up saves holding a large file twice.
std::optional<std::string> to_utf8(std::string& bytes, std::size_t count,
                                   const std::string& encoding, Source source) {
  iconv_t opened = iconv_open("UTF-8", iconv_name(encoding).c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1) {
    throw InputError({}, encoding, "an encoding such as UTF-8, Shift_JIS, GBK or Windows-1252");
  }
  const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);
  std::string text;
  text.reserve(bytes.size() + bytes.size() / 16);
  std::vector<char> buffer(std::min<std::size_t>(count + 16, 1 << 20));
  char* next = bytes.data();
  for (std::size_t left = count; left > 0;) {
    char* end = buffer.data();
    char* const start = next;
    std::size_t room = buffer.size();
    const bool stopped = iconv(opened, &next, &left, &end, &room) == static_cast<std::size_t>(-1);
    if (stopped && errno != E2BIG) return std::nullopt;
    text.append(buffer.data(), end);
    if (source == Source::used_up) release_pages(start, next - start);
  }
  text.append(bytes, count);
  return text;
}

bool is_utf8(std::string_view bytes) {
  while (!bytes.empty()) {
    std::uint64_t eight = 0;
    if (bytes.size() >= sizeof eight) std::memcpy(&eight, bytes.data(), sizeof eight);
    if (bytes.size() >= sizeof eight && (eight & 0x8080'8080'8080'8080) == 0) {
      bytes.remove_prefix(sizeof eight);  // all ASCII
    } else if (static_cast<unsigned char>(bytes.front()) < 0x80) {
      bytes.remove_prefix(1);
    } else if (take_character(bytes) == invalid_character) {
      return false;
    }
  }
  return true;
}

/// From the byte-order mark, or from the zero bytes of ASCII letters in UTF-16; otherwise "".
std::string unicode_encoding(std::string_view bytes) {
  constexpr std::pair<std::string_view, std::string_view> marks[] = {{"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                                                     {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                                                     {"\xFF\xFE", "UTF-16LE"},
                                                                     {"\xFE\xFF", "UTF-16BE"},
                                                                     {"\xEF\xBB\xBF", "UTF-8"}};
  for (const auto& [mark, encoding] : marks) {
    if (bytes.starts_with(mark)) return std::string(encoding);
  }
  const std::size_t sample = std::min<std::size_t>(bytes.size(), 4096);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < sample; ++i) zeros[i % 2] += bytes[i] == '\0';
  if (zeros[1] > sample / 8 && zeros[1] > 4 * zeros[0]) return "UTF-16LE";
  if (zeros[0] > sample / 8 && zeros[0] > 4 * zeros[1]) return "UTF-16BE";
  return is_utf8(bytes) ? "UTF-8" : "";
}

/// How many bytes the next character takes in a code page, and how usual that character is there:
/// about 1 for a common one.
struct Guess {
  std::size_t length;
  double likelihood;
};
/// The byte before the character, and its first two.
using Neighbours = std::array<unsigned char, 3>;

bool is_letter(unsigned char byte) {
  return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
}

Guess as_shift_jis(const Neighbours& bytes) {
  const auto [before, lead, trail] = bytes;
  if (lead >= 0xA1 && lead <= 0xDF) return {1, 0.4};  // half-width katakana
  if (is_letter(before) && is_letter(trail) && lead >= 0x91) return {2, 0.3};  // as in "wall’s"
  return {2, lead <= 0x98 ? 1.0 : 0.2};  // signs, kana and the first level of kanji
}

Guess as_gbk(const Neighbours& bytes) {
  const auto [before, lead, trail] = bytes;
  if (lead < 0xA1 || trail < 0xA1) return {2, 0.1};  // beyond GB 2312
  const bool is_kana = lead == 0xA4 || lead == 0xA5;
  return {2, lead <= 0xD7 && !is_kana ? 0.9 : 0.3};  // signs and the first level of hanzi
}

Guess as_euc_jp(const Neighbours& bytes) {
  const unsigned char lead = bytes[1];
  if (lead == 0xA4 || lead == 0xA5) return {2, 1.5};  // kana are rare in any other language
  return {2, lead <= 0xCF ? 0.85 : 0.1};
}

Guess as_windows_1252(const Neighbours& bytes) {
  const auto [before, lead, trail] = bytes;
  const bool alone = before < 0x80 && trail < 0x80;
  return {1, alone ? 0.8 : 0.3};
}

/// 0 outside the bytes.
unsigned char byte_at(std::string_view bytes, std::size_t index) {
  return index < bytes.size() ? bytes[index] : 0;
}

double likelihood(std::string_view bytes, Guess (*guess)(const Neighbours&)) {
  const auto at = [&](std::size_t i) { return byte_at(bytes, i); };
  double sum = 0.0;
  double count = 0.0;
  for (std::size_t i = 0; i < bytes.size() && count < 10'000; ++i) {
    if (at(i) < 0x80) continue;
    const Guess character = guess({at(i - 1), at(i), at(i + 1)});
    sum += character.likelihood;
    count += 1.0;
    i += character.length - 1;
  }
  return sum / count;
}

/// The kana and the usual kanji of Shift_JIS start with bytes that other code pages keep for
/// punctuation, as in "l’étage", so they leave no doubt.
bool is_surely_shift_jis(std::string_view bytes) {
  const auto at = [&](std::size_t i) { return byte_at(bytes, i); };
  const auto leads = [&](std::size_t i) { return at(i) >= 0x81 && at(i) <= 0x98; };
  constexpr double mostly_usual = 0.6;
  if (likelihood(bytes, as_shift_jis) < mostly_usual) return false;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    if (leads(i) && !is_letter(at(i - 1)) && (at(i + 1) >= 0x80 || leads(i + 2))) return true;
  }
  return false;
}

/// Digits and ASCII letters are alike in all these code pages, so a wrong guess garbles a name
/// but never changes a number.
std::optional<DecodedText> decode_code_page(std::string& bytes) {
  // Below its header a record is mostly ASCII, which needs no converting.
  const auto last =
      std::find_if(bytes.rbegin(), bytes.rend(), [](unsigned char byte) { return byte >= 0x80; });
  const std::string_view head(bytes.begin(), std::find(last.base(), bytes.end(), '\n'));
  std::array<std::pair<double, std::string>, 4> ranking = {
      {{likelihood(head, as_shift_jis), "Shift_JIS"},
       {likelihood(head, as_gbk), "GBK"},
       {likelihood(head, as_euc_jp), "EUC-JP"},
       {likelihood(head, as_windows_1252), "Windows-1252"}}};
  std::ranges::stable_sort(ranking, [](auto& a, auto& b) { return a.first > b.first; });
  for (const auto& [score, encoding] : ranking) {
    if (auto text = to_utf8(bytes, head.size(), encoding, Source::kept)) {
      const bool is_sure = encoding == "Shift_JIS" && is_surely_shift_jis(head);
      return DecodedText{std::move(*text), encoding, !is_sure};
    }
  }
  return std::nullopt;
}

/// Drops byte-order marks and the end-of-file mark of DOS, and makes every line end "\n".
void tidy(std::string& text) {
  while (text.starts_with("\uFEFF")) text.erase(0, 3);
  while (text.ends_with('\x1A') || text.ends_with('\0')) text.pop_back();
  std::size_t kept = std::min(text.find('\r'), text.size());
  for (std::size_t i = kept; i < text.size(); ++i) {
    if (text[i] != '\r') {
      text[kept++] = text[i];
    } else if (text[i + 1] != '\n') {
      text[kept++] = '\n';
    }
  }
  text.resize(kept);
}

}  // namespace

DecodedText decode_text(std::string bytes, const std::string& file, const std::string& encoding) {
  const std::string known = encoding.empty() ? unicode_encoding(bytes) : encoding;
  std::optional<DecodedText> decoded;
  if (known.empty()) {
    decoded = decode_code_page(bytes);
  } else if (known == "UTF-8") {
    if (is_utf8(bytes)) decoded = {std::move(bytes), known};
  } else if (auto text = to_utf8(bytes, bytes.size(), known, Source::used_up)) {
    decoded = {std::move(*text), known};
  }
  if (decoded) tidy(decoded->text);
  if (!decoded || decoded->text.find('\0') != std::string::npos) {
    throw InputError({file}, known.empty() || decoded
                                 ? "this is not a text file, or not in a known encoding; "
                                   "save it as UTF-8 text"
                                 : "this is not valid " + known + " text; save it again as UTF-8");
  }
  return std::move(*decoded);
}

}  // namespace bracewall
