"""A `BatchFlow` is a flow that yields batches of rows between its effects."""

from __future__ import annotations

from collections.abc import Generator
from typing import Any

from attrs import define

from binancekit.core.effects import Effect, Flow


@define
class Batch:
    """Rows in order: a list of models, or a frame."""

    rows: Any


BatchFlow = Generator[Effect | Batch, Any, None]


def next_batch(batches: BatchFlow) -> Flow[Batch | None]:
    """Run the flow up to its next batch. Return None once it has ended."""
    try:
        item = next(batches)
        while not isinstance(item, Batch):
            try:
                result = yield item
            except BaseException as error:
                item = batches.throw(error)
            else:
                item = batches.send(result)
    except StopIteration:
        return None
    return item
