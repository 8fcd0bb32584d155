"""The sections in a drawing: which loops are outlines, which are voids, and which are only a frame."""

import re
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from shapely import LineString, Polygon, STRtree

from girderdesk.files.drawing import Drawing, Stroke, counted
from girderdesk.files.loops import LARGEST_BAR, WIDEST_GAP, Loop, is_large, loops_of
from girderdesk.files.nesting import Nest, nested
from girderdesk.geometry.arcs import as_circle, circle, rounded
from girderdesk.geometry.shape import HEIGHT_RANGE, Shape, ShapeError, make_shape
from girderdesk.model.errors import InputError
from girderdesk.model.section import MOST_CORNERS, MOST_VOIDS, Ring
from girderdesk.model.units import LENGTH, UNITS, System

_THICKEST_WALL = 24.0
_FRAME_LAYER = re.compile(r"title|border|ttlb|sheet|(?<![a-z])frame(?![a-z])", re.IGNORECASE)


class Figure(NamedTuple):
    name: str
    outline: Ring
    """In inches, with the soffit at y = 0, and x = 0 in the middle of the width."""
    voids: tuple[Ring, ...]
    shape: Shape


class Findings(NamedTuple):
    figures: list[Figure]
    """Largest first."""
    others: list[Figure]
    """Less likely readings of the same lines."""
    notes: list[str]


def find_figures(drawing: Drawing, unit: str) -> Findings:
    """Raises InputError if there is no section."""
    return _Search(drawing, unit).findings()


