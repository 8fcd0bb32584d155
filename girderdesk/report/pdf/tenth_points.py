"""Tables at the tenth points, the critical sections and the chosen stations."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from girderdesk.analysis.ratios import ROUNDING
from girderdesk.analysis.results import Check, Results
from girderdesk.analysis.senses import HOGGING, SAGGING
from girderdesk.report.pdf.flow import Piece, Setter
from girderdesk.report.pdf.grid import Cell, grid
from girderdesk.report.readout import Ratio, ratio_text
from girderdesk.report.sheet.wrapping import filled
from girderdesk.report.station_tables import named_stations

# A column that this girder has no values for is left out.
_TABLES = {
    "Moments": ("M_DC", "M_DW", "M_live_max", "Mu", "M_required", "Mn", "phi_f", "phi_Mn"),
    "Shears": ("V_DC", "V_DW", "V_live_max", "V_live_min", "Vu", "Vu_design", "phi_Vn"),
    "Shear resistance": ("tension_side", "dv", "bv", "eps_s", "beta", "theta", "Vc", "Vs", "Vp", "Vn"),
    "Stirrups and longitudinal steel": ("s", "s_max", "Av_s", "Av_s_least", "T_required", "T_provided"),
    "Prestress and fibre stresses": (
        "loss_total",
        "fpe",
        "f_top_release",
        "f_bottom_release",
        "f_top_service1",
        "f_bottom_service3",
    ),
}
_MOMENTS_IN_BOTH_SENSES = {
    "Moments": ("M_DC", "M_DW", "M_live_max", "M_live_min", "Mu_max", "Mu_min"),
    "Flexure, sagging (⁺) and hogging (⁻)": tuple(
        key + sense.suffix for sense in (SAGGING, HOGGING) for key in ("Mu", "M_required", "phi_f", "phi_Mn")
    ),
}
_MARKUP = {"Vu_design": "V_u,design"}
_CHECKS_ACROSS = 8


def tenth_points(results: Results, setter: Setter) -> Iterator[Piece]:
    named, spans = named_stations(results), results.girder.spans
    span_of = results.girder.beam.locate(results.stations["x"])[0]
    yield setter.chapter("Tables at tenth points", new_page=True)
    for index, span in enumerate(spans):
        stations = {station: name for station, name in named.items() if span_of[station] == index}
        yield from _of_span(results, setter, stations, f"Span {span.number}: " if len(spans) > 1 else "")


def _of_span(results: Results, setter: Setter, stations: dict[int, str], span: str) -> Iterator[Piece]:
    # A check of one place, such as a girder's end, would be a column of dashes.
    checks = [check for check in results.checks if check.applies[list(stations)].any()]
    across = math.ceil(len(checks) / math.ceil(len(checks) / _CHECKS_ACROSS))
    for first in range(0, len(checks), across):
        yield setter.heading(f"{span}Ratios of demand to capacity")
        yield from _ratios(results, setter, stations, checks[first : first + across])
    tables = _TABLES
    if results.project.can_hog:
        tables = _MOMENTS_IN_BOTH_SENSES | {
            title: keys for title, keys in tables.items() if title != "Moments"
        }
    for title, wanted in tables.items():
        if keys := [key for key in wanted if np.isfinite(results.stations.get(key, np.nan)).any()]:
            yield setter.heading(span + title)
            yield from _values(results, setter, stations, ["x", *keys])


def _values(results: Results, setter: Setter, stations: dict[int, str], keys: list[str]) -> Iterator[Piece]:
    system, symbols = results.project.units, [results.ledger.entries[key].symbol for key in keys]
    rows = [[name, *(_number(results, key, station) for key in keys)] for station, name in stations.items()]
    labels = [(_MARKUP.get(each.key, each.markup), each.measure.label(system)) for each in symbols]
    header = ["", *(f"{markup} ({unit})" if unit else markup for markup, unit in labels)]
    *body, last = grid(setter, [1] * len(header), header, rows, right=range(1, len(header)), whole=True)
    yield from (*body, replace(last, keeps_with_next=True))
    meanings = [f"{markup}: {each.name}." for (markup, _), each in zip(labels, symbols, strict=True)]
    words = [setter.quiet.markup(f"{word} ", italic=False) for word in " ".join(meanings[1:]).split()]
    legend = filled(words, setter.width, setter.quiet.em)
    yield Piece(legend, legend.descent + 0.6 * setter.type.em)


def _number(results: Results, key: str, station: int) -> str:
    measure = results.ledger.entries[key].symbol.measure
    return measure.number(results.stations[key][station], results.project.units).replace("-", "−")


def _ratios(
    results: Results, setter: Setter, stations: dict[int, str], checks: Sequence[Check]
) -> Iterator[Piece]:
    def cell(check: Check, station: int) -> Cell:
        ratio = check.ratios[station]
        if not check.applies[station]:
            return Cell("–")
        passes = ratio <= 1 + ROUNDING
        return Cell(
            ratio_text(Ratio(ratio, passes), 3), None if passes else setter.type.theme.fail, not passes
        )

    header = [Cell(""), *(Cell(check.name) for check in checks)]
    rows: list[list[str | Cell]] = [
        [name, *(cell(check, station) for check in checks)] for station, name in stations.items()
    ]
    shares = [0.7, *[1] * len(checks)]
    yield from grid(setter, shares, header, rows, right=range(1, len(header)), whole=True)
    note = (
        "– The check does not apply here. The greatest ratio may lie between these stations: see the summary."
    )
    yield setter.text(note, setter.quiet)
