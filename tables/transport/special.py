"""The correlations that CoolProp has as code and not as data, in the form of formulas.py."""

from formulas import Lines, collision_integral, polynomial, reduced, series
from naming import Json


def scaled(t_critical: float, rho_critical: float, function: str) -> Lines:
    """The hard-sphere form of Assael and co-workers, in micropascal seconds."""
    return [
        f"Tr = T/{t_critical}",
        f"r = rho/{rho_critical:.12g}",
        f"residual = 1e-6*r^(2/3)*sqrt(Tr)*({function})",
    ]


def xylene(scale: float, t_critical: float, molar_critical: float, function: str) -> Lines:
    return [
        f"dilute = 1e-6*{scale}*sqrt(T)*exp(1.4933 - 473.2/T + 57033/T^2)",
        "initialDensity = 1e-6*(13.2814 - 10862.4/T + 1664060/T^2)*rho/106.165",
        *scaled(t_critical, 106.165 * molar_critical, function),
    ]


def r23(dilute: str, c1: float, c2: float, energy: float, limit: float, peak: float) -> Lines:
    """Shan, Penoncello and Jacobsen (2000); the caller's `unit` makes it SI."""
    return [
        "n = rho/70.01385",
        f"dilute = unit*{dilute}",
        f"free = {limit} - n",
        f"liquid = {c2 * limit**2:.12g}/free*sqrt(T)*exp(n/free*{energy}/(8.31451*T))",
        f"residual = dilute*((free/{limit})^{c1} - 1) + unit*(n/{limit})^{c1}*liquid",
        "ofDensity = exp(n - 7.5114) + exp(7.5114 - n)",
        f"critical = unit*4*{peak}/ofDensity/(exp(T - 299.2793) + exp(299.2793 - T))",
    ]


def heavy_water(dilute: str, rows: list[list[float]]) -> Lines:
    """IAPWS's form: the rows are in powers of 1/Tr - 1, and the columns in powers of r - 1."""
    terms = " + ".join(f"{polynomial(row, '(r - 1)')}*x^{i}" for i, row in enumerate(rows))
    return [
        "Tr = T/643.847",
        "r = rho/356",
        "x = 1/Tr - 1",
        f"dilute = sqrt(Tr)*{dilute}",
        f"residual = dilute*(exp(r*({terms})) - 1)",
    ]


def chung(model: Json) -> Lines:
    """Chung et al. (1988) for a fluid whose dipole moment is too small to count."""
    simple = [6.32402, 0.0012102, 5.28346, 6.62263, 19.7454]
    simple += [-1.89992, 24.2745, 0.79716, -0.23816, 0.068629]
    acentric = [50.4119, -0.0011536, 254.209, 38.0957, 7.63034]
    acentric += [-12.5367, 3.44945, 1.11764, 0.067695, 0.34793]
    omega, t_critical = model["acentric"], model["T_critical"]
    a = ["", *(f"{x + omega * y:.9g}" for x, y in zip(simple, acentric, strict=True))]
    scale = (1e3 * model["molar_mass"]) ** 0.5 * (1e-6 * model["rhomolar_critical"]) ** (2 / 3)
    return [
        f"Ts = 1.2593*T/{t_critical}",
        f"Omega = {collision_integral('Ts')}"
        " - 6.435e-4*Ts^0.14874*sin(18.0323*Ts^-0.7683 - 7.27371)",
        f"dilute = {4.0785e-6 * scale * (1 - 0.2756 * omega):.9g}*sqrt(T)/Omega",
        f"y = rho/{6 * model['rhomolar_critical'] * model['molar_mass']:.9g}",
        "G1 = (1 - 0.5*y)/(1 - y)^3",
        f"G2 = ({a[1]}*(1 - exp(-{a[4]}*y))/y + G1*({a[2]}*exp({a[5]}*y) + {a[3]}))"
        f"/({a[1]}*{a[4]} + {a[2]} + {a[3]})",
        f"residual = dilute*(1/G2 - 1 + {a[6]}*y) + {3.6344e-6 * scale * t_critical**0.5:.9g}"
        f"*{a[7]}*y^2*G2*exp({a[8]} + {a[9]}/Ts + {a[10]}/Ts^2)",
    ]


def krypton(block: Json, equation: Json) -> Lines:
    """Polychroniadou et al. (2022), after the dilute part. `virial` is B + T dB/dT, in m3/kg."""
    constants, arrays = block["constants"], block["arrays"]
    terms = equation["alphar"][0]
    density = equation["STATES"]["reducing"]["rhomolar"] * constants["M"]
    factors = [
        n * (1 - t) / density if d == 1 else 0
        for n, d, t in zip(terms["n"], terms["d"], terms["t"], strict=True)
    ]
    mass = constants["M"] * constants["k_B"] / constants["R"]
    scale = constants["f"] * mass ** (-1 / 6) * constants["k_B"] ** 0.5
    return [
        f"tau = {equation['STATES']['reducing']['T']}/T",
        f"virial = {series(factors, ('tau', terms['t']))}",
        "s = alpha - alpha_t",
        f"excess = {scale:.12g}*sqrt(T)*(exp({series(arrays['d'], ('s', arrays['dp']))}) - 1)",
        "residual = (rho/s)^(2/3)*(excess + dilute*virial^(2/3)) - dilute",
    ]


