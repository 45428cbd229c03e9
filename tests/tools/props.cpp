// realGasProps as a whole.
#include "Run.hpp"
#include "physics/core/Text.hpp"
#include "tools/props/RealGasProps.hpp"

#include <sstream>

namespace realGas::test {
namespace {

const std::string cubic = "-eos PengRobinson -csv ";
const std::string nitrogen = cubic + "-fluid nitrogen ";

bool holds(const std::string& text, const std::string& phrase) {
    return text.find(phrase) != std::string::npos;
}

TEST(Props, EachColumnMatchesCoolProp) {
    for (const Row& expected : readReference("compression/states.csv")) {
        const Outcome outcome = run(concat("-csv -fluid ", expected.text("fluid"), " -p ",
                                           expected.text("p"), " -T ", expected.text("T")));
        EXPECT_EQ(outcome.out.rfind("p,T,rho,Z,h,e,s,cp,cv,c,mu,kappa,Pr,", 0), 0U);
        EXPECT_TRUE(holds(outcome.err, "Helmholtz equation of state, reference transport"));
        const Row row = outcome.row();
        for (const auto& [name, text] : expected.fields) {
            EXPECT_TRUE(name == "fluid" || near(row[name], expected[name], 1e-6)) << name;
        }
        EXPECT_TRUE(near(row["e"], row["h"] - row["p"] * row["v"], 1e-12));
        EXPECT_TRUE(near(row["g"], row["h"] - row["T"] * row["s"], 1e-12));
        EXPECT_TRUE(near(row["a"], row["e"] - row["T"] * row["s"], 1e-12));
        EXPECT_TRUE(near(row["gamma"], expected["cp"] / expected["cv"], 1e-6));
    }
}

TEST(Props, AMixtureInsideItsPhaseEnvelopeGetsOneNote) {
    const std::string gas = "-csv -fluid methane:0.9,propane:0.1 ";
    const Outcome file = run(gas + "-states -", "p,T\n4e6,300\n4e6,220\n4e6,221\n");
    EXPECT_EQ(file.status, 0);
    EXPECT_TRUE(holds(file.err, "T = 220 K this mixture may split into two phases"));
    EXPECT_FALSE(holds(file.err, "221"));
    EXPECT_FALSE(holds(run(gas + "-p 4e6 -T 300").err, "may split"));
    EXPECT_TRUE(holds(run(gas + "-p 2e7 -T 280 -throttleTo 3e6").err, "may split"));
    EXPECT_TRUE(holds(run(gas + "-p 4e6 -T 240 -isentropicTo 2e7").err, "may split"));
}

TEST(Props, AStatePastTheRangeIsPointedToTheCubicUnlessItIsSolid) {
    for (const char* state : {"oxygen -p 9e7 -T 300", "oxygen -p 5e7 -T 300 -isentropicTo 9e7"}) {
        EXPECT_TRUE(fails(run(concat("-fluid ", state)), {"Helmholtz", "PengRobinson"})) << state;
    }
    EXPECT_TRUE(fails(run("-fluid hydrogen -p 2.5e8 -T 300"), {"reference", "Chung reaches"}));
    for (const char* state : {"nitrogen -p 1e8 -T 70", "methane -p 1e5 -T 7000"}) {
        const Outcome outcome = run(concat("-fluid ", state));
        EXPECT_EQ(outcome.status, 1);
        EXPECT_FALSE(holds(outcome.err, "PengRobinson")) << outcome.err;
    }
}

TEST(Props, ThePhaseChoosesTheBranchAndNotesSayHowFarItGoes) {
    const std::string steam = "-csv -fluid water -p 1atm -T 373";
    EXPECT_GT(run(steam).row()["rho"], 950);
    const Outcome vapour = run(steam + " -phase gas");
    EXPECT_LT(vapour.row()["rho"], 0.6);
    EXPECT_TRUE(holds(vapour.err, "is metastable: a vapour")) << vapour.err;
    EXPECT_TRUE(fails(run(steam + " -phase solid"), {"solid", "gas", "liquid"}));

    const Outcome hot = run("-csv -fluid methane -states -", "p,T\n1e7,600\n1e7,700\n1e7,800\n");
    EXPECT_EQ(hot.status, 0);
    EXPECT_TRUE(holds(hot.err, "625 K")) << hot.err;
    EXPECT_EQ(hot.err.find("validated"), hot.err.rfind("validated")) << hot.err;
}

TEST(Props, PeopleGetUnitsAndTheModelsNames) {
    const Outcome one = run("-fluid air -eos PengRobinson -transport Kadoya -p 200bar -T 25C");
    EXPECT_TRUE(
        holds(one.out, "air, PengRobinson equation of state, Kadoya transport: supercritical"));
    EXPECT_TRUE(holds(one.out, "298.15          K           temperature"));
    const Outcome many = run("-fluid air -states - -columns p,T", "p [bar],T\n1,300\n");
    EXPECT_TRUE(holds(many.out, "            Pa             K\n        100000           300\n"));
}

TEST(Props, EveryPairFindsTheSameStateAsOptionsAndAsColumns) {
    const Outcome original = run(nitrogen + "-p 2e7 -T 250");
    const Row state = original.row();
    for (const auto& [a, b] : std::vector<std::pair<std::string, std::string>>{{"p", "h"},
                                                                               {"p", "s"},
                                                                               {"p", "rho"},
                                                                               {"p", "v"},
                                                                               {"T", "rho"},
                                                                               {"v", "T"},
                                                                               {"rho", "e"},
                                                                               {"v", "e"},
                                                                               {"h", "s"},
                                                                               {"p", "e"}}) {
        SCOPED_TRACE(a + "," + b);
        for (const Outcome& outcome :
             {run(concat(nitrogen, "-", a, " ", state.text(a), " -", b, " ", state.text(b))),
              run(nitrogen + "-states -",
                  concat(b, ",", a, "\n", state.text(b), ",", state.text(a))),
              run(concat(nitrogen, "-states - -", a, " ", state.text(a)), b + "\n" + state.text(b)),
              run(concat(nitrogen, "-states - -use ", a, ",", b), original.out)}) {
            EXPECT_TRUE(near(outcome.row()["p"], 2e7, 1e-9));
            EXPECT_TRUE(near(outcome.row()["T"], 250, 1e-9));
        }
    }
}

TEST(Props, ItsOwnOutputReadsBack) {
    const std::string mixture = cubic + "-fluid methane:0.9,1,3-butadiene:0.1 -states -";
    const Outcome first = run(mixture, "p,T\n123456.789,333.333333333333\n2e7,400\n");
    const Outcome second = run(mixture, first.out);
    EXPECT_EQ(first.rows().size(), 2U);
    EXPECT_EQ(second.out, first.out);
    EXPECT_TRUE(holds(second.err, "p from 'p', T from 'T'"));

    const std::string carbonDioxide = cubic + "-fluid CO2 -states -";
    const Outcome wet = run(carbonDioxide, "p [bar],h [kJ/kg]\n20,-200\n20,50\n");
    const std::vector<Row> again = run(carbonDioxide, wet.out).rows();
    ASSERT_EQ(again.size(), 2U);
    EXPECT_TRUE(near(again[0]["h"], -2e5, 1e-9));
    EXPECT_TRUE(near(again[1]["h"], 5e4, 1e-9));
    EXPECT_EQ(again[0].text("cp"), "");
    EXPECT_EQ(again[1].text("quality"), "");
    EXPECT_TRUE(
        fails(run(carbonDioxide, "p,T,quality\n1e5,280,1\n"), {"not the saturation pressure"}));
}

TEST(Props, SaturationAndQualityMatchCoolProp) {
    for (const Row& expected : readReference("compression/saturation.csv")) {
        const std::string fluid = concat("-csv -eos Helmholtz -fluid ", expected.text("fluid"));
        const std::string atT = concat(fluid, " -T ", expected.text("T"));
        const std::string atP = concat(fluid, " -p ", expected.text("p"));
        for (const std::string& given : {atT, atP}) {
            SCOPED_TRACE(given);
            const Row row = run(given + " -saturation").row();
            for (const char* name : {"p", "T", "rhoLiquid", "rhoVapour", "latentHeat"}) {
                EXPECT_TRUE(near(row[name], expected[name], 1e-6)) << name;
            }
        }
        const Row liquid = run(atT + " -quality 0").row();
        const Row vapour = run(atP + " -quality 1").row();
        EXPECT_TRUE(near(liquid["cp"], expected["cpLiquid"], 1e-6));
        EXPECT_TRUE(near(vapour["cp"], expected["cpVapour"], 1e-6));
        EXPECT_GT(liquid["mu"], vapour["mu"]);
        const double h = liquid["h"] + 0.25 * expected["latentHeat"];
        const Row wet = run(concat(atP, " -h ", std::to_string(h))).row();
        EXPECT_TRUE(near(wet["quality"], 0.25, 1e-5));
        EXPECT_TRUE(
            near(wet["v"], 0.75 / expected["rhoLiquid"] + 0.25 / expected["rhoVapour"], 1e-5));
    }
    EXPECT_TRUE(fails(run(nitrogen + "-saturation -T 300"), {"300"}));
    EXPECT_TRUE(fails(run(nitrogen + "-T 100 -quality 1.5"), {"1.5", "0 to 1"}));
}

TEST(Props, PathsMatchCoolProp) {
    for (const Row& expected : readReference("compression/paths.csv")) {
        const std::string& path = expected.text("path");
        const Row row =
            run(concat("-csv -fluid ", expected.text("fluid"), " -p ", expected.text("p1"), " -T ",
                       expected.text("T1"), " -", path, "To ", expected.text("p2"),
                       path == "isentropic" ? " -efficiency " + expected.text("efficiency") : ""))
                .row();
        EXPECT_TRUE(near(row["T"], expected["T2"], 1e-6));
        EXPECT_TRUE(near(row["work"], expected["work"], 1e-6, 1));
        EXPECT_TRUE(near(row["heat"], expected["heat"], 1e-6, 1));
        EXPECT_TRUE(near(row["TInlet"] * std::pow(row["p"] / row["pInlet"], row["exponent"]),
                         expected["T2"], 1e-6));
    }
}

TEST(Props, MixtureOptionsReachTheModel) {
    ModelSpec spec = specOf("methane:0.6,CO2:0.4", "PengRobinson", "Chung");
    spec.mixingRule = "HarstadMillerBellan";
    spec.kij = {{"methane", "CO2", 0.2}};
    spec.fittedDiluteGas = true;
    const auto model = makeModel(spec);
    const Properties expected = model->properties(Pair::pT, 1e7, 320);
    const std::vector<double> logPhi = model->equationOfState().logFugacityCoefficients(expected);

    const double mass = 0.6 * 16.0428 / (0.6 * 16.0428 + 0.4 * 44.0098);
    for (const std::string& fluid :
         {std::string("-fluid CH4:60,CO2:40"), std::string("-fluid CH4:60%,CO2:40%"),
          concat("-massFractions CH4:", mass, ",CO2:", 1 - mass)}) {
        const Row row = run(cubic + fluid + " -p 1e7 -T 320 -transport Chung -fittedDiluteGas" +
                            " -mixingRule HarstadMillerBellan -kij CO2:CH4:0.2")
                            .row();
        EXPECT_TRUE(near(row["rho"], expected.rho, 1e-5));
        EXPECT_TRUE(near(row["kappa"], expected.kappa, 1e-5));
        EXPECT_TRUE(near(row["phi_carbonDioxide"], std::exp(logPhi[1]), 1e-5));
        EXPECT_TRUE(near(row["phi"], std::exp(0.6 * logPhi[0] + 0.4 * logPhi[1]), 1e-5));
    }
}

TEST(Props, ACaseSetsTheModel) {
    const std::string state = "-case DIR -csv -p 1e7 -T 320";
    const auto fixed = makeModel(specOf("methane:0.6,CO2:0.4", "SoaveRedlichKwong"));
    const double rho = fixed->properties(Pair::pT, 1e7, 320).rho;
    EXPECT_EQ(run(state, "", fixed).row()["rho"], rho);
    EXPECT_TRUE(fails(run(state + " -eos LeeKesler", "", fixed), {"-case and -eos"}));
    EXPECT_TRUE(fails(run(state + " -fluid air", "", fixed), {"-case and -fluid"}));

    ModelSpec spec = specOf("CO2:0.2,argon:0.3,methane:0.5", "SoaveRedlichKwong");
    spec.transported = true;
    const auto transported = makeModel(spec);
    EXPECT_TRUE(
        near(run(state + " -fluid CH4:0.6,CO2:0.4", "", transported).row()["rho"], rho, 1e-12));
    EXPECT_TRUE(fails(run(state, "", transported), {"argon", "-massFractions"}));
    EXPECT_TRUE(fails(run(state + " -fluid helium", "", transported), {"helium", "argon"}));
}

TEST(Props, BadRowsAreReportedAndTheOthersAnswered) {
    const Outcome outcome =
        run(nitrogen + "-states -", "Rig 2\np,T\n1e5,300\n\nx,300\n-1e5,300\n2e5,310\n");
    EXPECT_TRUE(fails(outcome, {"line 5: Column 'p': 'x'", "line 6: ", "2 of 4 rows"}));
    const std::vector<Row> rows = outcome.rows();
    ASSERT_EQ(rows.size(), 2U);
    EXPECT_EQ(rows[1].text("row"), "4");
    EXPECT_EQ(rows[1]["T"], 310);
}

TEST(Props, ARowOfTotalsGetsANote) {
    const Outcome outcome = run(nitrogen + "-states -", "name,p,T\na,1e5,300\nTotal,1e5,300\n");
    EXPECT_EQ(outcome.rows().size(), 2U);
    EXPECT_TRUE(holds(outcome.err, "Line 3, 'Total', is read as a state"));
}

TEST(Props, KeptColumnsStayTextAndReadBack) {
    const Outcome outcome = run(nitrogen + "-states - -columns p,T -keep =id,T",
                                "=id;p;T [C]\n\"=HYPERLINK(\"\"x\"\")\";1e5;-5\n");
    EXPECT_EQ(outcome.out, "p,T,'=id,input T [C]\n100000,268.15,\"'=HYPERLINK(\"\"x\"\")\",-5\n");
    EXPECT_EQ(run(nitrogen + "-states -", outcome.out).row()["T"], 268.15);
}

TEST(Props, MistakesNameTheirCauseAndWriteNoOutput) {
    std::string crowd = "-fluid argon:0";
    for (std::size_t i = 0; i < maxComponents; ++i) {
        crowd += ",argon:0.01";
    }
    for (const auto& [arguments, phrases] :
         std::vector<std::pair<std::string, std::vector<std::string>>>{
             {"", {"-fluid"}},
             {"-p 1e5 -T 300", {"No fluid"}},
             {"-fluid nitrogn -p 1e5 -T 300", {"nitrogn", "nitrogen"}},
             {"-fluid air -eos PengRobinsn -p 1e5 -T 300", {"PengRobinson"}},
             {"-fluid air -transprt Kadoya", {"-transprt", "Did you mean -transport"}},
             {"-fluid air -P 1e5", {"Did you mean -p?"}},
             {"-fluid air -p 1e5", {"not fixed by -p", "p,T or p,h"}},
             {"-fluid air -p 1e5 -T 300 -h 0", {"not fixed by -p -T -h"}},
             {"-fluid air -p 1e5 -p 2e5 -T 300", {"-p is given twice"}},
             {"-fluid air -p -T 300", {"-p needs a value"}},
             {"-fluid air -p 200 bar -T 300", {"'bar'", "200bar"}},
             {"-fluid air -p 2psig -T 300", {"gauge"}},
             {"-fluid air -p 101,325 -T 300", {"ambiguous"}},
             {"-fluid air -p 1e5 -T 300bar", {"-T", "not a unit of temperature"}},
             {"-fluid air -p 1e5 -T nan", {"'nan' is not a number"}},
             {"-fluid air -p 1e5 -T -5", {"-5"}},
             {"-fluid air -p 1e5 -v 0", {"specific volume"}},
             {"-fluid air -p 1e5 -T 300 -columns rh", {"'rh'", "rho"}},
             {"-fluid air -p 1e5 -T 300 -keep id", {"-states"}},
             {"-fluid air -p 1e5 -T 300 -efficiency 0.8", {"-isentropicTo"}},
             {"-fluid air -p 1e5 -T 300 -throttleTo 0", {"absolute"}},
             {"-fluid air -p 1e5 -T 300 -throttleTo 1 -isothermalTo 2", {"exclude each other"}},
             {"-fluid methane:0.9,ethane:0.2 -p 1e5 -T 300", {"sum to 1.1"}},
             {"-fluid methane:0,9,ethane:0,1 -p 1e5 -T 300", {"decimal points"}},
             {"-fluid methane,ethane -p 1e5 -T 300", {"methane:0.9,ethane:0.1"}},
             {crowd, {"101 fluids", "at most 100"}},
             {"-fluid air -states no/such/file.csv", {"no/such/file.csv", "No such file"}},
             {"-fluid air -states .", {"Cannot read ."}},
         }) {
        SCOPED_TRACE(arguments);
        const Outcome outcome = run(arguments);
        EXPECT_TRUE(fails(outcome, phrases));
        EXPECT_EQ(outcome.out, "");
    }
    EXPECT_TRUE(fails(run(nitrogen + "-states - -p 1e5", "p,T\n1,300\n"), {"both as an option"}));
}

TEST(Props, ListAndHelp) {
    std::map<std::string, std::string> kinds;
    for (const Row& row : run("-list -csv").rows()) {
        kinds[row.text("name")] = row.text("kind");
    }
    EXPECT_GT(kinds.size(), 500U);
    EXPECT_EQ(kinds["PengRobinson"], "equationOfState");
    EXPECT_EQ(kinds["Kadoya"], "transport");
    EXPECT_EQ(kinds["airMixture"], "mixture");
    EXPECT_TRUE(holds(run("-list").out, "7727-37-9"));
    EXPECT_TRUE(holds(run("--help").out, "-isentropicTo P"));
    EXPECT_EQ(run("-h").status, 0);
}

TEST(Props, ListShowsDefaultsAndSearches) {
    std::map<std::string, std::string> models;
    for (const Row& row : run("-list r1234YF -csv").rows()) {
        models[row.text("name")] = row.text("equationOfState") + " " + row.text("transport");
    }
    EXPECT_EQ(models["R1234yf"], "Helmholtz reference");
    EXPECT_EQ(models["R454B"], "Helmholtz Wilke");
    EXPECT_EQ(models.count("nitrogen"), 0U);
    EXPECT_TRUE(holds(run("-list steam").out, "7732-18-5"));
    EXPECT_EQ(run("-list unobtainium").status, 1);
    EXPECT_EQ(run("-list two words").status, 1);
}

TEST(Props, ProgressOnlyOnATerminalAndLostOutputIsAnError) {
    std::string states = "p,T\n";
    for (int i = 0; i < 5000; ++i) {
        states += "1e5,300\n";
    }
    const auto runWith = [&states](bool terminal, std::ios::iostate outputState) {
        std::istringstream in(states);
        std::ostringstream out;
        std::ostringstream err;
        out.setstate(outputState);
        const int status = tools::realGasProps(
            {"-fluid", "air", "-eos", "perfectGas", "-states", "-", "-columns", "p"},
            {in, out, err, terminal});
        return Outcome{status, out.str(), err.str()};
    };
    EXPECT_TRUE(holds(runWith(true, std::ios::goodbit).err, "\r5000 rows"));
    EXPECT_FALSE(holds(runWith(false, std::ios::goodbit).err, "rows"));
    EXPECT_TRUE(fails(runWith(false, std::ios::badbit), {"could not be written"}));
}

} // namespace
} // namespace realGas::test
