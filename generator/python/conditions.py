"""The meaning of a `when` clause."""

from typing import Any


def wanted_values(test: Any) -> tuple[str, ...]:
    """The values that a test names, as upper-case text. `present` and `max` name none."""
    if test == "present" or isinstance(test, dict):
        return ()
    return tuple(str(value).upper() for value in (test if isinstance(test, list) else [test]))


def passes(test: Any, value: Any) -> bool:
    """Test a value, where None stands for an absent parameter that has no default."""
    if value is None:
        return False
    if isinstance(test, dict):
        return bool((len(value) if isinstance(value, list) else value) <= test["max"])
    return test == "present" or str(value).upper() in wanted_values(test)


def in_words(when: dict[str, Any]) -> str:
    return " and ".join(f"{name} {_test_in_words(test)}" for name, test in when.items())


def _test_in_words(test: Any) -> str:
    if isinstance(test, dict):
        return f"is up to {test['max']}"
    return "is given" if test == "present" else f"is {' or '.join(wanted_values(test))}"
