"""CoolProp's transport correlations as formulas in T [K] and rho [kg/m3], in SI units.

Each function returns lines `name = expression`. A part is the line that has its name.
"""

import re
from typing import Any

from naming import Json

Lines = list[str]
AVOGADRO = 6.02214129e23


def power(base: str, exponent: float) -> str:
    return "" if exponent == 0 else f"*{base}" if exponent == 1 else f"*{base}^{exponent:.12g}"


def series(factors: Any, *variables: tuple[str, Any]) -> str:
    """The sum of each factor times its powers of the variables."""
    terms = [
        f"{factor:.12g}" + "".join(power(base, exponents[i]) for base, exponents in variables)
        for i, factor in enumerate(factors)
        if factor
    ]
    return "(" + (" + ".join(terms) or "0").replace("+ -", "- ") + ")"


def polynomial(factors: Any, base: str) -> str:
    return series(factors, (base, range(len(factors))))


def from_expression(part: str, block: Json, molar_mass: float) -> Lines:
    """Writes out the sums and constants of a formula that CoolProp holds as text."""
    arrays, text = block.get("arrays", {}), block["formula"]
    while found := re.search(r"sum\((\w): ", text):
        end, depth = found.end(), 1
        while depth:
            depth += {"(": 1, ")": -1}.get(text[end], 0)
            end += 1
        index, body = found[1], text[found.end() : end - 1]
        terms = []
        for i in range(len(arrays[re.findall(rf"(\w+)\[{index}\]", body)[0]])):
            term = body
            for name, values in arrays.items():
                if i < len(values):
                    term = re.sub(rf"\b{name}\[{index}\]", f"{values[i]:.12g}", term)
            terms.append(re.sub(rf"\b{index}\b", str(i), term))
        text = f"{text[: found.start()]}({' + '.join(terms)}){text[end:]}"
    names = {name: f"{value:.12g}" for name, value in block.get("constants", {}).items()}
    names = {"Dmass": "rho", "Dmolar": f"(rho/{molar_mass})"} | names
    *lines, last = re.sub(r"[A-Za-z_]\w*", lambda m: names.get(m[0], m[0]), text).split("\n")
    lines = [line.removeprefix("let ") for line in lines] + [f"{part} = {last}"]
    return [line.replace("+ -", "- ") for line in lines]


def collision_integral(reduced: str) -> str:
    """Neufeld, Janzen and Aziz (1972), without the sine."""
    return (
        f"(1.16145*{reduced}^-0.14874 + 0.52487*exp(-0.7732*{reduced})"
        f" + 2.16178*exp(-2.43787*{reduced}))"
    )


def kinetic_theory(name: str, model: Json, molar_mass: float) -> Lines:
    scale = 26.692e-9 * (1e3 * molar_mass) ** 0.5 / (1e9 * model["sigma_eta"]) ** 2
    return [
        f"Ts = T/{model['epsilon_over_k']:.12g}",
        f"{name} = {scale:.12g}*sqrt(T)/{collision_integral('Ts')}",
    ]


def dilute_viscosity(model: Json, molar_mass: float) -> Lines:
    block = model["dilute"]
    match block["type"]:
        case "kinetic_theory":
            return kinetic_theory("dilute", model, molar_mass)
        case "collision_integral":
            root_mass = (1e3 * block["molar_mass"]) ** 0.5
            scale = block["C"] * root_mass / (1e9 * model["sigma_eta"]) ** 2
            return [
                f"L = ln(T/{model['epsilon_over_k']})",
                f"dilute = {scale:.12g}*sqrt(T)*exp(-{series(block['a'], ('L', block['t']))})",
            ]
        case "powers_of_T" | "powers_of_Tr":
            reduced = f"Tr = T/{block.get('T_reducing', 1)}"
            return [reduced, f"dilute = {series(block['a'], ('Tr', block['t']))}"]
        case "collision_integral_powers_of_Tstar":
            return [
                f"Ts = T/{block['T_reducing']}",
                f"dilute = {block['C']}*sqrt(T)/{series(block['a'], ('Ts', block['t']))}",
            ]
    raise ValueError(block["type"])


