// Files as people save them.
#include "support/Support.hpp"
#include "tools/input/StateReader.hpp"
#include "tools/props/FluidCalculator.hpp"

#include <sstream>

namespace realGas::test {
namespace {

using namespace tools;
using namespace std::string_literals;
using States = std::vector<std::vector<double>>;

std::vector<StateRow> readAll(const std::string& text, DecimalMark mark = DecimalMark::unknown) {
    std::istringstream input(text);
    StateReader reader(input, {fluidInputs(), {{{"p", "T"}}, {{"p", "h"}}}}, mark);
    std::vector<StateRow> rows;
    while (auto row = reader.next()) {
        rows.push_back(*row);
    }
    return rows;
}

/// A bad row is an empty state.
States statesOf(const std::string& text, DecimalMark mark = DecimalMark::unknown) {
    States states;
    for (const StateRow& row : readAll(text, mark)) {
        states.push_back(row.values);
    }
    return states;
}

testing::AssertionResult refusesFile(const std::string& text,
                                     const std::vector<std::string>& phrases) {
    return refuses([&] { readAll(text); }, phrases);
}

testing::AssertionResult refusesFirstRow(const std::string& text,
                                         const std::vector<std::string>& phrases) {
    return refuses([&] { throw Error(readAll(text).at(0).problem); }, phrases);
}

std::string inUnits(std::u16string_view text, std::size_t unitSize, bool bigEndian) {
    std::string bytes;
    for (const char32_t unit : text) {
        for (std::size_t i = 0; i < unitSize; ++i) {
            bytes += static_cast<char>(unit >> (8 * (bigEndian ? unitSize - 1 - i : i)));
        }
    }
    return bytes;
}

const States clean{{150000, 300.5}, {2e7, 298.15}};

TEST(Reader, EveryWayOfSavingGivesTheCleanStates) {
    for (const char* text : {
             "p,T\n150000,300.5\n2e7,298.15\n",
             "p,T\r\n150000,300.5\r\n2e7,298.15",
             "p,T\r150000,300.5\r2e7,298.15\r",
             "p,T\r\r\n150000,300.5\r\r\n2e7,298.15\r\r\n\x1A",
             "\xEF\xBB\xBF\"p\",\"T\"\n\"150000\",\"300.5\"\n\"2e7\",\"298.15\"\n",
             "p;T\n150000;300,5\n2,00E+07;298,15\n",
             "sep=;\np;T\n150.000;300,5\n20.000.000;298,15\n",
             "p\tT\n150 000\t300,5\n20\u00a0000\u00a0000\t298,15\n",
             "p,T\n\"150,000\",300.5\n\"20,000,000.0\",298.15\n",
             "p,T\n150000,\"300,5\"\n20'000'000,\"298,15\"\n",
             "p | T\n150000 | 300.5\n2e7 | 298.15\n",
             "#  p [bar]   T [K]\n 1.5  300.5\n 200\t298.15 \n",
             " p , T \n\n 150000 ,\u00a0300.5 \n,\n+2.0D+07, 298.15,,\n\n\n",
             "Test of p and T\nOperator: A. N. Other, 5\" pipe\n\np,T\n150000,300.5\n2e7,298.15\n",
             "\"Run 7\np,T\n150000,300.5\n2e7,298.15\n",
             "# pressure, temperature\n# rig 2\np,T\n150000,300.5\n#1e5,1\n# mid\n2e7,298.15\n",
             "note,T,t,T_wall,p\n\"a, \"\"b\"\"\nc\",300.5,0,1,150000\n#2,298.15,1,1,2e7\n",
             "p,T,note\n150000,300.5\n2e7,298.15,\n",
             "p [bar],T (°C)\n1.5,27.35\n200,25\n",
             "p [bar];T (\260C)\n1,5;27,35\n200;25\n",
             "p [bar];T (\370C)\n1,5;27,35\n200;25\n",
             "p（bar）,T（℃）\n1.5,27.35\n200,25\n",
             "p [bar],T [\xA1\xE6]\n1.5,27.35\n200,25\n",
             "p [bar],T [\x81\x8E]\n1.5,27.35\n200,25\n",
             "Pressure (kPa),Temperature T / degC\n150,27.35\n20000,25\n",
             "P_MPa,temp in °F\n0.15,81.23\n20,77\n",
             "p, bar(a);t, ℃\n1,5;27,35\n200;25\n",
             "\"p\n[bar]\",\"T\n[K]\"\n1.5,300.5\n200,298.15\n",
             "p,T\n[bar],°C\n1.5,27.35\n200,25\n",
             "bar,°C\np,T\n1.5,27.35\n200,25\n",
             "[Data]\np,T\n150000,300.5\n2e7,298.15\n",
             "Operator,C\np,T\n150000,300.5\n2e7,298.15\n",
             "p,T\n1.5 bar,27.35°C\n20MPa,298.15 K\n",
             "p,T\n150000,300.5\n\xEF\xBB\xBFp,T\n2e7,298.15\n",
             "h,T,p\n0,300.5,150000\n0,298.15,2e7\n",
         }) {
        SCOPED_TRACE(text);
        EXPECT_EQ(statesOf(text), clean);
    }
}

TEST(Reader, WideEncodings) {
    const std::u16string text = u"p [bar]\tT [°C]\tnote\r\n1.5\t27.35\tΩ\r\n200\t25\r\n";
    for (const bool bigEndian : {false, true}) {
        EXPECT_EQ(statesOf(inUnits(text, 2, bigEndian)), clean);
        EXPECT_EQ(statesOf(inUnits(u"\uFEFF" + text, 2, bigEndian)), clean);
        EXPECT_EQ(statesOf(inUnits(u"\uFEFF" + text, 4, bigEndian)), clean);
    }
    EXPECT_EQ(readAll(inUnits(u"p,T,note\n1,2,é€\U0001F321", 2, false))[0].record.field(2),
              "é€\U0001F321");
    EXPECT_EQ(readAll("p,T,note\n1,2,\xE9\x80")[0].record.field(2), "é€");
    EXPECT_EQ(statesOf(inUnits(u"p,T\n1,30", 2, false) + "0"), States{{}});
}

TEST(Reader, ThousandsOrDecimals) {
    EXPECT_EQ(statesOf("p,T\n101.325,300\n"), (States{{101.325, 300}}));
    EXPECT_EQ(statesOf("p;T\n101,325;300\n"), (States{{101.325, 300}}));
    EXPECT_EQ(statesOf("p;T\n101.325;300\n1;0.5\n"), (States{{101.325, 300}, {1, 0.5}}));
    EXPECT_EQ(statesOf("p;T\n101.325;300\n1;0,5\n"), (States{{101325, 300}, {1, 0.5}}));
    EXPECT_EQ(statesOf("p;T\n101.325;300\n", DecimalMark::comma), (States{{101325, 300}}));
    for (const char* text :
         {"p;T\n101.325;300\n", "p\tT\n101,325\t300\n", "p,T\n\"101,325\",300\n"}) {
        EXPECT_TRUE(refusesFirstRow(text, {"ambiguous", "101.325", "101325", "-decimal"}));
    }
    EXPECT_TRUE(refusesFirstRow("p,T\n1,5,300,2\n", {"4 fields", "has 2", "quotes"}));
}

TEST(Reader, ABadRowKeepsItsLineAndSpoilsNoOther) {
    for (const char* bad :
         {"abc,300", "1e5,", "1e5", "#N/A,300", "nan,300", "inf,300", "1e999,300", "0x10,300",
          "1e5,300 bar", "\"1e5,300", "1e5,3.0.0", "1e5,30 0", "1e5,300-", "1e,300", "-,-"}) {
        SCOPED_TRACE(bad);
        const auto rows = readAll("title\np,T\n1,2\n\n"s + bad + "\n3,4\n\"5\",6\n");
        ASSERT_EQ(rows.size(), 4U);
        EXPECT_NE(rows[1].problem, "");
        EXPECT_EQ(rows[1].record.line, 5U);
        EXPECT_EQ(rows[2].values, (std::vector<double>{3, 4}));
        EXPECT_EQ(rows[3].ordinal, 4U);
    }
}

TEST(Reader, WhatWouldSpoilEveryRowIsRefused) {
    EXPECT_TRUE(refusesFile("", {"No header"}));
    EXPECT_TRUE(refusesFile("1e5,300\n", {"No header", "line 1", "p,T or p,h"}));
    EXPECT_TRUE(refusesFile("title\np,Tmp\n1e5,300\n", {"line 2", "only p"}));
    EXPECT_TRUE(refusesFile("p [furlong],T\n1,300\n", {"furlong", "bar"}));
    EXPECT_TRUE(refusesFile("p [barg],T\n1,300\n", {"gauge", "absolute"}));
    EXPECT_TRUE(refusesFile("p,T\nbarg,C\n1,30\n", {"Line 2", "gauge"}));
    EXPECT_TRUE(refusesFile("p,T\nbarg,\n1,30\n", {"Line 2", "gauge"}));
    EXPECT_TRUE(refusesFile("psig,\np,T\n1,30\n", {"Line 1", "gauge"}));
    EXPECT_TRUE(refusesFile("p,T\n(feet),(oF)\n1,30\n", {"Line 2", "(feet)"}));
    EXPECT_TRUE(refusesFile("p,T_gas [C],h\n1,80,14\n", {"'T_gas [C]'", "-use p,h"}));
    EXPECT_TRUE(refusesFile("p,T [K],T [C]\n1,300,20\n", {"'T [K]'", "'T [C]'"}));
    EXPECT_TRUE(refusesFile("p,T\n1,300\np [bar],T\n1,300\n", {"Line 3", "second header"}));
    EXPECT_TRUE(refusesFile("p,T\n1,300\nbar,K\n1,300\n", {"Line 3", "changes the unit"}));
    EXPECT_TRUE(refusesFile("PK\3\4rest", {"workbook", "CSV"}));
    EXPECT_TRUE(refusesFile("\x7F\0\0\1\2\0"s, {"No header"}));
}

TEST(Reader, AZeroByteSpoilsOnlyItsField) {
    EXPECT_EQ(statesOf("p,T,name\n1,2,a\0\0\n1,3\0,b\n"s), (States{{1, 2}, {}}));
}

/// A line that never ends.
class EndlessDigits : public std::streambuf {
public:
    std::size_t served = 0;

private:
    int_type underflow() override {
        ++served;
        setg(&digit_, &digit_, &digit_ + 1);
        return digit_;
    }

