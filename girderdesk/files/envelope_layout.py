"""Where a frame program's table keeps its stations, shears and moments, and in which units."""

import re
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from girderdesk.files.tables import Row, Table, heading
from girderdesk.model.envelope import MOMENT_SIZES
from girderdesk.model.errors import InputError
from girderdesk.model.quantities import find_unit
from girderdesk.model.units import FORCE, MOMENT, SPAN

MOST_ROWS = 50_000
MOST_COLUMNS = 100
MEASURES = {"station": SPAN, "shear": FORCE, "moment": MOMENT}
_MOST_ROWS_OF_TITLE = 60
_NAMES = {
    "station": r"x|sta|station|dist\w*|loc|location|position|pos|chainage",
    "shear": r"v[uyz23]?|f[yz]|q[yz]?|shear[yz]?|sf",
    "moment": r"m[uyz23]?|moment[yz]?|bending|bm",
    "case": r"(output|load)?case|load|combo|comb|combination|lc",
}
_BOUNDS = {
    "max": r"max(imum)?|greatest|pos(itive)?|\+",
    "min": r"min(imum)?|least|neg(ative)?|-(?![a-z0-9]{2}|[yz])",
}
STEP = re.compile(r"[ (_-]*(?<![a-z])(max|min)(?:imum)?\)?$", re.IGNORECASE)
_FORCES = {"kip": "kips?|k", "lb": "lb[sf]?", "kN": "kn", "N": "n"}


@dataclass(frozen=True, eq=False)
class Layout:
    table: Table
    names: list[str]
    spelled_units: list[str]
    rows: list[Row]
    title: str

    def number(self, row: Row, column: int) -> float | None:
        return _number(self.table, row.cell(column))

    def columns_for(self, kind: str) -> list[int]:
        """Those whose heading names this, with the largest numbers first."""
        found = [column for column, name in enumerate(self.names) if _kind(name) == kind]
        return sorted(found, key=lambda c: -max(abs(self.number(row, c) or 0) for row in self.rows))

    def bound(self, column: int) -> str:
        name = self.names[column].lower().replace("−", "-")
        return next((bound for bound, pattern in _BOUNDS.items() if re.search(pattern, name)), "")

    @cached_property
    def labels(self) -> list[tuple[str, str]]:
        """Each row's load case and step, Max or Min. An empty cell repeats the one above."""
        columns = range(len(self.names))
        cased = next((c for c in columns if _kind(self.names[c]) == "case"), None)
        stepped = next((c for c in columns if any(STEP.fullmatch(row.cell(c)) for row in self.rows)), None)
        labels, case, step = [], "", ""
        for row in self.rows:
            case = (row.cell(cased) if cased is not None else "") or case
            cell = case if stepped is None else row.cell(stepped)
            step = (
                found[1].lower()
                if (found := STEP.search(cell[-20:]))
                else step
                if stepped is not None and not cell
                else ""
            )
            labels.append((STEP.sub("", case[:200]), step))
        return labels

    @cached_property
    def cases(self) -> list[str]:
        return list(dict.fromkeys(case for case, _ in self.labels))

    def unit(self, column: int, kind: str) -> str | None:
        """As the model names it; None if none is stated, and empty if it is not known."""
        if spelled := self.spelled_units[column]:
            return unit_named(spelled, kind)
        words = re.findall(r"[a-z]+", self.title.lower().partition("unit")[2])
        force, length = (
            next(filter(None, (unit_named(word, each) for word in words)), "")
            for each in ("shear", "station")
        )
        if not (force and length):
            return None
        return {"station": length, "shear": force, "moment": unit_named(f"{force}-{length}", "moment")}[kind]


def unit_named(spelled: str, kind: str) -> str:
    """Empty if it is not a unit of this kind."""
    if kind != "moment":
        with suppress(ValueError):
            return find_unit(spelled, MEASURES[kind]).name
        return ""
    plain = re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", spelled).lower())
    for name in MOMENT_SIZES:
        force, length = name.split("-")
        if re.fullmatch(f"({_FORCES[force]}){length}|{length}({_FORCES[force]})", plain):
            return name
    return ""


