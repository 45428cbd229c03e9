// The file format, which docs/tables.md describes.
#pragma once

#include "physics/tabulation/Table.hpp"

namespace realGas {

inline constexpr std::uint32_t tableFormatVersion = 1;

std::string encodeTable(const Table& table);

/// Throws Error with the reason as a clause: "it is cut short".
std::shared_ptr<const Table> decodeTable(std::string_view bytes);

/// Throws Error like decodeTable().
std::shared_ptr<const Table> readTableFile(const std::string& path);

/// Makes the folders, and replaces the file in one step. Throws Error with the system's reason.
void writeFileAtomically(const std::string& path, std::string_view bytes);

/// The checksum of zlib and PNG.
std::uint32_t crc32(std::string_view bytes);

} // namespace realGas
