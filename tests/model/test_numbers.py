from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from interval_cpm import Interval, ProjectError
from interval_cpm._model import decimal_text, exact, exact_alpha, exact_text


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        (0.1, Fraction(1, 10)),
        (0.1 + 0.2, Fraction(3, 10)),
        (3.1666666666666665, Fraction(19, 6)),
        ("3.16666666666667", Fraction(19, 6)),
        ("3.17", Fraction(317, 100)),
        ("0.333333", Fraction(333333, 10**6)),
        (3.141592653589793, Fraction("3.141592653589793")),
        ("123456789012.345", Fraction("123456789012.345")),
        (Decimal("2.50"), Fraction(5, 2)),
        (np.float32(0.1), Fraction(1, 10)),
        (np.int64(7), 7),
        (Fraction(8, 2), 4),
        (" 1e3 ", 1000),
        ("0e999999999", 0),
        (2**70 + 1, 2**70 + 1),
    ],
)
def test_numbers_are_read_as_they_were_meant(value, expected):
    assert exact(value) == expected
    assert type(exact(value)) is type(expected)


@pytest.mark.parametrize(
    "value",
    [float("nan"), float("inf"), "1e999999999", "1e-999999999", "9" * 5000, "1/0", "2_5", "", "two", None, True, 1j],
    ids=lambda value: repr(value)[:12],
)
def test_what_is_no_finite_number_is_refused(value):
    with pytest.raises(ProjectError, match=r"number|out of range"):
        exact(value)


def test_an_integer_too_long_to_print_is_refused():
    with pytest.raises(ProjectError, match="out of range"):
        exact(10**5000)


@settings(derandomize=True, database=None)
@given(st.fractions(-(10**20), 10**20, max_denominator=10**20) | st.decimals(0, 10**9, places=7).map(Fraction))
def test_exact_text_reads_back(value):
    assert exact(exact_text(value)) == value


@settings(derandomize=True, database=None)
@given(st.fractions(0, 1000, max_denominator=1000))
def test_a_float_gives_back_the_simple_fraction_it_came_from(value):
    assert exact(float(value)) == value


def test_decimals_are_rounded_for_display_but_never_to_zero():
    assert repr(Interval(Fraction(-1, 3), Fraction(199999, 100000))) == "[-0.3333, 2]"
    assert decimal_text(Fraction(1, 10**6)) == "1e-06"


@pytest.mark.parametrize("alpha", [-0.1, 1.5, "half", None, float("nan")])
def test_alpha_is_checked(alpha):
    with pytest.raises(ProjectError, match="from 0"):
        exact_alpha(alpha)
