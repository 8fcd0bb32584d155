"""A table of named columns: numbers with units and ranges, and text."""

import math
import re
import unicodedata
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from difflib import get_close_matches
from itertools import chain
from pathlib import Path

import numpy as np

from girderdesk.files.tables import Row, Table, heading, read_tables
from girderdesk.geometry.widths import Array
from girderdesk.model.errors import InputError, quoted
from girderdesk.model.quantities import find_unit, parse_quantity
from girderdesk.model.units import UNITS, Measure, System, Unit

_MOST_ROWS_OF_TITLE = 50
_MOST_COLUMNS = 500
_EMPTY = frozenset(("", "-", "–", "—", "n/a", "N/A", "NA"))
_SUMMARIES = ("total", "grand total", "sum", "average", "mean")
_DECORATION = str.maketrans("", "", "_'′’ ")
# In another case these are other quantities: a shear span, a strain, a section modulus, a stress.
_OTHER_MEANING = ("as", "av", "ac", "ec", "es", "ep", "S", "vi", "vu")


@dataclass(frozen=True)
class Column:
    measure: Measure
    least: float = -math.inf
    most: float = math.inf
    """The range, in inside units."""

    def bare_unit(self, system: System) -> Unit:
        """Kip, inch and ksi, as in JSON; or the SI unit that the window shows."""
        return UNITS[self.measure.inside] if system == "US" else self.measure.unit(system)

    def outside(self, values: Array | float) -> Array:
        # The slack lets a limit be typed in other units.
        low, high = self.least - 1e-6 * abs(self.least), self.most + 1e-6 * abs(self.most)
        return np.asarray((values < low) | (values > high))

    def refusal(self, value: float, unit: Unit) -> str:
        given, least, most = (f"{each / unit.size:.6g}" for each in (value, self.least, self.most))
        return " ".join(
            f"{given} {unit.name} is out of range; accepted: {least} to {most} {unit.name}".split()
        )


@dataclass(frozen=True)
class NamedTable:
    numbers: dict[str, Array]
    """Of the columns that are present, in inside units; NaN for an empty cell."""
    texts: dict[str, list[str]]
    notes: list[str]
    """What the user must be told: columns and sheets that were not read, and names in doubt."""
    source: Table
    rows: list[Row]
    places: dict[str, int]

    def __len__(self) -> int:
        return len(self.rows)

    def fault(self, index: int, name: str, cause: str) -> InputError:
        """Names the row of this index as the spreadsheet numbers it, and the column."""
        if name in self.places:
            return self.source.fault(self.rows[index], self.places[name], cause, name)
        return InputError.at((), f"row {self.rows[index].number}, column {name} (not in the table): {cause}")


def read_named_table(
    path: Path, numeric: Mapping[str, Column], text: Sequence[str] = ("id",), system: System = "US"
) -> NamedTable:
    """`system` gives the units of numbers that state none. Raises InputError."""
    try:
        return named_table(read_tables(path), numeric, text, system)
    except InputError as error:
        raise error.in_file(path) from None


def named_table(
    tables: Sequence[Table],
    numeric: Mapping[str, Column],
    text: Sequence[str] = ("id",),
    system: System = "US",
) -> NamedTable:
    """From the first of the tables that has a header naming two or more of the columns."""
    names = _Names(numeric, text)
    headed = [(table, top) for table in tables if (top := names.header_row(table)) is not None]
    if not headed:
        cause = f"has no header row among its first {_MOST_ROWS_OF_TITLE}"
        raise InputError.at((), f"{cause}; accepted columns: {', '.join(names.known)}")
    table, top = headed[0]
    header, rows = table.rows[top], table.rows[top + 1 :]
    places, spelled, notes = names.placed(table, header)
    notes += [f"Sheet {quoted(other.sheet)} is not read; only the first table is." for other, _ in headed[1:]]
    if rows and (stated := _units_row(rows[0], places, numeric)):
        spelled, rows = spelled | stated, rows[1:]
    # A header may be repeated on each page, and a row of dashes is a rule.
    rows = [row for row in rows if row.cells != header.cells and not _EMPTY.issuperset(row.cells)]
    if len(rows) > 1 and (label := next(filter(None, rows[-1].cells))).lower().rstrip(":s") in _SUMMARIES:
        notes.append(f"Row {rows.pop().number}, {quoted(label)}, is taken as a summary, and is not used.")
    if not rows:
        raise InputError.at((), "has a header, but no rows under it")
    _refuse_unheaded(table, header, rows)
    numbers = {}
    for name in (name for name in places if name in numeric):
        column = numeric[name]
        try:
            unit = find_unit(spelled[name], column.measure) if spelled[name] else column.bare_unit(system)
        except ValueError as error:
            raise table.fault(header, places[name], str(error), name) from None
        numbers[name] = _numbers(table, rows, places[name], name, column, unit)
    texts = {name: [row.cell(places[name]) for row in rows] for name in text if name in places}
    notes += table.doubts_on(chain(notes, *texts.values()))
    return NamedTable(numbers, texts, notes, table, rows, places)