    char digit_ = '7';
};

TEST(Reader, AnEndlessLineIsRefusedAtTheLimit) {
    EndlessDigits digits;
    std::istream input(&digits);
    EXPECT_TRUE(refuses([&] { LineReader(input).peek(); }, {"Line 1", "65536"}));
    EXPECT_EQ(digits.served, maxLineLength + 1);
    EXPECT_EQ(statesOf("p,T,note\n1,2," + std::string(maxLineLength - 4, 'x')), (States{{1, 2}}));
}

TEST(Reader, TheLimitOnColumnsCountsOnlyNamedOnes) {
    std::string header = "p,T";
    for (std::size_t i = 2; i < maxColumns; ++i) {
        header += ",x";
    }
    EXPECT_EQ(statesOf(header + ",,,\n1,2\n"), (States{{1, 2}}));
    EXPECT_TRUE(refusesFile(header + ",x\n1,2\n", {"1001 columns", "limit is 1000"}));
}

TEST(Reader, ReadsNoFurtherThanItMust) {
    std::string text = "p,T\n1e5,300\n";
    const auto firstRowEnd = static_cast<std::streamoff>(text.size());
    std::istringstream input(text + "2e5,300\n3e5,300\n");
    StateReader reader(input, {fluidInputs(), {{{"p", "T"}}}});
    reader.next();
    EXPECT_EQ(input.tellg(), firstRowEnd);
}

// NIST SP 811, appendix B.
TEST(Units, MatchTheirDefinitions) {
    EXPECT_TRUE(near(parseQuantity("1psi", Quantity::pressure), 6894.757, 1e-7));
    EXPECT_TRUE(near(parseQuantity("1 Torr", Quantity::pressure), 133.3224, 1e-6));
    EXPECT_TRUE(near(parseQuantity("1e3 mmHg", Quantity::pressure), 133322.4, 1e-6));
    EXPECT_EQ(parseQuantity("1 kgf/cm²", Quantity::pressure), 98066.5);
    EXPECT_TRUE(near(parseQuantity("1 lb/ft³", Quantity::density), 16.01846, 1e-6));
    EXPECT_EQ(parseQuantity("1 Btu/(lb·°R)", Quantity::specificEntropy), 4186.8);
    EXPECT_EQ(parseQuantity("1 kJ kg⁻¹ K⁻¹", Quantity::specificEntropy), 1000);
    EXPECT_EQ(parseQuantity("−40F", Quantity::temperature), 233.15);
    EXPECT_EQ(parseQuantity("26.85C", Quantity::temperature), 300);
    EXPECT_EQ(parseQuantity("1MPa", Quantity::pressure), 1e6);
    EXPECT_EQ(parseQuantity("1mPa", Quantity::pressure), 1e-3);
    EXPECT_EQ(parseQuantity("1.234e5", Quantity::pressure, {}, DecimalMark::comma), 123400);
    EXPECT_EQ(parseQuantity("50%", Quantity::fraction), 0.5);
}

TEST(CsvText, StaysTextInASpreadsheet) {
    EXPECT_EQ(csvText("=1+1"), "'=1+1");
    EXPECT_EQ(csvText("@SUM(A1)"), "'@SUM(A1)");
    EXPECT_EQ(csvText("-2+3"), "'-2+3");
    EXPECT_EQ(csvText("+a,\"b\""), "\"'+a,\"\"b\"\"\"");
    EXPECT_EQ(csvText("a;=1"), "\"a;=1\"");
    EXPECT_EQ(csvText("-2.5"), "-2.5");
}

} // namespace
} // namespace realGas::test
