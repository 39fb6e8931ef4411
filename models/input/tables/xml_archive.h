#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

struct zip;

namespace bracewall {

/// The attributes of an XML element.
class XmlAttributes {
public:
  explicit XmlAttributes(const char** pairs) : pairs_(pairs) {}
  /// Empty if absent. Namespace prefixes are ignored.
  [[nodiscard]] std::string_view operator[](std::string_view name) const;

private:
  const char** pairs_;
};

/// Receives the elements of a part, by their names without namespace prefixes. It may throw.
class XmlReader {
public:
  virtual ~XmlReader() = default;
  virtual void start(std::string_view name, XmlAttributes attributes) = 0;
  virtual void end(std::string_view /*name*/) {}
  virtual void text(std::string_view /*piece*/) {}
  [[nodiscard]] virtual bool has_enough() const { return false; }
};

/// A zip archive of XML parts, which are parsed as they are unpacked and never held whole.
class XmlArchive {
public:
  /// Real sheets shrink about tenfold; an archive that unpacks to far more is built to do harm.
  static constexpr std::size_t expansion_limit = 200;

  /// `bytes` must outlive the archive. Throws InputError, as `read` does.
  XmlArchive(std::string_view bytes, std::string file);

  [[nodiscard]] bool has(const std::string& part) const;

  /// False if the archive has no such part.
  bool read(const std::string& part, XmlReader& reader);

  [[noreturn]] void refuse_as_damaged(const std::string& reason) const;

private:
  std::string file_;
  std::size_t allowance_;  ///< bytes that may still be unpacked
  std::unique_ptr<zip, void (*)(zip*)> archive_;
};

}  // namespace bracewall
