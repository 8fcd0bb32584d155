"""The cells of an .xlsx workbook, as text."""

import io
import re
import warnings
import zipfile
from typing import NamedTuple

from girderdesk.model.errors import InputError

# A sheet's gaps are filled as it is read, so a small file can stand for very many cells.
_CELLS_PER_MEGABYTE = 80_000
_UNCALCULATED = re.compile(
    rb'<c r="([A-Z]+\d+)"(?![^<>]*t="str")[^<>]*><f[^<>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>'
)


class Sheet(NamedTuple):
    name: str
    rows: list[list[str]]
    """From row 1."""
    typed: frozenset[str]
    """The cells that are held as text, not as numbers."""


def sheets(data: bytes, most_megabytes: int) -> list[Sheet]:
    """The visible ones. The limit is on the unpacked size."""
    try:
        _check(data, most_megabytes)
        with warnings.catch_warnings(action="ignore"):
            return _sheets(data, most_megabytes * _CELLS_PER_MEGABYTE)
    except InputError:
        raise
    # A damaged file surfaces as any error of zip, XML or openpyxl.
    except Exception:
        raise InputError.at((), "is damaged, or not an .xlsx workbook; save it as .xlsx or .csv") from None


def _check(data: bytes, most_megabytes: int) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > most_megabytes * 1_000_000:
            raise InputError.at((), f"is too large when unpacked; accepted: up to {most_megabytes} MB")
        for name in archive.namelist():
            xml = archive.read(name) if "worksheets/" in name else b""
            if b"<f" in xml and (found := _UNCALCULATED.search(xml)):
                cause = "has a formula with no saved value; open the workbook in a spreadsheet and save it"
                raise InputError.at((), f"cell {found[1].decode()} {cause}")


def _sheets(data: bytes, most_cells: int) -> list[Sheet]:
    from openpyxl import load_workbook

    found, cells = [], 0
    for sheet in load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False).worksheets:
        if sheet.sheet_state != "visible":
            continue
        # Some programs state a sheet's extent wrongly.
        sheet.reset_dimensions()  # type: ignore[attr-defined, union-attr, unused-ignore]
        rows, typed = [], set[str]()
        for values in sheet.iter_rows(values_only=True):
            cells += len(values) or 1
            if cells > most_cells:
                cause = f"spreads over more than {most_cells} cells; copy the table to a new workbook"
                raise InputError.at((), cause)
            rows.append(["" if value is None else str(value) for value in values])
            typed.update(value.strip() for value in values if isinstance(value, str))
        found.append(Sheet(sheet.title, rows, frozenset(typed)))
    return found
