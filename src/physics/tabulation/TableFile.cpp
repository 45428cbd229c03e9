#include "physics/tabulation/TableFile.hpp"

#include "physics/core/Text.hpp"

#include <cerrno>
#include <fcntl.h>
#include <filesystem>
#include <fstream>
#include <random>
#include <unistd.h>

namespace realGas {

using namespace tabulation;

namespace {

constexpr std::string_view magic = "RGTABLE\n";
constexpr std::size_t headerBytes = 168;
constexpr std::size_t recordBytes = 8 + sizeof(Patch);
constexpr std::size_t checksumBytes = 4;
/// No number in a table is larger, which keeps every product in a look-up finite.
constexpr double largestNumber = 1e25;

/// Least significant byte first.
void put(std::string& bytes, std::uint64_t value, std::size_t size) {
    for (std::size_t i = 0; i < size; ++i) {
        bytes += static_cast<char>(value >> 8 * i & 0xFFU);
    }
}

void putDouble(std::string& bytes, double value) {
    put(bytes, Patch::sameBits<std::uint64_t>(value), 8);
}

class Reader {
public:
    explicit Reader(std::string_view bytes) : rest_(bytes) {}

    std::string_view text(std::size_t size) {
        if (size > rest_.size()) {
            throw Error("it is cut short");
        }
        const std::string_view result = rest_.substr(0, size);
        rest_.remove_prefix(size);
        return result;
    }

    std::uint64_t whole(std::size_t size) {
        const std::string_view bytes = text(size);
        std::uint64_t value = 0;
        for (std::size_t i = 0; i < size; ++i) {
            value |= std::uint64_t{static_cast<unsigned char>(bytes[i])} << 8 * i;
        }
        return value;
    }

    /// Compares bits, because comparing a signalling NaN as a number would trap.
    template <class Real, class Bits>
    double real() {
        const auto bits = static_cast<Bits>(whole(sizeof(Bits)));
        if (static_cast<Bits>(bits << 1U) >> 1U >
            Patch::sameBits<Bits>(static_cast<Real>(largestNumber))) {
            throw Error("it holds a number that is too large or not finite");
        }
        return Patch::sameBits<Real>(bits);
    }

    double number() { return real<double, std::uint64_t>(); }

    Interval interval() {
        const Interval result{number(), number()};
        if (result.width() < 1 / largestNumber) {
            throw Error("one of its ranges is empty");
        }
        return result;
    }

    Span span() {
        const Span result{static_cast<unsigned>(whole(2)), static_cast<unsigned>(whole(2))};
        if (result.level > Span::finestLevel || result.index >> result.level != 0) {
            throw Error("one of its tiles lies outside it");
        }
        return result;
    }

    Patch patch() {
        Patch result;
        for (std::size_t k = 0; k < quantity::count; ++k) {
            for (std::size_t term = 0; term < 16; ++term) {
                result.setCoefficient(k, term / 4, term % 4,
                                      k < quantity::precise ? number()
                                                            : real<float, std::uint32_t>());
            }
        }
        return result;
    }

private:
    std::string_view rest_;
};

/// The start of a file, which says how long the whole is.
struct Preamble {
    explicit Preamble(std::string_view bytes) {
        if (bytes.substr(0, magic.size()) != magic.substr(0, bytes.size())) {
            throw Error("it is not a table of realGasThermo");
        }
        Reader reader(bytes);
        reader.text(magic.size());
        if (const std::uint64_t version = reader.whole(4); version != tableFormatVersion) {
            throw Error(concat("its format has version ", version, ", and this library reads ",
                               "version ", tableFormatVersion));
        }
        pair = reader.whole(4);
        definitionBytes = reader.whole(4);
        patchCount = reader.whole(4);
    }

    void checkLength(std::uint64_t length) const {
        const std::uint64_t expected =
            headerBytes + definitionBytes + patchCount * recordBytes + checksumBytes;
        if (length != expected) {
            throw Error(concat(length < expected ? "it is cut short" : "it is too long", ", with ",
                               length, " bytes in place of ", expected));
        }
    }

    static constexpr std::size_t size = 24;

