"""Command groups. A product's commands are built only when it is named."""

from __future__ import annotations

from typing import TYPE_CHECKING

from typer.core import TyperCommand, TyperGroup

from binancekit.cli.exits import reported
from binancekit.cli.text import kebab
from binancekit_api.products import PRODUCTS

if TYPE_CHECKING:
    from typer._click import Command, Context, HelpFormatter

_HANDED_DOWN = ("env", "base_url", "keys")
MORE_PRODUCTS = [kebab(name) for name, traits in PRODUCTS.items() if not traits.featured]


def _hide_flag_types(command: Command, ctx: Context) -> None:
    """Newer versions of Typer print `<bool>` beside a flag, as if it took a value."""
    for param in command.get_params(ctx):
        if getattr(param, "is_flag", False):
            param.metavar = ""


class _Group(TyperGroup):
    def resolve_command(
        self, ctx: Context, args: list[str]
    ) -> tuple[str | None, Command | None, list[str]]:
        """Pass on the connection options that came before the command's name."""
        name, command, rest = super().resolve_command(ctx, args)
        given = {key: ctx.params.get(key) for key in _HANDED_DOWN}
        handed = [f"--{kebab(key)}={value}" for key, value in given.items() if value is not None]
        if command is not None:
            _hide_flag_types(command, ctx)
        return name, command, handed + rest


class Root(_Group):
    def get_command(self, ctx: Context, cmd_name: str) -> Command | None:
        return super().get_command(ctx, kebab(cmd_name))

    def format_help(self, ctx: Context, formatter: HelpFormatter) -> None:
        """Only featured products get a row. The rest are hidden only here, to keep completion."""
        _hide_flag_types(self, ctx)
        for name in MORE_PRODUCTS:
            self.commands[name].hidden = True
        try:
            super().format_help(ctx, formatter)
        finally:
            for name in MORE_PRODUCTS:
                self.commands[name].hidden = False

    def invoke(self, ctx: Context) -> object:
        with reported():
            return super().invoke(ctx)


class Product(_Group):
    @property
    def _product(self) -> str:
        return str(self.name).replace("-", "_")

    def list_commands(self, ctx: Context) -> list[str]:
        self._list_operations()
        return super().list_commands(ctx)

    def get_command(self, ctx: Context, cmd_name: str) -> Command | None:
        self._list_operations()
        return self.commands.get(kebab(cmd_name))

    def resolve_command(
        self, ctx: Context, args: list[str]
    ) -> tuple[str | None, Command | None, list[str]]:
        from binancekit.cli.operations import build_command

        name, entry, rest = super().resolve_command(ctx, args)
        return name, entry and build_command(self._product, str(entry.name).replace("-", "_")), rest

    def _list_operations(self) -> None:
        """Add a stub for each operation, since help and completion need only its summary."""
        if self.commands:
            return
        from binancekit.cli.both_kinds import commands_of
        from binancekit.cli.manual import summary_of, topic_of

        product = self._product
        for name, operation in commands_of(product).items():
            topic = topic_of(product, operation)
            self.add_command(
                TyperCommand(kebab(name), help=summary_of(operation), rich_help_panel=topic)
            )
