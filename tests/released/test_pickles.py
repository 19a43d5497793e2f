"""A pickle names its class by module, so a released class stays loadable from where it was."""

import json
import pickle

import msgspec

from tests.released.surface import picklable_classes

# These are caught inside the package, so no program ever held one.
NEVER_HANDED_OUT = {
    ("binancekit.limits.stores", "StoreUnavailable"),
    ("binancekit.tolerant", "Mismatch"),
}


def loads(module, name):
    reference = pickle.GLOBAL + f"{module}\n{name}\n".encode() + pickle.STOP
    try:
        return issubclass(pickle.loads(reference), (Exception, msgspec.Struct))
    except (ImportError, AttributeError):
        return False


def test_every_released_exception_and_struct_loads_from_its_old_module(release):
    modules = json.loads((release / "classes.json").read_bytes())
    classes = {(module, name) for module, names in modules.items() for name in names}
    assert len(classes) > 500
    assert {each for each in classes - NEVER_HANDED_OUT if not loads(*each)} == set()


def test_a_moved_class_is_noticed():
    assert "ApiError" in picklable_classes()["binancekit.errors"]
    assert loads("binancekit.errors", "ApiError")
    assert not loads("binancekit.errors", "Gap")
    assert not loads("binancekit.mistakes", "ApiError")
