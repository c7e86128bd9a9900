"""What each combination of loads asks of the soil and of a footing, and the worst of them."""

from typing import NamedTuple

from rcxl.core.aci.two_way import punching
from rcxl.core.calc import Calc
from rcxl.core.expr import Role
from rcxl.core.kinds import AREA_LOAD, FORCE, Kind
from rcxl.core.members.footing import loads
from rcxl.core.members.footing.loads import Action, Actions
from rcxl.core.members.footing.section import Footing
from rcxl.core.members.footing.soil import Reaction
from rcxl.core.ops import Num, any_of, divide, maximum, negate, where


class Effects(NamedTuple):
    """Of one combination. `values` has its demands by symbol."""

    action: Action
    stable: Num
    values: dict[str, Num]


def two_way_shear(
    calc: Calc, column: punching.Junction, soil: Reaction, Pu: Num, weight: Num, moments: tuple[Num, Num]
) -> tuple[Num, Num]:
    """The shear on the critical section; and the shear that, alone, would give its greatest stress."""
    section = punching.perimeter(calc, column)
    Vu = maximum(Pu - (soil.central() - weight) * section.b1 * section.b2, 0.0)
    Vu = calc.step("Vu_2way", Vu, "Load less the net pressure inside the section", FORCE, punching.SECTION)
    bent = (moments[0] is not None, moments[1] is not None)
    if not any(bent):
        return Vu, Vu
    form = punching.shape(calc, column, section, bent)
    vu = punching.stress(calc, section, form, Vu, moments)
    return Vu, calc.step("Vu_eq", vu * form.area, "Shear that alone gives that stress", FORCE)


def _react(
    calc: Calc, footing: Footing, action: Action, overburden: Num
) -> tuple[Reaction, Num, tuple[Num, Num], dict[str, Num]]:
    P, Mx, My = loads.at_base(calc, action, footing.h)
    N = calc.step("N", P + action.dead * overburden * footing.B * footing.L, "Load on the soil", FORCE)
    values = {"uplift": -P / action.dead}
    values |= {f"e_{name}": divide(M, N) for name, M in (("L", Mx), ("B", My)) if M is not None}
    return Reaction(calc, footing.B, footing.L, N, Mx, My), P, (Mx, My), values


def _service(calc: Calc, footing: Footing, action: Action, overburden: Num, surcharge: Num) -> Effects:
    soil, _, _, values = _react(calc, footing, action, overburden)
    values["q"] = calc.step("q", soil.greatest() + surcharge, "Greatest pressure", AREA_LOAD)
    values["lift"] = sum(6 * one.e / one.length for one in soil.along if one.e is not None)
    return Effects(action, soil.stable, values)


def _factored(calc: Calc, footing: Footing, action: Action, overburden: Num) -> Effects:
    soil, Pu, moments, values = _react(calc, footing, action, overburden)
    weight = calc.step("qu_self", action.dead * overburden, "Own weight and soil, factored", AREA_LOAD)
    values |= {"Pu": Pu, "pull": -Pu}
    for way, spread in zip(footing.ways, soil.along[-len(footing.ways) :], strict=True):
        values[f"Mu_{way.name}"] = soil.moment(spread, way.arm, weight)
        values[f"Vu_{way.name}"] = soil.shear(spread, way.beyond, weight)
        if spread.e is not None:
            values[f"Mtop_{way.name}"] = soil.hogging(spread, way.arm, weight)
    if not footing.wall:
        column = punching.Junction(footing.c1, footing.c2, footing.d)
        values["Vuv"], values["Vu_2way"] = two_way_shear(calc, column, soil, Pu, weight, moments)
    return Effects(action, soil.stable, values)


def unstable(effects: list[Effects]) -> Num:
    return any_of(one.action.acts & negate(one.stable) for one in effects)


def _sound(effects: list[Effects]) -> Num:
    return any_of(one.action.acts for one in effects) & negate(unstable(effects))


class Demands:
    """The effects of every combination on one footing."""

    def __init__(self, calc: Calc, footing: Footing, actions: Actions, overburden: Num, surcharge: Num) -> None:
        self.calc = calc
        self.service: list[Effects] = []
        self.factored: list[Effects] = []
        for number, action in enumerate(actions.service, 1):
            with calc.part(f"Soil pressure under {action.name}", f"_s{number}", when=action.acts):
                self.service.append(_service(calc, footing, action, overburden, surcharge))
        if actions.factored and not footing.wall:
            with calc.part("Critical section for two-way shear"):
                punching.perimeter(calc, punching.Junction(footing.c1, footing.c2, footing.d))
        for number, action in enumerate(actions.factored, 1):
            with calc.part(f"Demands under {action.name}", f"_u{number}", when=action.acts):
                self.factored.append(_factored(calc, footing, action, overburden))
        self.all = self.service + self.factored
        self.sized = _sound(self.service)
        """Where a soil pressure is known."""
        self.loaded = _sound(self.factored)
        """Where the footing's own demands are known."""

    def has(self, symbol: str) -> bool:
        return any(symbol in one.values for one in self.all)

    def greatest(self, symbol: str) -> Num:
        """The greatest value under any combination that acts; at least 0."""
        found = (one for one in self.all if symbol in one.values)
        return maximum(0.0, *(where(one.action.acts, one.values[symbol], 0.0) for one in found))

    def worst(self, symbol: str, description: str, kind: Kind, name: str = "") -> Num:
        with self.calc.part(role=Role.WORST):
            return self.calc.step(name or symbol, self.greatest(symbol), description, kind)