def find_layouts(tables: Sequence[Table]) -> list[Layout]:
    """One for each table with numbers; first those whose headings say most. Raises InputError."""
    layouts = [layout for table in tables if (layout := _layout(table))]
    if not layouts:
        cause = f"holds no table of numbers that starts in its first {_MOST_ROWS_OF_TITLE} rows"
        raise InputError.at((), f"{cause}; it needs a station, a shear and a moment in each row")
    return sorted(layouts, key=lambda layout: -_score(layout.names))


def _layout(table: Table) -> Layout | None:
    top = table.rows[:_MOST_ROWS_OF_TITLE]
    if any(any(row.cells[MOST_COLUMNS:]) for row in table.rows):
        raise InputError.at((), f"has too many columns; accepted: up to {MOST_COLUMNS}")
    scores = [_score(row.cells) for row in top]
    head = scores.index(max(scores)) if max(scores, default=0) >= 2 else None
    first = next((i for i in range(head or 0, len(top)) if _count(top[i]) >= 3), None)
    if first is None:
        return None
    # A row with a mistyped number is still a row of numbers.
    while first > (0 if head is None else head + 1) and _count(top[first - 1]) >= 2:
        first -= 1
    head = max(first - 1, 0) if head is None else head
    rows = [row for row in table.rows[first:] if _count(row)]
    width = min(max(len(row.cells) for row in table.rows[head:]), MOST_COLUMNS)
    names, units = _headings(top[head:first], width)
    return Layout(table, names, units, rows, " ".join(" ".join(row.cells) for row in top[:head]))


def _headings(rows: Sequence[Row], width: int) -> tuple[list[str], list[str]]:
    names, units, spanning = [], [], ""
    for column in range(width):
        cells = [row.cell(column)[:200] for row in rows if sum(map(bool, row.cells)) > 1]
        # A heading merged over Max and Min is in the first of its cells only.
        if cells and not cells[0] and any(STEP.match(cell) for cell in cells):
            cells[0] = spanning
        spanning = cells[0] if cells else ""
        name, unit = "", ""
        for cell in (cell for cell in cells if cell.strip("-=_ ")):
            words, stated = _split(cell)
            if (
                name
                and not stated
                and not STEP.search(cell)
                and cell.lower() not in ("text", "unitless", "+")
            ):
                words, stated = "", cell
            name, unit = f"{name} {words}".strip(), stated or unit
        names.append(re.sub(r" (Text|Unitless)$", "", name))
        units.append(unit)
    return names, units


def _split(cell: str) -> tuple[str, str]:
    name, unit = heading(cell)
    if STEP.fullmatch(unit) or unit in ("+", "-"):
        return f"{name} {unit}", ""
    if not unit:
        for gap in re.finditer(r" in |[ ,_/:]+", name):
            if any(unit_named(name[gap.end() :], kind) for kind in MEASURES):
                return name[: gap.start()], name[gap.end() :]
    return name, unit


def _kind(name: str) -> str:
    words = re.findall(r"[a-z]+\d?", re.sub(r"m(ax|in)(imum)?", " ", _split(name[:200])[0].lower()))
    for kind in ("shear", "moment", "station", "case"):
        if any(re.fullmatch(_NAMES[kind], word) for word in words):
            return kind
    return ""


def _score(cells: Sequence[str]) -> int:
    return len({_kind(cell) for cell in cells} & set(MEASURES))


def _number(table: Table, cell: str) -> float | None:
    try:
        return table.parse(cell)
    except ValueError:
        return None


def _count(row: Row) -> int:
    return sum(bool(re.match(r"'?[-+−–]?[.,]?\d", cell)) for cell in row.cells)
