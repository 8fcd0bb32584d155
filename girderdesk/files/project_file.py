"""Reading and writing *.girder files."""

import os
from pathlib import Path

from girderdesk.files.atomic import write_atomically
from girderdesk.files.comments import written_over
from girderdesk.files.text import read_text, text_if_any
from girderdesk.files.toml_layout import document_text
from girderdesk.files.toml_syntax import parse_toml
from girderdesk.geometry.sections import checked_shape
from girderdesk.model.errors import InputError
from girderdesk.model.project import Project

MOST_MEGABYTES = 1


def load(path: str | os.PathLike[str]) -> Project:
    """The project in a file. Raises InputError, which names the file, the field and the cause."""
    return load_with_text(path)[0]


def load_with_text(path: str | os.PathLike[str]) -> tuple[Project, str]:
    text = read_text(Path(path), MOST_MEGABYTES)
    try:
        return project_from(text), text
    except InputError as error:
        raise error.in_file(path) from None


def project_from(text: str) -> Project:
    project = _project_in(text)
    checked_shape(project)
    return project


def present_text(path: Path) -> str | None:
    return text_if_any(path, MOST_MEGABYTES)


def save(project: Project, path: str | os.PathLike[str]) -> None:
    """Writes UTF-8, keeping the comments and spelling of a project file that is there.

    Raises InputError, and then the old file is as it was.
    """
    write_atomically(Path(path), text_like(project, Path(path)).encode())


def _project_in(text: str) -> Project:
    if data := parse_toml(text):
        return Project.from_file_data(data)
    raise InputError.at((), "is empty; a project needs at least [bridge] spans and a [section]")


def text_like(project: Project, path: Path) -> str:
    return text_after(project, present_text(path) or "")


def text_after(project: Project, old: str) -> str:
    """The project as text, with the comments and spelling of an older text.

    Raises InputError for a text too long to be opened again.
    """
    text = document_text(project.file_data())
    if "spans" in old:
        text = written_over(old, text, _project_in, project.units)
    if len(text.encode()) > MOST_MEGABYTES * 1_000_000:
        cause = f"the file would be over {MOST_MEGABYTES} MB, and could not be opened again"
        raise InputError.at((), f"cannot be saved: {cause}; shorten its comments or its tables")
    return text