ETHANE_INTEGRAL = [-3.0328138281, 16.918880086, -37.189364917, 41.288861858, -24.61592114]
ETHANE_INTEGRAL += [8.9488430959, -1.8739245042, 0.2096610139, -9.6570437074e-3]
ETHANE_DENSE = [0.47177003, -0.23950311, 0.39808301, -0.27343335, 0.3519226]
ETHANE_DENSE += [-0.21101308, -0.00478579, 0.07378129, -0.030435255]
ETHANE_POWERS = ("delta", [1, 1, 2, 2, 2, 3, 3, 4, 4]), ("tau", [0, 1, 0, 1, 1.5, 0, 2, 0, 1])
VOGEL_VIRIAL = series(
    [-19.572881, 219.73999, -1015.3226, 2471.01251, -3375.1717, 2491.6597, -787.26086]
    + [14.085455, -0.34664158],
    ("Ts", [0, -0.25, -0.5, -0.75, -1, -1.25, -1.5, -2.5, -5.5]),
)
METHANOL_BY_T = [-1.181909, 0.503103, -0.6268461, 0.5169312, -0.2351349, 5.3980235e-2]
METHANOL_BY_T += [-4.9069617e-3]
METHANOL_BY_DENSITY = [0, 4.018368, -4.23918, 2.24511, -0.5750698, 2.3021026e-2, 2.5696775e-2]
METHANOL_BY_DENSITY += [-6.8372749e-3, 7.2707189e-4, -2.9255711e-5]

# By CoolProp's part and its name for the code. "" is the whole property.
VISCOSITY: dict[tuple[str, str], Lines] = {
    ("dilute", "Ethane"): [
        "Ts = T/245",
        "cubeRoot = Ts^(1/3)",
        f"dilute = 12.0085e-6/sqrt(Ts)*{polynomial(ETHANE_INTEGRAL, 'cubeRoot')}",
    ],
    ("dilute", "Cyclohexane"): ["dilute = 0.19592e-6*sqrt(T)*exp(1.5093 - 364.87/T + 39537/T^2)"],
    ("higher_order", "Ethane"): [
        *reduced(305.33, 6870 * 0.03006904),
        f"residual = 15.977e-6*{series(ETHANE_DENSE, *ETHANE_POWERS)}"
        "/(1 + delta*(0.001215675*tau - 0.30435286))",
    ],
    ("higher_order", "Hydrogen"): [
        "Tr = T/33.145",
        "r = 0.011*rho",
        "residual = 6.43449673e-6*r^2*exp(0.0456334068*Tr + 0.232797868/Tr"
        " + 0.95832612*r^2/(0.127941189 + Tr) + 0.363576595*r^6)",
    ],
    ("higher_order", "Toluene"): scaled(
        591.75,
        291.987,
        "(19.919216*r - 2.6557905*r^4)/Tr - 135.904211*r^3/(r^2 - 7.9962719 - 11.014795*Tr)"
        " - 10.113817*r",
    ),
    ("higher_order", "Benzene"): scaled(
        562.02,
        304.792,
        "-9.98945*r^2 + 86.0626*r/(2.74872 + 1.1113*Tr - r)"
        " - (134.133*r + 352.473*r^2)/(6.60989 + 88.4174*r^2)",
    ),
    ("higher_order", "n-Hexane"): scaled(
        507.82,
        233.182,
        "2.53402335/Tr - 9.724061002/(0.469437316 + Tr + 158.5571631*r^2) + 72.42916856*(1 + r)"
        "/(10.60751253 + 8.628373915*Tr - 6.61346441*r + r^2 - 2.212724566*r*Tr)",
    ),
    ("higher_order", "n-Heptane"): scaled(
        540.13,
        232,
        "22.15*r - 15.0087*r^2 + 3.71791*r^3"
        " + 77.72818*r/(9.73449 + 9.519*Tr - 6.34076*r + r^2 - 2.51909*r*Tr)",
    ),
    ("", "o-Xylene"): xylene(
        0.22225,
        630.259,
        2.6845,
        "(2.65651e-3*Tr^-0.8 - 2.05581e-3)*r^10.3 + 2.38762*r^3.3 + 1.77616e-12*r^25*Tr^-4.4"
        " + (10.4497*r - 18.2446*Tr)*r^0.7 + 15.9587*r^0.4",
    ),
    ("", "m-Xylene"): xylene(
        0.22115,
        616.89,
        2.665,
        "(0.320971*Tr^-0.3 - 0.26895)*r^6.8 - 0.0290018*r^3.3 + 1.72866e-10*r^22*Tr^-3.2"
        " + (14.7728*r - 18.9852*Tr)*r^0.6 + 17.1128*r^0.4",
    ),
    ("", "p-Xylene"): xylene(
        0.22005,
        616.168,
        2.69392,
        "(122.919*r^1.5 - 282.329*r^2 + 279.348*r^3 - 146.776*r^4 + 28.361*r^5 - 0.004585*r^11)"
        "/sqrt(Tr) + (15.337*r^1.5 - 0.0004382*r^11 + 0.00002307*r^15)/Tr",
    ),
    ("", "Methanol"): [
        "Ts = T/577.87",
        "r = rho/273",
        "polar = 0.10225*Ts^-0.97346 + 0.10657*exp(-0.34528*Ts) - 0.44557*exp(-2.58055*Ts)",
        f"Omega = {collision_integral('Ts')}*(1 + 0.4575^2/(1 + 0.95976e-3*0.4575^6)*polar)",
        "dilute = 2.66957e-8*sqrt(32.04216*T)/(0.3408^2*Omega)",
        "molecules = rho*602.214129/32.04216/1000",
        "filled = molecules*0.3408^3",
        f"gas = 1 + filled*{VOGEL_VIRIAL} + filled^2*1.86222085e-3*Ts^3*exp(9.990338/sqrt(Ts))",
        "tau = 512.6/T",
        f"sigma = 0.7193422*({polynomial(METHANOL_BY_T, 'tau')}"
        f" + {polynomial(METHANOL_BY_DENSITY, 'r')})",
        "b = 2.0943951024*molecules*sigma^3",
        "contact = (1 - b/8)/(1 - b/4)^3",
        "enskog = 1/contact + 0.8*b + 0.761*contact*b^2",
        "residual = dilute*(enskog + (gas - enskog)/(1 + exp(5*(r - 1))) - 1)",
    ],
    ("", "R23"): [
        "unit = 1e-6",
        "L = ln(T/243.91)",
        "Omega = exp"
        + polynomial([0.4425728, -0.5138403, 0.1547566, -0.02821844, 0.001578286], "L"),
        *r23(
            "1.25*0.021357*sqrt(70.014*T)/(0.4278^2*Omega)", 1.3163, 0.1832, 771.23, 32.174, 3.967
        ),
    ],
    ("", "HeavyWater-IAPWS-2020"): heavy_water(
        f"1e-6*{polynomial([0.889754, 61.22217, -44.8866, 111.5812, 3.547412], 'Tr')}"
        f"/{polynomial([0.79637, 2.38127, -0.33463, 2.669, 0.000211366], 'Tr')}",
        [
            [0.510953, 0.275847, -0.228148, 0.0661035, -0.00481265],
            [0, 0.762957, -0.321497, 0.0449393],
            [-0.558947, 0, 0, 1.46667, -1.54571, 0.55308, -0.0650201],
            [-2.71882, 1.76034, 0, 0, -0.0570938],
            [0.48099, 0.0819086],
            [2.40451, 0, -2.3025, 0.938984, -0.0753783],
            [-1.82432, 1.41775, 0, -0.108354],
        ],
    ),
}

