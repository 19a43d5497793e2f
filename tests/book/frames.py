"""Snapshots and diffs, written as "price:quantity price:quantity"."""

import json


def levels(text):
    return [level.split(":") for level in text.split()]


def snapshot(update_id=100, bids="9:1 8:2", asks="10:1 11:2"):
    return {"lastUpdateId": update_id, "bids": levels(bids), "asks": levels(asks)}


def diff(first, last=None, bids="", asks="", **more):
    ids = {"U": first, "u": last or first}
    head = {"e": "depthUpdate", "E": 1766000000000, "T": 1766000000000, "s": "BTCUSDT"}
    return {**head, **ids, "b": levels(bids), "a": levels(asks), **more}


def frame(*args, **kwargs):
    return json.dumps(diff(*args, **kwargs)).encode()


def text(found):
    return " ".join(f"{level.price}:{level.quantity}" for level in found)
