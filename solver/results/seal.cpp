#include "solver/results/seal.h"

#include <fmt/core.h>
#include <zlib.h>

#include <algorithm>
#include <fstream>

namespace bracewall {
namespace {

constexpr std::string_view label = "bracewall crc32 ";

/// Left out: it has a checksum of its own, and changes when a viewer opens the file for writing.
constexpr std::streamoff superblock_size = 48;

std::string seal_of(uLong checksum) {
  return fmt::format("{}{:08x}", label, checksum);
}

uLong extended(uLong checksum, std::string_view bytes) {
  return crc32_z(checksum, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
}

}  // namespace

void append_seal(std::string& bytes) {
  bytes += seal_of(extended(0, std::string_view(bytes).substr(superblock_size)));
}

bool has_broken_seal(const std::filesystem::path& file) {
  std::ifstream stream(file, std::ios::binary);
  std::string seal = seal_of(0);
  std::streamoff left = stream.seekg(-std::ssize(seal), std::ios::end).tellg() - superblock_size;
  if (!stream.read(seal.data(), std::ssize(seal)) || !seal.starts_with(label)) return false;

  constexpr std::streamoff block_size = 65536;
  std::string block;
  uLong checksum = 0;
  for (stream.seekg(superblock_size); left > 0; left -= block_size) {
    block.resize(std::min(left, block_size));
    stream.read(block.data(), std::ssize(block));
    checksum = extended(checksum, block);
  }
  return seal != seal_of(checksum);
}

}  // namespace bracewall
