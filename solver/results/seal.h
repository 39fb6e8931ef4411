#pragma once

#include <filesystem>
#include <string>

// HDF5 keeps no checksum of numbers or texts: a spoilt byte gives a wrong value, or crashes the
// library. So a checksum of the whole file follows its end. HDF5 passes over it when reading, and
// cuts it off when it changes the file, so users' own additions do not count as damage. The
// seal is the file's last 24 bytes: a label and a CRC-32.

namespace bracewall {

void append_seal(std::string& bytes);

/// False for a file without a seal.
bool has_broken_seal(const std::filesystem::path& file);

}  // namespace bracewall
