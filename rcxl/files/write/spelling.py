"""Turn a column of values into pieces of text, spelling each distinct value once."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from numbers import Integral, Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

Values = Sequence[Any] | NDArray[Any]


def common_length(columns: Iterable[Values]) -> int:
    """The number of rows of a table."""
    lengths = {len(values) for values in columns}
    if len(lengths) > 1:
        raise ValueError(f"the columns differ in length: {sorted(lengths)}")
    return max(lengths, default=0)


@dataclass(frozen=True)
class Spelling:
    """How a file format writes each kind of value. None, "", NaN and infinities are blank."""

    blank: str
    false_true: tuple[str, str]
    text: Callable[[str], str]
    around_number: tuple[str, str] = ("", "")

    def one(self, value: object) -> str:
        """The piece for one value; anything that is no number or truth value is text."""
        if isinstance(value, bool | np.bool_):
            return self.false_true[bool(value)]
        if isinstance(value, float | int | Real):
            number = int(value) if isinstance(value, Integral) else float(value) + 0.0
            return repr(number).join(self.around_number) if math.isfinite(number) else self.blank
        text = "" if value is None else str(value)
        return self.text(text) if text else self.blank

    def column(self, values: Values) -> list[str]:
        """The pieces for many values."""
        if isinstance(values, np.ndarray) and values.dtype.kind in "fiu":
            return self._numbers(values)
        items = values.tolist() if isinstance(values, np.ndarray) else values
        kinds = set(map(type, items)) - {type(None)}
        if kinds <= {float, np.float64}:
            return self._numbers(np.array(items, dtype=float))
        # 1, 1.0 and True are one key in a dict, so each type of number needs its own.
        if len(kinds - {str}) > 1:
            return list(map(self.one, items))
        known = {value: self.one(value) for value in set(items)}
        return list(map(known.__getitem__, items))

    def _numbers(self, values: NDArray[Any]) -> list[str]:
        if values.dtype.kind == "f":
            # Adding zero turns -0.0 into 0.0.
            values = np.ma.filled(values, np.nan) + 0.0
        distinct, positions = np.unique(values, return_inverse=True)
        before, after = self.around_number
        pieces = np.array([f"{before}{number!r}{after}" for number in distinct.tolist()], dtype=object)
        pieces[~np.isfinite(distinct)] = self.blank
        return pieces[positions].tolist()