class _Names:
    def __init__(self, numeric: Mapping[str, Column], text: Sequence[str]) -> None:
        self._numeric, self.known = numeric, [*text, *numeric]
        self._exact = {_plain(name): name for name in self.known}
        self._any_case = {_plain(name).lower(): name for name in self.known}

    def header_row(self, table: Table) -> int | None:
        top = table.rows[:_MOST_ROWS_OF_TITLE]
        counts = [len({self._read(cell)[0] for cell in row.cells[:_MOST_COLUMNS]} - {""}) for row in top]
        return counts.index(max(counts)) if max(counts, default=0) >= 2 else None

    def placed(self, table: Table, header: Row) -> tuple[dict[str, int], dict[str, str], list[str]]:
        """Each known column's place and the spelling of its unit, and notes on the others."""
        if any(header.cells[_MOST_COLUMNS:]):
            raise InputError.at((), f"has too many columns; accepted: up to {_MOST_COLUMNS}")
        read = [self._read(cell) for cell in header.cells[:_MOST_COLUMNS]]
        exact = {name for name, typed, _ in read if name and typed == _plain(name)}
        all_typed = "".join(typed for name, typed, _ in read if name)
        one_case = all_typed.islower() or all_typed.isupper()
        places: dict[str, int] = {}
        units, unknown = {}, []
        for place, (name, typed, unit) in enumerate(read):
            recased = typed != _plain(name)
            if not name or (recased and name in exact):
                unknown += [header.cell(place)] * bool(header.cell(place))
            elif recased and typed in _OTHER_MEANING and not one_case:
                cause = f'letter case matters here; write "{name}" if that is meant, or give another name'
                raise table.fault(header, place, cause, typed)
            elif name in places:
                raise table.fault(header, place, "this column appears twice", name)
            else:
                places[name], units[name] = place, "" if unit in _EMPTY else unit
        absent = [name for name in self.known if name not in places]
        return places, units, [_not_read(cell, absent) for cell in unknown]

    def _read(self, cell: str) -> tuple[str, str, str]:
        """The column's name, or ""; that name as it was typed; and the unit."""
        for measure in (None, *dict.fromkeys(column.measure for column in self._numeric.values())):
            split = heading(cell, measure)
            typed = _plain(split.name)
            if name := self._exact.get(typed) or self._any_case.get(typed.lower()):
                return name, typed, split.unit
        return "", "", ""


def _plain(name: str) -> str:
    return unicodedata.normalize("NFKC", name.translate(_DECORATION))


def _not_read(cell: str, absent: Collection[str]) -> str:
    near = get_close_matches(heading(cell).name, absent, n=1)
    hint = f' (did you mean "{near[0]}"?)' if near else ""
    return f"Column {quoted(cell)} is not known, and is not used{hint}."


def _units_row(row: Row, places: Mapping[str, int], numeric: Mapping[str, Column]) -> dict[str, str]:
    """The units, if this row holds units and no numbers."""
    cells = {name: row.cell(place).strip("()[] ") for name, place in places.items() if name in numeric}
    stated = {name: cell for name, cell in cells.items() if cell not in _EMPTY}
    return {} if any(re.match(r"[-+−.,]*\d", cell) for cell in stated.values()) else stated


def _refuse_unheaded(table: Table, header: Row, rows: Sequence[Row]) -> None:
    """A stray separator shifts every later cell into the wrong column."""
    width = max(place for place, cell in enumerate(header.cells, 1) if cell)
    for row in rows:
        if any(row.cells[width:]):
            place = next(place for place in range(width, len(row.cells)) if row.cells[place])
            raise table.fault(row, place, "this cell has no heading; is there a separator too many?")
        if table.delimiter == " " and len(row.cells) < width:
            raise table.fault(row, len(row.cells), "the row is short; write - for an empty cell")


def _numbers(table: Table, rows: Sequence[Row], place: int, name: str, column: Column, unit: Unit) -> Array:
    cells = [row.cells[place] if place < len(row.cells) else "" for row in rows]
    parsed = dict.fromkeys(cells, math.nan)
    for cell in parsed:
        try:
            parsed[cell] = math.nan if cell in _EMPTY else _quantity(table, cell, column, unit)
        except ValueError as error:
            raise table.fault(rows[cells.index(cell)], place, str(error), name) from None
    values = np.array([parsed[cell] for cell in cells])
    for index in np.flatnonzero(column.outside(values))[:1]:
        raise table.fault(rows[index], place, column.refusal(values[index], unit), name)
    return values


def _quantity(table: Table, cell: str, column: Column, unit: Unit) -> float:
    try:
        return table.parse(cell) * unit.size
    except ValueError:
        if re.search(r"[^\W\d_eE]|[\"°″′]|'$", cell):
            with suppress(ValueError):
                return parse_quantity(cell, column.measure, "US")
        raise
