"""From a frame program's table, and the choices of how to read it, to an envelope."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from girderdesk.files.envelope_layout import MEASURES, MOST_ROWS, Layout, find_layouts
from girderdesk.files.tables import Row, read_tables, table_of_text
from girderdesk.geometry.widths import Array
from girderdesk.model.editing import edited
from girderdesk.model.envelope import LARGEST, MOST_POINTS, Envelope
from girderdesk.model.errors import InputError, quoted
from girderdesk.model.fields import Reading
from girderdesk.model.project import Project
from girderdesk.model.units import System

ROLES = ("station", "greatest shear", "least shear", "greatest moment", "least moment")
KINDS = ("station", "shear", "shear", "moment", "moment")
ALL_CASES = "all"
_MOST_MEGABYTES = 10
_BY_POSITION = {3: (0, 1, 1, 2, 2), 5: (0, 1, 2, 3, 4)}


@dataclass(frozen=True)
class Choices:
    columns: tuple[int | None, ...]
    """For each of ROLES. One column may serve both bounds."""
    units: dict[str, str]
    """By kind; empty where the user must choose."""
    case: str = ""
    flip_shear: bool = False
    flip_moment: bool = False


def read_layouts(path: Path) -> list[Layout]:
    tables = read_tables(path, _MOST_MEGABYTES, MOST_ROWS)
    try:
        return find_layouts(tables)
    except InputError as error:
        raise error.in_file(path) from None


def pasted_layouts(text: str) -> list[Layout]:
    if len(text) > _MOST_MEGABYTES * 1e6:
        raise InputError.at((), f"is too long; accepted: up to {_MOST_MEGABYTES} MB")
    return find_layouts([table_of_text(text, MOST_ROWS)])


def guessed(layout: Layout, system: System) -> Choices:
    columns: tuple[int | None, ...] = (
        next(iter(layout.columns_for("station")), None),
        *_bounds(layout, "shear"),
        *_bounds(layout, "moment"),
    )
    if not any(layout.names):
        columns = _BY_POSITION.get(len(layout.names), columns)
    strength = [case for case in layout.cases if re.match(r"(?i)str(ength)?[ _-]*(i|1)?$", case)]
    likely = layout.cases if len(layout.cases) == 1 else strength
    return Choices(columns, units_for(layout, columns, system), likely[0] if len(likely) == 1 else "")


def _bounds(layout: Layout, kind: str) -> tuple[int | None, int | None]:
    found = layout.columns_for(kind)
    most, least = (next((c for c in found if layout.bound(c) == bound), None) for bound in ("max", "min"))
    if most is not None and least is not None:
        return most, least
    return (found[0], found[0]) if found else (None, None)


def units_for(layout: Layout, columns: tuple[int | None, ...], system: System) -> dict[str, str]:
    """Those stated, or else those that the project shows."""
    units = {}
    for kind, measure in MEASURES.items():
        stated = _stated(layout, columns, kind) or {measure.unit(system).name}
        units[kind] = stated.pop() if len(stated) == 1 else ""
    return units


def _stated(layout: Layout, columns: tuple[int | None, ...], kind: str) -> set[str]:
    own = (c for c, each in zip(columns, KINDS, strict=True) if each == kind and c is not None)
    return {unit for column in own if (unit := layout.unit(column, kind)) is not None}


def notes_on(layout: Layout, choices: Choices) -> Iterator[str]:
    """What was assumed or left out."""
    yield from layout.table.doubts_on([*layout.names, *layout.cases])
    for kind, unit in choices.units.items():
        if not _stated(layout, choices.columns, kind):
            yield f"The table states no {kind} unit; {unit} is taken."
    for most in (1, 3):
        column = choices.columns[most]
        if column is not None and column == choices.columns[most + 1] and layout.bound(column):
            name = quoted(layout.names[column])
            yield f"{name} is taken as both the greatest and the least {KINDS[most]}; is a column missing?"
    others = [c for kind in MEASURES for c in layout.columns_for(kind) if c not in choices.columns]
    if others:
        yield f"Columns not used: {', '.join(layout.names[c] for c in sorted(others))}."
    if len(layout.cases) > 1 and choices.case:
        which = "all are enveloped" if choices.case == ALL_CASES else f"only {quoted(choices.case)} is read"
        yield f"Of {len(layout.cases)} load cases, {which}."


def with_envelope(project: Project, envelope: Envelope | None) -> Project:
    """Raises InputError if it does not fit the spans."""
    return edited(project, {("loads", "envelope"): envelope})


def envelope_of(layout: Layout, choices: Choices, source: str) -> Envelope:
    """Raises InputError."""
    columns = _checked(layout, choices)
    series: dict[tuple[str, str], list[tuple[Row, list[float]]]] = {}
    station = None
    for row, label in zip(layout.rows, layout.labels, strict=True):
        # A Min row may leave its station to the Max row above.
        if row.cell(columns[0]) or not label[1] or station is None:
            station = row
        if len(layout.cases) == 1 or choices.case in (ALL_CASES, label[0]):
            sources = zip((station, row, row, row, row), columns, ROLES, strict=True)
            series.setdefault(label, []).append((row, [_number(layout, *each) for each in sources]))
    first, *others = (_along_the_line(layout, columns, each) for each in series.values())
    if any(other.shape != first.shape or not np.allclose(other[:, 0], first[:, 0]) for other in others):
        raise InputError.at((), "its Max and Min rows, or its load cases, are not at the same stations")
    stack = np.array([first, *others])
    shears = stack[..., 1:3] * (-1 if choices.flip_shear else 1)
    moments = stack[..., 3:] * (-1 if choices.flip_moment else 1)
    bounds = [bound(each, axis=(0, 2)) for each in (shears, moments) for bound in (np.max, np.min)]
    rows = np.column_stack([first[:, 0], *bounds])
    if not 2 <= len(rows) <= MOST_POINTS:
        raise InputError.at((), f"has {len(rows)} stations; accepted: 2 to {MOST_POINTS}")
    units = {f"{kind}_unit": unit for kind, unit in choices.units.items()}
    name = source.encode(errors="replace").decode()[:200]
    return Envelope.read({"source": name, **units, "rows": rows.tolist()}, Reading())


def _number(layout: Layout, row: Row, column: int, role: str) -> float:
    value = layout.table.number(row, column, role)
    if abs(value) > LARGEST:
        cause = f"{quoted(row.cell(column))} is too large; accepted: within ±{LARGEST:g}"
        raise layout.table.fault(row, column, cause, role)
    return value


def _checked(layout: Layout, choices: Choices) -> list[int]:
    columns = [column for column in choices.columns if column is not None]
    if None in choices.columns:
        raise InputError.at(
            (), f"no column is known to hold the {ROLES[choices.columns.index(None)]}; choose one"
        )
    if len(set(zip(columns, KINDS, strict=True))) > len(set(columns)):
        raise InputError.at((), "station, shear and moment each need a column of their own")
    for kind, unit in choices.units.items():
        if len(_stated(layout, choices.columns, kind)) > 1:
            raise InputError.at((), f"the two {kind} columns state different units")
        if not unit:
            spelled = quoted(layout.spelled_units[columns[KINDS.index(kind)]])
            raise InputError.at(
                (), f"{spelled} is not a known {kind} unit; convert the column, or choose its unit"
            )
    if len(layout.cases) > 1 and (not choices.case or choices.case not in (ALL_CASES, *layout.cases)):
        cases = ", ".join(map(quoted, layout.cases[:12]))
        raise InputError.at((), f'choose a load case; accepted: {cases}, or "{ALL_CASES}"')
    if layout.table.delimiter in (" ", ","):
        _refuse_shifted(layout)
    return columns


def _refuse_shifted(layout: Layout) -> None:
    """A stray or missing separator moves every later cell into the wrong column."""
    named = max(
        (place for place, name in enumerate(layout.names, 1) if name), default=len(layout.rows[0].cells)
    )
    for row in layout.rows:
        if any(row.cells[named:]):
            raise layout.table.fault(row, named, "this cell has no heading; is there a separator too many?")
        if layout.table.delimiter == " " and len(row.cells) < named:
            raise layout.table.fault(row, len(row.cells), "the row is shorter than the headings")


def _along_the_line(layout: Layout, columns: list[int], series: list[tuple[Row, list[float]]]) -> Array:
    """Stations that start again at 0 go on from the end of the span or element before."""
    values = np.array([numbers for _, numbers in series])
    for most in (1, 3):
        excess = values[:, most + 1] - values[:, most]
        if excess.max() > 1e-4 * np.abs(values[:, most : most + 2]).max() > 0 > excess.min():
            cause = "is above the greatest; give each force with its sign"
            raise layout.table.fault(series[excess.argmax()][0], columns[most + 1], cause, ROLES[most + 1])
    x = values[:, 0].copy()
    if (np.diff(x) <= 0).all():
        return values[::-1]
    for index in np.flatnonzero(np.diff(x) < 0) + 1:
        if x[index] != 0:
            cause = (
                f"the station falls from {x[index - 1]:g} to {x[index]:g}; it must rise, or start again at 0"
            )
            raise layout.table.fault(series[index][0], columns[0], cause)
        values[index:, 0] += x[index - 1]
    values[:, 0] = values[:, 0].round(9)
    return values
