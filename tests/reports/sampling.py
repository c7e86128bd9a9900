"""Random inputs for a sheet, picked from a large pool so that between them they take every branch."""

import operator
from functools import reduce

import numpy as np

from rcxl.core.expr import EVALUATE, Expr, Step

_ON_ARRAYS = {
    **{op: EVALUATE[op] for op in ("+", "-", "*", "neg", "<", "<=", ">", ">=", "=", "abs")},
    **{"/": np.divide, "^": np.power, "and": np.logical_and, "or": np.logical_or, "not": np.logical_not},
    **{"if": np.where, "sqrt": np.sqrt, "floor": np.floor, "sin": np.sin, "cos": np.cos, "acos": np.arccos},
    **{"tan": np.tan, "exp": np.exp, "log": np.log},
    "given": lambda x: operator.eq(x, x),
    "min": lambda *xs: reduce(np.minimum, xs),
    "max": lambda *xs: reduce(np.maximum, xs),
}


def _numbers(entry, edition, random, size):
    quantity = entry.quantity
    low, high = quantity.limits(edition)
    if quantity.integer:
        return np.clip(random.choice([0, 0, 1, 2, 2, 3, 4, 4, 5, 6, 8, 10, 12, 16], size), low, high).astype(float)
    anywhere = np.exp(
        random.uniform(np.log(low if low > 0 else min(high / 100, 0.5)), np.log(min(high, max(low * 100, 1e4))), size)
    )
    near = entry.held * np.exp(random.normal(0, 0.55, size)) if entry.held else anywhere
    values = np.where(random.random(size) < 0.8, near, anywhere)
    values *= np.where(random.random(size) < (low < 0) * (0.2 if entry.held else 0.5), -1, 1)
    figures = 10.0 ** (4 - np.floor(np.log10(abs(values))))
    values = np.clip(np.round(values * figures) / figures, low, high)
    return np.where((random.random(size) < 0.15) & quantity.plausible(0, edition), 0.0, values)


def _pool(form, random, size):
    """What each cell holds in every candidate. Some stray far from the example, and some do not."""
    boldness, pool = random.uniform(0.15, 1, size), {}
    for entry in form.entries:
        if entry.quantity:
            values, blank = _numbers(entry, form.edition, random, size), np.nan
        else:
            values, blank = random.choice(entry.options or list(form.sizes), size), ""
        values = np.where(random.random(size) < 0.25 * entry.optional, blank, values)
        pool[entry.step] = np.where(random.random(size) < boldness, values, blank if entry.held is None else entry.held)
    return pool


class _Graph:
    """A calculation's expressions, evaluated for the whole pool."""

    def __init__(self, made, pool):
        self.sizes, self.order = made.record.form.sizes, []
        scaled = (v * made.record.edition.scale(step.kind) if v.dtype == float else v for step, v in pool.items())
        self.values = dict(zip(map(id, pool), scaled, strict=True))

    def value(self, x):
        if not isinstance(x, Expr):
            return np.nan if x is None else x
        if id(x) not in self.values:
            self.values[id(x)] = self._evaluate(x)
            self.order.append(x)
        return self.values[id(x)]

    def _evaluate(self, x):
        if isinstance(x, Step):
            return x.value if x.formula is None else self.value(x.formula)
        if x.op == "lookup":
            names, index = np.unique(self.value(x.args[0]), return_inverse=True)
            return np.array([self.sizes[name][x.args[2] - 2] for name in names])[index]
        return _ON_ARRAYS[x.op](*map(self.value, x.args)) if x.op in _ON_ARRAYS else x.value

    def branches(self, roots, size):
        """For each side of a condition, and each argument of a least or greatest, the candidates that take it."""
        reach, taken = {}, []
        for x, when in roots:
            self.value(x)
            reach[id(x)] = reach.get(id(x), False) | np.broadcast_to(self.value(when), size)
        for x in reversed(self.order):
            here = reach.get(id(x))
            if here is None:
                continue
            args = (x.formula,) if isinstance(x, Step) else x.args
            masks = [here] * len(args)
            if x.op == "if":
                masks = [here, here & self.value(args[0]), here & np.logical_not(self.value(args[0]))]
                taken += masks[1:]
            elif x.op in ("min", "max"):
                taken += [here & (self.value(arg) == self.value(x)) for arg in args]
            elif isinstance(x, Step) and isinstance(x.value, bool):
                taken += [here & self.value(x), here & np.logical_not(self.value(x))]
            for arg, mask in zip(args, masks, strict=True):
                reach[id(arg)] = reach.get(id(arg), False) | mask
        return np.array(taken).reshape(-1, size)


def sample(made, count, size, seed):
    """`count` sound sets of inputs from a pool of `size`; how many branches it reaches; how many the sets miss."""
    random = np.random.default_rng(seed)
    pool = _pool(made.record.form, random, size)
    graph = _Graph(made, pool)
    roots = [(step, step.when) for step in made.record.steps]
    roots += [(x, line.check.made) for line in made.checks for x in (line.check.demand, line.check.capacity)]
    roots += [(step.formula, True) for table in made.figures for row in getattr(table, "rows", ()) for step in row]
    with np.errstate(all="ignore"):
        sound = np.ones(size, bool)
        for finding in made.record.said("error"):
            sound &= np.logical_not(graph.value(finding.when))
        branches = graph.branches(roots, size) & sound
    left = branches[branches.any(axis=1)]
    reached, chosen = len(left), []
    while len(left) and len(chosen) < count:
        chosen.append(int(left.sum(axis=0).argmax()))
        left = left[~left[:, chosen[-1]]]
    chosen += random.choice(np.flatnonzero(sound), count - len(chosen), replace=False).tolist()

    def held(value):
        return None if value != value or value == "" else value

    return [{step.symbol: held(v.item(i)) for step, v in pool.items()} for i in chosen], reached, len(left)