def initial_density(model: Json, molar_mass: float) -> Lines:
    block = model["initial_density"]
    if block["type"] == "Rainwater-Friend":
        volume = AVOGADRO * model["sigma_eta"] ** 3 / molar_mass
        return [
            f"Ts = T/{model['epsilon_over_k']}",
            f"initialDensity = dilute*{volume:.12g}*rho*{series(block['b'], ('Ts', block['t']))}",
        ]
    return [
        *reduced(block["T_reducing"], block["rhomolar_reducing"] * molar_mass),
        f"initialDensity = {series(block['n'], ('delta', block['d']), ('tau', block['t']))}",
    ]


def reduced(temperature: float, density: float) -> Lines:
    return [f"tau = {temperature}/T", f"delta = rho/{density:.12g}"]


def free_volume(block: Json, molar_mass: float) -> Lines:
    """Batschinski and Hildebrand's term, beside a series."""
    terms = [
        series([a], ("delta", [d]), ("tau", [t])) + (f"*exp({g}{power('delta', n)})" if g else "")
        for a, d, t, g, n in zip(*(block[k] for k in ("a", "d1", "t1", "gamma", "l")), strict=True)
        if a
    ]
    lines = reduced(block["T_reduce"], block["rhomolar_reduce"] * molar_mass)
    if any(block["f"]):
        packed = (series(block[a], ("tau", block[t])) for a, t in ("gh", "pq"))
        lines.append("packed = {}/{}".format(*packed))
        factor = series(block["f"], ("delta", block["d2"]), ("tau", block["t2"]))
        terms.append(f"{factor}*(1/(packed - delta) - 1/packed)")
    return [*lines, "residual = " + " + ".join(terms)]


def friction_theory(block: Json, gas_constant: float) -> Lines:
    """Quinones-Cisneros and Deiters (2006), with pressures in bar."""
    lines = [
        f"tau = {block['T_reduce']}/T",
        f"psi1 = exp(tau) - {block['c1']}",
        f"psi2 = exp(tau^2) - {block['c2']}",
        f"ideal = {1e-5 * gas_constant:.12g}*rho*T",
        "repulsive = ideal*(1 + alpha_d - alpha_dt)",
        "attractive = ideal*alpha_dt",
    ]
    pressures = {"i": "ideal", "a": "attractive", "r": "(repulsive - ideal)"}
    pressures |= {"ii": "ideal^2", "aa": "attractive^2", "aaa": "attractive^3"}
    pressures |= {"rr": "repulsive^2", "drdr": "(repulsive - ideal)^2", "rrr": "repulsive^3"}
    terms = [
        series(block[f"A{key}"], ("psi1", [0, 1, 0]), ("psi2", [0, 0, 1]))
        + power("tau", block.get(f"N{key.replace('d', '')}", 1))
        + f"*{pressure}"
        for key, pressure in pressures.items()
        if any(block.get(f"A{key}", []))
    ]
    return [*lines, "residual = " + " + ".join(terms)]


def entropy_scaling(model: Json, gas_constant: float) -> Lines:
    """Bell and Laesecke (2016), after a dilute part."""
    return [
        f"x = {gas_constant / model['rhosr_critical']:.12g}*rho*(alpha_t - alpha)",
        "liquid = 1/(1 + exp(100*(2 - x)))",
        f"ofLiquid = {polynomial(model['c_liq'], 'x')}",
        f"ofVapour = {polynomial(model['c_vap'], 'x')}",
        f"residual = dilute*{model['C']}*(exp(liquid*ofLiquid + (1 - liquid)*ofVapour) - 1)",
    ]


def dilute_conductivity(block: Json) -> Lines:
    above, below = (series(block[a], ("Tr", block[t])) for a, t in ("An", "Bm"))
    return [f"Tr = T/{block['T_reducing']}", f"dilute = {above}/{below}"]


def residual_conductivity(block: Json) -> Lines:
    return [
        *reduced(block["T_reducing"], block["rhomass_reducing"]),
        f"residual = {series(block['B'], ('tau', block['t']), ('delta', block['d']))}",
    ]
