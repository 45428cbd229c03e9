#include "support/ReferencePath.hpp"
#include "support/Support.hpp"
#include "physics/core/Constants.hpp"
#include "physics/tabulation/Definition.hpp"
#include "physics/tabulation/TableCache.hpp"
#include "physics/tabulation/TableFile.hpp"

#include <filesystem>
#include <fstream>
#include <random>
#include <set>
#include <thread>

namespace realGas::test {
namespace {

namespace fs = std::filesystem;

std::string contentsOf(const fs::path& path) {
    std::ifstream file(path, std::ios::binary);
    return {std::istreambuf_iterator<char>(file), {}};
}

std::string frozenFile() {
    return contentsOf(referencePath("tabulation/version1.rgt"));
}

std::shared_ptr<const Model> argon() {
    return makeModel(specOf("argon", "perfectGas", "Chung"));
}

/// Makes the checksum right again, so that a change reaches the checks behind it.
std::string resealed(std::string bytes) {
    bytes.resize(bytes.size() - 4);
    const std::uint32_t sum = crc32(bytes);
    for (unsigned shift = 0; shift < 32; shift += 8) {
        bytes += static_cast<char>(sum >> shift);
    }
    return bytes;
}

TEST(TableFile, OfVersion1StaysReadable) {
    const std::shared_ptr<const Table> table = decodeTable(frozenFile());
    EXPECT_EQ(encodeTable(*table), frozenFile());
    EXPECT_EQ(modelNamedIn(table->definition).composition.fluids.at(0).name, "argon");

    // A monatomic ideal gas.
    const double R = molarGasConstant / 0.039948;
    double p = 1.7e5;
    double h = 2.5 * R * (333 - standardTemperature);
    double T = 0;
    double rho = 0;
    double cp = 0;
    double cv = 0;
    const Cells cell{1, &p, &T, &rho, &h, nullptr, &cp, &cv};
    EXPECT_EQ(makeTabulatedModel(argon(), table)->solve(CellPair::ph, cell).untabulated, 0U);
    EXPECT_TRUE(near(T, 333, 1e-5));
    EXPECT_TRUE(near(rho, p / (R * 333), 1e-5));
    EXPECT_TRUE(near(cp, 2.5 * R, 1e-5));
    EXPECT_TRUE(near(cv, 1.5 * R, 1e-5));
}

TEST(TableFile, HasTheStandardChecksum) {
    EXPECT_EQ(crc32("123456789"), 0xCBF43926U);
}

TEST(TableFile, IsRefusedIfCutOrChangedAnywhere) {
    const std::string good = frozenFile();
    for (std::size_t i = 0; i < good.size(); i += i < 200 ? 1 : 7) {
        EXPECT_TRUE(refuses([&] { decodeTable(good.substr(0, i)); }, {"cut short"})) << i;
        std::string changed = good;
        changed[i] ^= 4;
        EXPECT_THROW(decodeTable(changed), Error) << i;
    }
}

TEST(TableFile, IsRefusedIfItsContentsMakeNoSense) {
    const std::string good = frozenFile();
    const std::size_t firstTile = 168 + decodeTable(good)->definition.size();
    const auto with = [&good](std::size_t offset, const std::string& bytes) {
        return
            [=] { decodeTable(resealed(std::string(good).replace(offset, bytes.size(), bytes))); };
    };
    const std::string signallingNaN("\1\0\0\0\0\0\xF0\x7F", 8);
    EXPECT_TRUE(refuses(with(0, "FoamFile"), {"not a table"}));
    EXPECT_TRUE(refuses(with(8, "\2"), {"version 2"}));
    EXPECT_TRUE(refuses(with(12, "\3"), {"header"}));
    EXPECT_TRUE(refuses(with(20, "\xFF\xFF\xFF\xFF"), {"cut short"}));
    EXPECT_TRUE(refuses(with(24, signallingNaN), {"not finite"}));
    EXPECT_TRUE(refuses(with(32, good.substr(24, 8)), {"empty"}));
    EXPECT_TRUE(refuses(with(firstTile, "\x40"), {"outside"}));
    EXPECT_TRUE(refuses(with(firstTile + 2, "\xFF"), {"outside"}));
    EXPECT_TRUE(refuses(with(firstTile + 8, signallingNaN), {"not finite"}));
    EXPECT_TRUE(refuses(with(firstTile + 648, good.substr(firstTile, 8)), {"overlap"}));
}

TEST(TableFile, WithASubnormalErrorInItsHeaderCanBeDescribed) {
    const std::string bytes = frozenFile().replace(104, 8, std::string("\1\0\0\0\0\0\0\0", 8));
    EXPECT_NE(describe(*decodeTable(resealed(bytes))).find("are T 0,"), std::string::npos);
}

/// Set REALGAS_FUZZ to the number of files for a longer run.
TEST(TableFile, WithRandomChangesIsRefusedOrSafeToUse) {
    const char* const wanted = std::getenv("REALGAS_FUZZ");
    const int count = wanted != nullptr ? std::atoi(wanted) : 500;
    const std::shared_ptr<const Model> direct = argon();
    std::vector<std::string> seeds{frozenFile()};
    for (const CellPair pair : {CellPair::pe, CellPair::rhoe}) {
        seeds.push_back(encodeTable(*buildTable(*direct, {{1e5, 2e5}, {300, 400}, 1e-3, pair})));
    }
    const std::array extremes{0.0, -1.0, 5e-324, 1e-300, 1e-24, 9e24, -9e24, 1e300};
    std::mt19937 random(1);
    int accepted = 0;
    for (int trial = 0; trial < count; ++trial) {
        std::string bytes = seeds[random() % seeds.size()];
        const std::size_t firstTile = bytes.find("revision 1\n") + 11;
        for (auto changes = 1 + random() % 6; changes > 0; --changes) {
            const std::size_t word = random() % 2 == 0
                                         ? random() % 21 * 8
                                         : firstTile + random() % 2 * 648 + random() % 40 * 8;
            if (random() % 2 == 0) {
                std::memcpy(&bytes[word], &extremes[random() % extremes.size()], 8);
            } else {
                bytes[random() % 2 == 0 ? word + random() % 8 : random() % bytes.size()] =
                    static_cast<char>(random() % 2 == 0 ? random() % 16 : random());
            }
        }
        try {
            const std::shared_ptr<const Table> table = decodeTable(resealed(bytes));
            describe(*table);
            checkTableSpec(table->spec, *direct);
            describe(checkTable(*table, *direct, 32, 1).errors);
            ++accepted;
            makeModel(modelNamedIn(table->definition));
        } catch (const Error& refusal) {
            EXPECT_STRNE(refusal.what(), "");
        }
    }
    EXPECT_GT(accepted, count / 20);
    EXPECT_LT(accepted, count);
}

TEST(TableKey, ChangesWithEverythingThatDefinesTheTable) {
    using Change = std::function<void(ModelSpec&, Fluid&, TableSpec&)>;
    const std::vector<Change> changes{
        [](auto&, auto&, auto&) {},
        [](auto& model, auto&, auto&) { model.equationOfState = "SoaveRedlichKwong"; },
        [](auto& model, auto&, auto&) { model.transport = "Lucas"; },
        [](auto& model, auto&, auto&) { model.mixingRule = "HarstadMillerBellan"; },
        [](auto& model, auto&, auto&) { model.fittedDiluteGas = true; },
        [](auto& model, auto&, auto&) {
            model.composition.moleFractions = {0.8, 0.2};
        },
        [](ModelSpec& model, auto&, auto&) {
            model.kij.push_back({"methane", "ethane", 0.01});
        },
        [](ModelSpec& model, auto&, auto&) {
            model.kij.push_back({"methane", "ethane", 0, 0.01});
        },
        [](auto&, Fluid& fluid, auto&) { fluid.Tc *= 1 + 1e-9; },
        [](auto&, Fluid& fluid, auto&) { fluid.dipoleMoment = 1; },
        [](auto&, Fluid& fluid, auto&) {
            fluid.idealGas = IdealGas(100, {{900, 0, {4.0}}});
        },
        [](auto&, Fluid& fluid, auto&) {
            fluid.idealGas = IdealGas(100, {{900, 0, {4.1}}});
        },
        [](auto&, Fluid& fluid, auto&) {
            fluid.sutherland = SutherlandCoefficients{1e-6, 110};
        },
        [](auto&, Fluid& fluid, auto&) { fluid.viscosity.coefficients.push_back(1e-20); },
        [](auto&, Fluid& fluid, auto&) { fluid.transport = "Lucas"; },
        [](auto&, auto&, TableSpec& spec) { spec.p.high += 1; },
        [](auto&, auto&, TableSpec& spec) { spec.T.low += 1; },
        [](auto&, auto&, TableSpec& spec) { spec.tolerance = 2e-5; },
        [](auto&, auto&, TableSpec& spec) { spec.pair = CellPair::pe; }};
    std::set<std::string> names;
    for (const Change& change : changes) {
        ModelSpec model = specOf("methane:0.9,ethane:0.1", "PengRobinson", "Chung");
        TableSpec spec{{1e5, 1e7}, {250, 400}};
        change(model, model.composition.fluids[1], spec);
        names.insert(tableFileName(model, spec));
    }
    EXPECT_EQ(names.size(), changes.size());
}

class Cache : public testing::Test {
protected:
    void SetUp() override {
        std::string name = (fs::temp_directory_path() / "realGasTables-XXXXXX").string();
        ASSERT_NE(mkdtemp(name.data()), nullptr);
        folder = name;
        file = folder / tableFileName(direct->spec(), spec);
    }

