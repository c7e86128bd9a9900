from math import sqrt

import pytest

from rcxl import InputError
from rcxl.functions import RC_LD

BASIC = 60000 / sqrt(4000)  # fy/√f'c


@pytest.mark.parametrize(
    ("bar", "more", "ld"),
    [
        (8, {"cover": 1.5, "spacing": 3}, 0.075 * BASIC / 1.5),
        (8, {"cover": 1.5, "spacing": 3, "Ktr": 0.5}, 0.075 * BASIC / 2),
        (6, {"cover": 3, "spacing": 12}, 0.075 * BASIC * 0.8 * 0.75 / 2.5),
        (8, {"cover": 3, "spacing": 12, "coating": "epoxy"}, 0.075 * BASIC * 1.2 / 2.5),
        (8, {"coating": "zinc"}, BASIC / 20),
        (8, {"lam": 0.85}, BASIC / 20 / 0.75),
        (8, {"lam": 0.85, "code": "318-05"}, BASIC / 20 * 1.3),
        (8, {"excess": 0.5}, BASIC / 40),
        (8, {"excess": 0.1}, 12),
    ],
)
def test_factors(bar, more, ld):
    assert RC_LD(bar, 4000, 60000, **more) == pytest.approx(ld)


def test_the_grade_factor_is_new_in_318_19():
    assert RC_LD(8, 4000, 100000) == pytest.approx(1.3 * 100000 / sqrt(4000) / 20)
    assert RC_LD(8, 4000, 80000, "318-14") == pytest.approx(80000 / sqrt(4000) / 20)


def test_grade_420_is_grade_60():
    assert RC_LD(8, 4000, "420 MPa") == pytest.approx(60915.85 / sqrt(4000) / 20)


def test_a_bare_metric_bar_is_its_diameter():
    assert RC_LD(25, 25, 420, "318M-19") == pytest.approx(420 * 25 / (1.7 * 5))


@pytest.mark.parametrize("alone", ["cover", "spacing"])
def test_cover_and_spacing_go_together(alone):
    with pytest.raises(InputError, match="go together"):
        RC_LD(8, 4000, 60000, **{alone: 3})