class _Search:
    def __init__(self, drawing: Drawing, unit: str) -> None:
        self._drawing, self._unit, self._scale = drawing, unit, UNITS[unit].size
        self._system: System = "SI" if UNITS[unit].metric else "US"
        self._texts = shapely.multipoints(np.reshape(drawing.text_places, (-1, 2)) * self._scale)
        self._notes = list(drawing.notes)
        self._open_lines: list[LineString] = []
        self._faults: list[str] = []
        self._figures: list[Figure] = []
        self._others: list[Figure] = []

    def findings(self) -> Findings:
        roots = nested(self._loops())
        for nest in roots:
            self._take(nest)
        areas = [nest.area.buffer(-WIDEST_GAP) for nest in roots if not nest.loop.gap]
        if areas and STRtree(areas).query(areas, "overlaps").size:
            self._notes.append("Some loops overlap. Each is taken as a shape of its own, not as a void.")
        if not self._figures:
            causes = self._faults[:3] or ["no lines close into an outline."]
            raise InputError.at((), " ".join(["has no section:", *causes, *self._notes]))
        more = [f"{len(self._faults) - 5} more that are no section."] if len(self._faults) > 6 else []
        self._notes += [f"Ignored: {fault}" for fault in self._faults[: 5 if more else 6] + more]
        figures = sorted(self._figures, key=lambda figure: -round(figure.shape.area, 4))
        if len(figures) > 1:
            figures = [each._replace(name=f"{each.name} {at}") for at, each in enumerate(figures, 1)]
        return Findings(figures, self._others, list(dict.fromkeys(self._notes)))

    def _loops(self) -> list[Loop]:
        strokes = [Stroke(stroke.points * self._scale, stroke.layer) for stroke in self._drawing.strokes]
        if self._drawing.tabulated:
            return [Loop(Polygon(stroke.points)) for stroke in strokes]
        size = max((float(np.ptp(stroke.points, axis=0).max()) for stroke in strokes), default=0)
        # In the wrong units a drawing may be tiny, and the user must hear of its size, not of open lines.
        loops, self._open_lines = loops_of(strokes, WIDEST_GAP if size > 1 else size / 1000)
        if self._open_lines:
            self._notes.append(f"Ignored: {counted(len(self._open_lines), 'open line')}.")
        large = [loop for loop in loops if is_large(loop)]
        if large and (small := sum(not loop.gap for loop in loops) - sum(not loop.gap for loop in large)):
            limit = LENGTH.brief(LARGEST_BAR, self._system)
            self._notes.append(f"Ignored: {counted(small, 'loop')} under {limit} across, as bars or marks.")
        return large or sorted(loops, key=lambda loop: -loop.polygon.area)[:1]

    def _take(self, nest: Nest) -> None:
        closed = [inner for inner in nest.inner if not inner.loop.gap]
        signs = 0 if self._drawing.tabulated or not closed else self._signs_of_frame(nest, closed)
        if signs >= 2:
            self._notes.append(f"Ignored: {self._called(nest.area)}, as a frame round the drawing.")
            self._offer(nest.area, [inner.area for inner in closed], "frame as the outline")
            for inner in nest.inner:
                if self._is_title_block(inner, nest):
                    self._notes.append(f"Ignored: {self._called(inner.area)}, as a title block.")
                    self._offer(inner.area, [], "title block as the outline")
                else:
                    self._take(inner)
            return
        if nest.loop.gap:
            self._faults.append(self._gap(nest.loop))
            return
        self._faults += [self._gap(inner.loop) for inner in nest.inner if inner.loop.gap]
        called, voids = self._called(nest.area), [inner.loop.polygon for inner in closed]
        try:
            self._figures.append(self._figure(nest.loop.polygon, voids, self._drawing.name))
        except InputError as error:
            self._faults.append(f"{called} {error}.")
            return
        if not self._drawing.tabulated:
            self._note_inside(nest, voids)
        if nest.loop.parts:
            self._notes.append(f"Lines divide {called} into {len(nest.loop.parts)} parts. It is taken whole.")
        if cores := [part for part in nest.loop.parts if nest.area.contains_properly(part)]:
            merged = [Polygon(core.exterior) for core in shapely.get_parts(shapely.union_all(cores))]
            self._offer(nest.area, voids + merged, "inner parts as voids")
        for part in nest.loop.parts[:MOST_VOIDS]:
            self._offer(part, [void for void in voids if part.contains(void)], "one part")
        if signs:
            self._notes.append(f"Check that {called} is a section with voids, and not a frame.")
        for inner in closed if signs else []:
            self._offer(inner.area, [], "inner loop alone")
        if islands := sum(len(inner.inner) for inner in closed):
            self._notes.append(f"Ignored: {counted(islands, 'loop')} inside a void.")

    def _note_inside(self, nest: Nest, voids: list[Polygon]) -> None:
        """A void that is missed, or a stirrup taken for one, changes every result."""
        called = self._called(nest.area)
        if voids:
            sizes = ", ".join(self._size(void) for void in voids)
            self._notes.append(f"Taken as {counted(len(voids), 'void')} in {called}: {sizes}.")
            self._offer(nest.area, [], "without voids")
        concrete = nest.area.difference(
            shapely.union_all([inner.area for inner in nest.inner if not inner.loop.gap])
        )
        if inside := len(STRtree(self._open_lines).query(concrete, "contains_properly")):
            lines = counted(inside, "open line")
            self._notes.append(f"Check {lines} inside {called}: an open void is taken as solid.")

    def _signs_of_frame(self, nest: Nest, closed: list[Nest]) -> int:
        """Two or more make it a frame. A box beam is also a rectangle with loops inside."""
        if not _is_rectangle(nest.area):
            return 0
        between = nest.area.difference(shapely.union_all([inner.area for inner in closed]))
        width, height = _extent(nest.area)
        if (
            _FRAME_LAYER.search(nest.loop.layer)
            or height > HEIGHT_RANGE[1]
            or any(inner.area.area < 0.9 * inner.area.convex_hull.area for inner in closed)
            or any(not deeper.loop.gap for inner in closed for deeper in inner.inner)
        ):
            return 2
        return sum(
            (
                not between.buffer(-_THICKEST_WALL / 2).is_empty,
                abs(between.centroid.x - nest.area.centroid.x) > 0.002 * width,
                between.intersects(self._texts),
                between.area > 0.9 * nest.area.area,
                bool(nest.loop.parts),
            )
        )

    def _is_title_block(self, nest: Nest, frame: Nest) -> bool:
        if not _is_rectangle(nest.area) or len(frame.inner) == 1:
            return False
        margin = nest.area.distance(frame.area.exterior)
        lettered = nest.area.intersects(self._texts) and margin < 0.05 * max(_extent(frame.area))
        return margin <= WIDEST_GAP or lettered or bool(_FRAME_LAYER.search(nest.loop.layer))

    def _offer(self, outline: Polygon, voids: list[Polygon], reading: str) -> None:
        try:
            self._others.append(self._figure(outline, voids, f"{self._drawing.name}, {reading}"))
        except InputError:
            return

    def _figure(self, outline: Polygon, voids: list[Polygon], name: str) -> Figure:
        if len(voids) > MOST_VOIDS:
            raise InputError.at((), f"has {len(voids)} voids; accepted: up to {MOST_VOIDS}")
        left, bottom, right, _ = outline.bounds
        origin = ((left + right) / 2, bottom)
        ring = _ring(outline, origin)
        holes = tuple(sorted((_as_round(_ring(void, origin)) for void in voids), key=min))
        try:
            return Figure(name, ring, holes, make_shape(ring, holes, self._system))
        except ShapeError as error:
            path, cause = error.problems[0].path, error.problems[0].cause.split(" (at x")[0]
            if "accepted" in cause and "corners" not in cause:
                cause += f" (the drawing is read in {'inches' if self._unit == 'in' else self._unit})"
            if error.place:
                cause += f" ({self._place(error.place[0] + origin[0], error.place[1] + origin[1])})"
            raise InputError.at((), f"has a void that {cause}" if "voids" in path else cause) from None

    def _gap(self, loop: Loop) -> str:
        place = self._place(*loop.polygon.exterior.coords[0][:2])
        return f"{self._called(loop.polygon)} is open by {loop.gap / self._scale:.4g} {self._unit} {place}."

    def _place(self, x: float, y: float) -> str:
        return f"at x = {round(x / self._scale, 4):z.10g}, y = {round(y / self._scale, 4):z.10g}"

    def _called(self, polygon: Polygon) -> str:
        return f"the {self._size(polygon)} loop"

    def _size(self, polygon: Polygon) -> str:
        if found := as_circle(_ring(polygon, (0, 0))):
            return f"{found[1] / self._scale:.4g} {self._unit} round"
        width, height = (f"{extent / self._scale:.5g}" for extent in _extent(polygon))
        return f"{width} × {height} {self._unit}"


def _extent(polygon: Polygon) -> tuple[float, float]:
    left, bottom, right, top = polygon.bounds
    return right - left, top - bottom


def _is_rectangle(polygon: Polygon) -> bool:
    return polygon.area > 0.9999 * polygon.minimum_rotated_rectangle.area


def _ring(polygon: Polygon, origin: tuple[float, float]) -> Ring:
    local = shapely.transform(polygon, lambda points: points - origin)
    if local.is_valid and len(local.exterior.coords) <= 5 * MOST_CORNERS:
        local = Polygon(shapely.get_coordinates(local.simplify(1e-6)))
    corners = [rounded(x, y) for x, y in local.exterior.coords]
    return tuple(a for a, b in pairwise(corners) if a != b) or tuple(corners)


def _as_round(ring: Ring) -> Ring:
    found = as_circle(ring)
    if found is None:
        return ring
    true = circle(*found)
    return true if Polygon(true).hausdorff_distance(Polygon(ring)) < found[1] / 300 else ring