    void TearDown() override { fs::remove_all(folder); }

    /// Succeeds if a sound table comes, with the phrase in the log.
    testing::AssertionResult obtains(const std::string& phrase, const fs::path& where) const {
        std::string log;
        const auto table =
            cachedTable(*direct, spec, where, [&log](const std::string& line) { log += line; });
        if (log.find(phrase) == std::string::npos || encodeTable(*table) != good) {
            return testing::AssertionFailure() << log;
        }
        return testing::AssertionSuccess();
    }

    std::shared_ptr<const Model> direct = makeModel(specOf("argon", "PengRobinson", "Chung"));
    TableSpec spec{{1e5, 1e7}, {250, 400}, 1e-4};
    std::string good = encodeTable(*buildTable(*direct, spec));
    fs::path folder;
    fs::path file;
};

TEST_F(Cache, IsWrittenOnceAndThenRead) {
    EXPECT_TRUE(obtains("Saved", folder));
    const auto written = fs::last_write_time(file);
    EXPECT_TRUE(obtains("Read", folder));
    EXPECT_EQ(fs::last_write_time(file), written);
}

TEST_F(Cache, RebuildsABadFileWithANote) {
    Table otherValues = *buildTable(*argon(), spec);
    otherValues.definition = tableDefinition(direct->spec(), spec);
    for (const auto& [bytes, phrase] :
         std::map<std::string, std::string>{{"", "cut short"},
                                            {good.substr(0, good.size() / 2), "cut short"},
                                            {std::string(good).replace(900, 4, "oops"), "checksum"},
                                            {"p,T,rho\n1e5,300,1.2\n", "not a table"},
                                            {frozenFile(), "stale: it was built for another"},
                                            {encodeTable(otherValues), "stale: its values"}}) {
        std::ofstream(file, std::ios::binary) << bytes;
        EXPECT_TRUE(obtains(phrase, folder));
        EXPECT_EQ(contentsOf(file), good);
    }
}

TEST_F(Cache, ServesWhereNothingCanBeWritten) {
    // Permissions would not stop root, but a file in the folder's place does.
    std::ofstream(folder / "blocked") << "x";
    EXPECT_TRUE(obtains("cannot be saved", folder / "blocked" / "tables"));
    fs::create_directory(file);
    EXPECT_TRUE(obtains("cannot be saved", folder));
    EXPECT_EQ(std::distance(fs::directory_iterator(folder), {}), 2);
}

TEST_F(Cache, IsNeverSeenHalfWritten) {
    writeFileAtomically(file, good);
    const auto write = [this] {
        for (int i = 0; i < 200; ++i) {
            writeFileAtomically(file, good);
        }
    };
    std::thread first(write);
    std::thread second(write);
    for (int i = 0; i < 200; ++i) {
        EXPECT_NO_THROW(readTableFile(file));
    }
    first.join();
    second.join();
    EXPECT_EQ(std::distance(fs::directory_iterator(folder), {}), 1);
}

} // namespace
} // namespace realGas::test
