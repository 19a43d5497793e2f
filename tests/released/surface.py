"""Lists what the installed binancekit offers, so that a later release can be held to it."""

import enum
import inspect
import pkgutil
import re
import typing
from importlib import import_module

import msgspec
import typer.main

import binancekit
import binancekit.cli
import binancekit.pytest_plugin
import binancekit_api
import binancekit_sim
from generator.public import DOCUMENTED

# Users are handed these, and never call their constructors.
HANDED_OUT = re.compile(r"(Books?|EventStream|Subscription|Series|WsApi|View|Rules|Report)$")


def surface():
    """Each name, with what it promises: a signature, a list of members, or nothing more."""
    found = {}
    modules = {"binancekit": binancekit.__all__, "binancekit_sim": binancekit_sim.__all__}
    modules |= {module: names.split() for module, names in DOCUMENTED.items()}
    for module, names in modules.items():
        for name in names:
            found |= _describe(f"{module}.{name}", getattr(import_module(module), name))
    for client in _blocking_clients():
        found |= _product(client)
    found["fixtures"] = [name for name in dir(binancekit.pytest_plugin) if "binance_" in name]
    return found | _commands()


def picklable_classes():
    """The exceptions and Structs of each module. A pickle finds its class by these names."""
    found = {}
    for package in (binancekit, binancekit_api):
        for _, module, _ in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            members = {} if module.endswith("__main__") else vars(import_module(module))
            for name, each in members.items():
                stored = isinstance(each, type) and issubclass(each, (Exception, msgspec.Struct))
                if stored and each.__module__ == module and not name.startswith("_"):
                    found.setdefault(module, []).append(name)
    return found


def losses(released, current):
    """What a program written against `released` could trip over in `current`."""
    for name, promise in released.items():
        if name not in current:
            yield f"{name} has gone"
        elif isinstance(promise, list):
            yield from (f"{name} lacks {each}" for each in promise if each not in current[name])
        elif promise:
            yield from (f"{name}: {each}" for each in _signature_losses(promise, current[name]))


def _signature_losses(old, new):
    if new["positional"][: len(old["positional"])] != old["positional"]:
        yield f"its positional arguments are no longer {old['positional']}"
    yield from (f"{name} has gone" for name in old["named"] if name not in new["named"])
    yield from (f"{name} is required" for name in new["required"] if name not in old["required"])


def _blocking_clients():
    exported = (getattr(binancekit, name) for name in binancekit.__all__ if "Async" not in name)
    return [each for each in exported if isinstance(getattr(each, "product", None), str)]


def _product(client_class):
    module, found = import_module(f"binancekit.{client_class.product}"), {}
    for name in [*import_module(f"binancekit_api.{client_class.product}.models").__all__]:
        found |= _describe(f"{module.__name__}.{name}", getattr(module, name))
    found |= _describe(f"{module.__name__}.ErrorCode", module.ErrorCode)
    client = client_class(base_url="http://127.0.0.1:9")
    for part in ("history", "raw", "topics"):
        if hasattr(client, part):
            found |= _members(f"{client.product}.{part}", type(getattr(client, part)))
    if hasattr(client, "ws_api"):
        sockets = import_module(f"binancekit.ws_api.{client.product}")
        for name in ("WsApi", "AsyncWsApi"):
            found |= _describe(f"{sockets.__name__}.{name}", getattr(sockets, name))
    return found


def _describe(name, thing):
    if inspect.isfunction(thing):
        return {name: _signature(thing)}
    if not inspect.isclass(thing):
        return {name: None}
    if issubclass(thing, enum.Enum):
        return {name: [f"{key}={member.value}" for key, member in thing.__members__.items()]}
    if issubclass(thing, msgspec.Struct):
        return {name: list(thing.__struct_fields__)}
    found = {name: [base.__name__ for base in thing.__mro__ if issubclass(base, BaseException)]}
    if inspect.isfunction(thing.__init__) and not HANDED_OUT.search(name):
        found[f"{name}()"] = _signature(thing.__init__)
    return found | _members(name, thing)


def _members(owner, kind):
    found = {}
    for name in dir(kind):
        if not name.startswith("_") and name != "add_hole":
            member = inspect.getattr_static(kind, name, None)
            member = getattr(member, "__func__", member)
            found[f"{owner}.{name}"] = _signature(member) if inspect.isfunction(member) else None
    return found


def _signature(function):
    positional, named, required = [], [], []
    for each in inspect.signature(function).parameters.values():
        if each.kind == each.VAR_KEYWORD:
            for form in (function, *typing.get_overloads(function)):
                names = _option_names(str(form.__annotations__.get(each.name)))
                named += [name for name in names if name not in named]
        elif each.kind != each.VAR_POSITIONAL and each.name not in ("self", "cls"):
            named.append(each.name)
            positional += [each.name] if each.kind != each.KEYWORD_ONLY else []
            required += [each.name] if each.default is each.empty else []
    return {"positional": positional, "named": named, "required": required}


def _option_names(annotation):
    """The keys behind `**options: Unpack[Name]`, whose class is often imported only for typing."""
    homes = ("streams.options", "book.options", "user.options", "ws_api.options", "history.query")
    homes += ("history.follow.options",)
    if name := re.fullmatch(r"Unpack\[(\w+)\]", annotation):
        for home in homes:
            options = getattr(import_module(f"binancekit.{home}"), name[1], None)
            if typing.is_typeddict(options):
                return sorted(options.__annotations__)
    return []


def _commands():
    root = typer.main.get_command(binancekit.cli.app)
    context = root.make_context("binancekit", [], resilient_parsing=True)
    found = {"$": _command(root)}
    for name in root.list_commands(context):
        command = root.get_command(context, name)
        found[f"$ {name}"] = _command(command)
        for verb in command.list_commands(context) if hasattr(command, "commands") else ():
            found[f"$ {name} {verb}"] = _command(command.resolve_command(context, [verb])[1])
    return found


def _choices(parameter):
    kind = getattr(parameter, "type_descriptor", None) or parameter.type  # `type` before Typer 0.29
    return [getattr(each, "value", each) for each in getattr(kind, "choices", None) or ()]


def _command(command):
    arguments = [each for each in command.params if each.param_type_name == "argument"]
    options = [each for each in command.params if each.param_type_name == "option"]
    flags = [flag for each in options for flag in (*each.opts, *each.secondary_opts)]
    choices = [f"{each.name}={choice}" for each in command.params for choice in _choices(each)]
    return {
        "positional": [each.name for each in arguments],
        "named": flags + choices,
        "required": [each.name for each in command.params if each.required],
    }