    std::uint64_t pair;
    std::uint64_t definitionBytes;
    std::uint64_t patchCount;
};

Error systemError() {
    return Error(std::generic_category().message(errno));
}

} // namespace

std::uint32_t crc32(std::string_view bytes) {
    static const std::array<std::uint32_t, 256> remainders = [] {
        std::array<std::uint32_t, 256> result{};
        for (std::uint32_t byte = 0; byte < result.size(); ++byte) {
            result[byte] = byte;
            for (int bit = 0; bit < 8; ++bit) {
                result[byte] = result[byte] >> 1U ^ (result[byte] & 1U) * 0xEDB88320U;
            }
        }
        return result;
    }();
    std::uint32_t crc = ~0U;
    for (const char byte : bytes) {
        crc = crc >> 8U ^ remainders[(crc ^ static_cast<unsigned char>(byte)) & 0xFFU];
    }
    return ~crc;
}

std::string encodeTable(const Table& table) {
    const Surface& surface = table.surface;
    std::string bytes(magic);
    put(bytes, tableFormatVersion, 4);
    put(bytes,
        std::find(tablePairs.begin(), tablePairs.end(), table.spec.pair) - tablePairs.begin(), 4);
    put(bytes, table.definition.size(), 4);
    put(bytes, surface.tiles().size(), 4);
    for (const Interval& range :
         {table.spec.p, table.spec.T, surface.plane().x, surface.plane().y}) {
        putDouble(bytes, range.low);
        putDouble(bytes, range.high);
    }
    putDouble(bytes, table.spec.tolerance);
    putDouble(bytes, table.coverage);
    for (const double error : table.errors.worst) {
        putDouble(bytes, error);
    }
    bytes += table.definition;
    for (std::size_t i = 0; i < surface.tiles().size(); ++i) {
        for (const Span& span : {surface.tiles()[i].x, surface.tiles()[i].y}) {
            put(bytes, span.level, 2);
            put(bytes, span.index, 2);
        }
        for (std::size_t k = 0; k < quantity::count; ++k) {
            for (std::size_t term = 0; term < 16; ++term) {
                const double value = surface.patch(i).coefficient(k, term / 4, term % 4);
                if (k < quantity::precise) {
                    putDouble(bytes, value);
                } else {
                    put(bytes, Patch::sameBits<std::uint32_t>(static_cast<float>(value)), 4);
                }
            }
        }
    }
    put(bytes, crc32(bytes), checksumBytes);
    return bytes;
}

std::shared_ptr<const Table> decodeTable(std::string_view bytes) {
    const Preamble preamble(bytes);
    preamble.checkLength(bytes.size());
    const std::size_t covered = bytes.size() - checksumBytes;
    if (Reader(bytes.substr(covered)).whole(checksumBytes) != crc32(bytes.substr(0, covered))) {
        throw Error("it is damaged: its checksum does not match");
    }
    if (preamble.pair >= tablePairs.size() || preamble.patchCount >= 1U << 24U) {
        throw Error("its header is not valid");
    }

    Reader reader(bytes.substr(Preamble::size));
    TableSpec spec{reader.interval(), reader.interval()};
    spec.pair = tablePairs[preamble.pair];
    const Plane plane{reader.interval(), reader.interval()};
    spec.tolerance = reader.number();
    const double coverage = reader.number();
    Deviations errors;
    for (double& error : errors.worst) {
        error = reader.number();
    }
    if (std::min({spec.p.low, spec.T.low, plane.x.low, spec.tolerance}) < 1 / largestNumber) {
        throw Error("its header is not valid");
    }
    const std::string definition(reader.text(preamble.definitionBytes));
    std::vector<Tile> tiles;
    std::vector<Patch> patches;
    patches.reserve(preamble.patchCount + 1);
    for (std::size_t i = 0; i < preamble.patchCount; ++i) {
        tiles.push_back({reader.span(), reader.span()});
        patches.push_back(reader.patch());
    }
    return std::make_shared<Table>(Table{
        spec, definition, Surface(plane, std::move(tiles), std::move(patches)), errors, coverage});
}

std::shared_ptr<const Table> readTableFile(const std::string& path) {
    std::error_code failure;
    if (!std::filesystem::is_regular_file(path, failure)) {
        throw Error(failure ? lowerCase(failure.message()) : "it is not a file");
    }
    std::ifstream file(path, std::ios::binary | std::ios::ate);
    if (!file) {
        throw Error(lowerCase(systemError().what()));
    }
    const auto length = static_cast<std::size_t>(file.tellg());
    const auto start = [&file](std::size_t size) {
        std::string bytes(size, '\0');
        file.seekg(0).read(bytes.data(), static_cast<std::streamsize>(size));
        bytes.resize(static_cast<std::size_t>(file.gcount()));
        return bytes;
    };
    // A large foreign file is refused before it is read.
    Preamble(start(std::min(length, Preamble::size))).checkLength(length);
    return decodeTable(start(length));
}

void writeFileAtomically(const std::string& path, std::string_view bytes) {
    const std::filesystem::path folder = std::filesystem::path(path).parent_path();
    std::error_code failure;
    if (!folder.empty() && !std::filesystem::create_directories(folder, failure) && failure) {
        throw Error(failure.message());
    }
    // Renaming would replace a device or a pipe, and not write to it.
    if (std::filesystem::is_other(path, failure)) {
        throw Error("It is not an ordinary file");
    }
    // Runs on several machines may share the folder, so a process number alone is not unique.
    const std::string draft = concat(path, ".", getpid(), "-", std::random_device()(), ".part");
    const int file = open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (file < 0) {
        throw systemError();
    }
    bool good = true;
    while (good && !bytes.empty()) {
        const ssize_t written = write(file, bytes.data(), bytes.size());
        good = written > 0 || errno == EINTR;
        bytes.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(written, 0)));
    }
    good = close(file) == 0 && good;
    if (!good || std::rename(draft.c_str(), path.c_str()) != 0) {
        const Error reason = systemError();
        unlink(draft.c_str());
        throw Error(reason);
    }
}

} // namespace realGas