CONDUCTIVITY: dict[tuple[str, str], Lines] = {
    ("dilute", "Ethane"): [
        "internal = (1.7104147 - 0.6936482*245/T)*(cvIdeal/276.5126 - 1.5)",
        "dilute = 276.505*mu0*(3.75 + internal)",
    ],
    ("critical", "R123"): [
        *reduced(456.831, 550),
        "critical = 0.486742e-2*exp(-100*(tau - 1)^4 - 7.08535*(delta - 1)^2)",
    ],
    ("", "R23"): [
        "unit = 1e-3",
        *r23("(0.05366*T - 2.537)", 0.94215, 0.14914, 2508.58, 68.345, 25),
    ],
    ("", "HeavyWater-IAPWS-2021"): heavy_water(
        f"1e-3*{polynomial([1, 3.3620798, -1.0191198, 2.8518117], 'Tr')}"
        f"/{polynomial([0.10779213, -0.034637234, 0.036603464, 0.0091018912], 'Tr')}",
        [
            [1.50933576, -0.65831078, 0.111174263, 0.140185152, -0.0656227722, 0.00785155213],
            [2.8414715, -2.9826577, 1.34357932, -0.599233641, 0.28116337, -0.0533292833],
            [4.86095723, -6.19784468, 2.20941867, 0.224691518, -0.322191265, 0.0596204654],
            [2.06156007, -3.48612456, 1.47962309, 0.625101458, -0.56123225, 0.0974446139],
            [-2.06105687, 0.416240028, 2.92524513, -2.81703583, 1.00551476, -0.127884416],
        ],
    ),
}

# IAPWS R18-21, in the keys of CoolProp's other enhancements.
# R0 is what the release's amplitude, 175.9870, comes to in the form of Olchowy and Sengers.
HEAVY_WATER_ENHANCEMENT = {"GAMMA": 0.06, "zeta0": 0.13e-9, "qD": 1 / 0.36e-9, "R0": 0.90899}
