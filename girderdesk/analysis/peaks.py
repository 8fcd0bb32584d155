"""Peaks of a check's ratio that fall between stations, as where one limit takes over from another."""

from collections.abc import Sequence

import numpy as np

from girderdesk.analysis.results import Check
from girderdesk.geometry.widths import Array

_CLOSE_TO_FAILING = 0.9
_FAILS_PLAINLY = 1.2
_WORTH_FINDING = 1.002
_SHORTEST_GAP = 1e-3
_LEAST_STEP = 0.45
_PARTS = np.arange(1, 8) / 8


def missed_peaks(x: Array, checks: Sequence[Check]) -> list[float]:
    """More stations wherever a ratio near 1 may be higher between the present ones."""
    close = [check for check in checks if check.ratio < _FAILS_PLAINLY and not check.smooth]
    if not close:
        return []
    ratios, gaps = np.array([check.ratios for check in close]), x[1:] - x[:-1]
    # A step, as where a check starts to apply, has no slope to carry on.
    steps = ratios[:, 1:] - ratios[:, :-1]
    sloping = np.abs(steps) < _LEAST_STEP * np.maximum(ratios[:, 1:], ratios[:, :-1])
    slopes = np.where(sloping & (gaps > _SHORTEST_GAP), steps / gaps, 0.0)
    rising, falling = slopes[:, :-1], -slopes[:, 1:]
    # At most, the slope on one side of a highest station carries on across the gap on its other side.
    bounds = ratios[:, 1:-1] + np.maximum(rising * gaps[1:], falling * gaps[:-1])
    to_beat = np.maximum(_WORTH_FINDING * ratios.max(axis=1, keepdims=True), _CLOSE_TO_FAILING)
    before_peaks = np.flatnonzero(((rising > 0) & (falling > 0) & (bounds > to_beat)).any(axis=0))
    return [
        float(place) for gap in {*before_peaks, *(before_peaks + 1)} for place in x[gap] + _PARTS * gaps[gap]
    ]
