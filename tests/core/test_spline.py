import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.interpolate import CubicSpline

from keelmark.core.spline import Spline


@given(st.integers(0, 10_000), st.integers(3, 20))
def test_it_agrees_with_scipy(seed, count):
    random = np.random.default_rng(seed)
    x, y = np.cumsum(random.uniform(0.03, 0.2, count)), random.uniform(-1, 1, count)
    ours, theirs = Spline.through(x, y), CubicSpline(x, y, extrapolate=False)
    start, end = sorted(random.uniform(x[0], x[-1], 2))
    dense = np.linspace(start, end, 20_001)

    assert ours(start) == pytest.approx(theirs(start), abs=1e-9)
    assert ours.integral(start, end) == pytest.approx(theirs.integrate(start, end), abs=1e-9)
    assert ours.peak(start, end)[1] == pytest.approx(theirs(dense).max(), abs=1e-4)
    roots = [root for root in theirs.solve(0.1) if start < root < end]
    assert [at for at, _ in ours.crossings(0.1, start, end)] == pytest.approx(roots, abs=1e-7)
    above = np.trapezoid(np.maximum(theirs(dense) - 0.1, 0), dense)
    assert ours.area_above(0.1, start, end) == pytest.approx(above, abs=1e-5)
