"""How many spans there are, and the length of each."""

from girderdesk.model.bridge import MOST_SPANS
from girderdesk.model.fields import Described
from girderdesk.ui.inputs.editors import ChoiceEditor
from girderdesk.ui.inputs.entries import Entries
from girderdesk.ui.inputs.form import FieldLine

_PATH = ("bridge", "spans")
_SPEC = Described("Number of spans", "A new span starts as long as the last")


class _CountEditor(ChoiceEditor):
    def __init__(self, entries: Entries) -> None:
        super().__init__(entries, _PATH, options={count: str(count) for count in range(1, MOST_SPANS + 1)})
        self.setAccessibleName(_SPEC.label)

    def refresh(self) -> None:
        self.setCurrentIndex(len(self._entries.session.project.bridge.spans) - 1)

    def _choose(self, index: int) -> None:
        spans = self._entries.session.project.bridge.spans
        self._entries.choose(_PATH, [*spans, *[spans[-1]] * MOST_SPANS][: index + 1])


class SpanLength(FieldLine):
    """Numbered only where there are several."""

    def refresh(self) -> None:
        several = len(self.entries.session.project.bridge.spans) > 1
        label = f"Span {int(self.path[-1]) + 1}" if several else "Span"
        if label != self.editor.accessibleName():
            self.name.setText(label)
            self.editor.setAccessibleName(label)
        super().refresh()


def span_count(entries: Entries) -> FieldLine:
    return FieldLine(entries, _PATH, spec=_SPEC, editor=_CountEditor(entries))
