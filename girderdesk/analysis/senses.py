"""Sagging and hogging. A girder that can hog has its strength worked twice, under keys with a suffix."""

from contextlib import AbstractContextManager, nullcontext
from typing import Any, NamedTuple

from girderdesk.codes.ledger import Ledger
from girderdesk.codes.maths import Real, where
from girderdesk.codes.provision import Provision, Symbol
from girderdesk.model.project import Project


class Sense(NamedTuple):
    sign: float
    suffix: str
    mark: str
    word: str

    def chapter(self, ledger: Ledger, title: str = "") -> AbstractContextManager[None]:
        if title:
            ledger.begin(title + self.word)
        return ledger.scope(self.suffix, self.mark, self.word) if self.suffix else nullcontext()


ONLY_SAGGING = Sense(1.0, "", "", "")
SAGGING, HOGGING = Sense(1.0, "_sag", "⁺", ", sagging"), Sense(-1.0, "_hog", "⁻", ", hogging")


def senses_of(project: Project) -> tuple[Sense, ...]:
    return (SAGGING, HOGGING) if project.can_hog else (ONLY_SAGGING,)


def _either(side: Real, sagging: Real, hogging: Real) -> Real:
    return where(side > 0, sagging, hogging)


def _signed(side: Real, sagging: Real, hogging: Real) -> Real:
    return where(side > 0, sagging, -hogging)


def enter_by_side(ledger: Ledger, key: str, side: str, *, signed: bool = False) -> Any:
    """Of a value's sagging and hogging forms, the one that the value under `side` chooses."""
    sided = ledger.entries[key + SAGGING.suffix].symbol
    markup, name = sided.markup.removesuffix(SAGGING.mark), sided.name.removesuffix(SAGGING.word)
    symbol = Symbol(key, markup, name, sided.measure, sided.article)
    keys = (side, key + SAGGING.suffix, key + HOGGING.suffix)
    return ledger.apply(Provision(symbol, _signed if signed else _either, keys, False))
