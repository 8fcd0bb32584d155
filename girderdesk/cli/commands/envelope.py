from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from girderdesk.cli.projects import opened, refuse_overwriting, save_revision
from girderdesk.cli.terminal import Status, say
from girderdesk.model.envelope import MOMENT_SIZES, SHEAR_UNITS, STATION_UNITS
from girderdesk.model.errors import InputError, quoted
from girderdesk.model.units import System

if TYPE_CHECKING:
    from girderdesk.files.envelope_import import Choices
    from girderdesk.files.envelope_layout import Layout

HELP = "put a frame program's factored shears and moments in place of a project's own loads"
_UNITS = {"station": STATION_UNITS, "shear": SHEAR_UNITS, "moment": tuple(MOMENT_SIZES)}


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("file", metavar="FILE", help="the project")
    add("table", type=Path, metavar="TABLE", help="CSV or xlsx, of Strength I forces on this girder")
    add("-o", "--output", type=Path, metavar="OUT.girder", help="without it, nothing is written")
    add("--station", nargs=1, metavar="COLUMN", help="a heading, or a number counted from 1")
    for kind in ("shear", "moment"):
        add(f"--{kind}", nargs="+", metavar="COLUMN", help="one column, or the greatest and the least")
        add(f"--flip-{kind}", action="store_true", help=f"change the sign of the {kind}")
    for kind, units in _UNITS.items():
        add(f"--{kind}-unit", choices=units, help="in place of the table's")
    add("--case", metavar="NAME", help='the load case to read, or "all"')
    add("--sheet", metavar="NAME", help="of a workbook")


def run(options: Namespace) -> int:
    from girderdesk.analysis.analyze import analyze
    from girderdesk.analysis.envelope_warnings import doubts
    from girderdesk.files import envelope_import as importing

    refuse_overwriting(options.output, options.table, "table")
    project, source_text, _ = opened(options.file)
    layouts = importing.read_layouts(options.table)
    try:
        layout = _sheet(layouts, options.sheet)
        choices = _choices(layout, options, project.units)
        envelope = importing.envelope_of(layout, choices, options.table.name)
        project = importing.with_envelope(project, envelope)
    except InputError as error:
        raise error.in_file(options.table) from None
    try:
        analyze(project)
    except InputError as error:
        raise error.in_file(options.file) from None
    if options.output:
        save_revision(project, Path(options.file), source_text, options.output)
    lines = [f"{len(envelope.rows)} rows" + f" from sheet {quoted(layout.table.sheet)}" * (len(layouts) > 1)]
    for place, (role, kind) in enumerate(zip(importing.ROLES, importing.KINDS, strict=True)):
        values, column = [row[place] for row in envelope.rows], choices.columns[place] or 0
        name = layout.names[column] or f"column {column + 1}"
        lines.append(f"  {role}: {min(values):g} to {max(values):g} {choices.units[kind]}, from {name}")
    lines += [f"Warning: {text}" for text in (*importing.notes_on(layout, choices), *doubts(project))]
    say([*lines, f"Wrote {options.output}" if options.output else "Nothing was written; give -o to save it."])
    return Status.PASSES


def _sheet(layouts: "list[Layout]", name: str | None) -> "Layout":
    for layout in layouts:
        if name in (None, layout.table.sheet):
            return layout
    sheets = ", ".join(quoted(each.table.sheet) for each in layouts if each.table.sheet) or "none"
    raise InputError.at(("--sheet",), f"{quoted(name)} is not a sheet with a table; accepted: {sheets}")


def _choices(layout: "Layout", options: Namespace, system: System) -> "Choices":
    from girderdesk.files.envelope_import import guessed, units_for

    guess = guessed(layout, system)
    columns = list(guess.columns)
    for kind, first, last in (("station", 0, 0), ("shear", 1, 2), ("moment", 3, 4)):
        if names := getattr(options, kind):
            if len(names) > 2:
                raise InputError.at((f"--{kind}",), f"{len(names)} columns; accepted: one or two")
            columns[first], columns[last] = (_column(layout, name, kind) for name in (names[0], names[-1]))
    if options.case and options.case not in ("all", *layout.cases):
        raise InputError.at(("--case",), f"the table has no load case {quoted(options.case)}")
    stated = units_for(layout, tuple(columns), system)
    return replace(
        guess,
        columns=tuple(columns),
        units={kind: getattr(options, f"{kind}_unit") or unit for kind, unit in stated.items()},
        case=options.case or guess.case,
        flip_shear=options.flip_shear,
        flip_moment=options.flip_moment,
    )


def _column(layout: "Layout", typed: str, kind: str) -> int:
    for column, name in enumerate(layout.names):
        if typed.lower() in (name.lower(), str(column + 1)):
            return column
    accepted = ", ".join([*filter(None, layout.names), f"1 to {len(layout.names)}"])
    raise InputError.at((f"--{kind}",), f"there is no column {quoted(typed)}; accepted: {accepted}")
