"""One verification, product by product."""

from __future__ import annotations

import contextlib
import logging
import warnings
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from binancekit.cli.exits import ExitCode
from binancekit.cli.verify.budget import Budget
from binancekit.cli.verify.listening import Listening, channels_of
from binancekit.cli.verify.probes import Probe, Unavailable, reads_among, rest_probes, socket_probes
from binancekit.cli.verify.reads import Reads
from binancekit.cli.verify.report import ProductReport, Report, reason_for
from binancekit.cli.verify.schemas import Document
from binancekit.cli.verify.session import Progress, Session
from binancekit.cli.verify.targets import choose_targets, describe_exchange
from binancekit.cli.verify.trial_order import (
    USER_STREAM,
    TrialOrder,
    account_events,
    has_plain_orders,
)
from binancekit.cli.verify.wire import SocketWire, Wire, open_wire
from binancekit.clock import Clock
from binancekit.config.settings import Settings, check_seconds
from binancekit.errors import BinanceError, RateLimited


class _Plan:
    """All that can be checked of one product."""

    def __init__(self, settings: Settings) -> None:
        product = settings.product
        self.sockets = Document(product.name, "asyncapi")
        self.rest = rest_probes(product.name)
        self.reads = reads_among(list(self.rest.values()))
        self.methods, self.channels, self.account_events = [], [], None
        if settings.custom_origin or settings.env in product.ws_api_urls:
            self.methods = reads_among(list(socket_probes(product.name, self.sockets, self.rest)))
        if settings.custom_origin or settings.env in product.stream_urls:
            self.channels = channels_of(product.name, self.sockets)
            self.account_events = account_events(self.sockets)

    @property
    def steps(self) -> int:
        return len(self.reads) + len(self.methods) + bool(self.channels) + bool(self.account_events)


class Verification:
    def __init__(
        self, products: Sequence[str], options: dict[str, Any], *, trade: bool, seconds: float
    ) -> None:
        """Raises ValueError for a run that must not start. `options` are the clients' arguments."""
        check_seconds("--seconds", seconds)
        env, base_url = options.get("env", "live"), options.get("base_url")
        targets = choose_targets(products, env, base_url, trade=trade)
        self._plans = {target.product.name: _Plan(target) for target in targets}
        # A retry would spend weight that the budget does not count.
        self._clients = {name: open_wire(name, options | {"retries": 0}) for name in self._plans}
        if trade and any(client.key_type is None for client in self._clients.values()):
            raise ValueError(
                "--trade needs a key: set BINANCE_API_KEY, "
                "and BINANCE_SECRET or BINANCE_PRIVATE_KEY"
            )
        self._has_key = bool(options.get("api_key"))
        self._clock: Clock = options.get("clock") or Clock()
        self._trade = trade
        self._seconds = seconds
        self._reads: list[Reads] = []
        self._report = Report(describe_exchange(targets[0]))
        self._report.products = {name: ProductReport() for name in self._plans}

    def run(self, progress: Progress) -> Report:
        report, budget, listed = self._report, Budget(), set[str]()
        progress.begin(sum(plan.steps for plan in self._plans.values()))
        try:
            for name, plan in self._plans.items():
                with _quietly(), self._clients[name] as client:
                    part = report.products[name]
                    session = Session(
                        client, plan.rest, part, budget, self._clock, progress, listed
                    )
                    self._check(session, plan)
        except RateLimited as error:
            # One more request during a ban would lengthen it.
            report.problem = ExitCode.RATE_LIMITED, f"stopped by a rate limit: {reason_for(error)}"
        except KeyboardInterrupt:
            report.problem = ExitCode.INTERRUPTED, "interrupted"
        else:
            report.problem = self._shortfall()
        return report

    def _check(self, session: Session, plan: _Plan) -> None:
        reads, progress = Reads(session, has_key=self._has_key), session.progress
        self._reads.append(reads)

        def call_each(probes: Iterable[Probe], wire: Wire | None = None) -> None:
            for probe in probes:
                reads.check(probe, wire)
                progress.advance()

        call_each(probe for probe in plan.reads if probe.operation.security == "NONE")
        # The trial order comes early, so that the look-ups of orders have one to find.
        if plan.account_events:
            can_trade = has_plain_orders(plan.rest)
            with _step(session, USER_STREAM, reads, needed=self._trade and can_trade):
                if not can_trade:
                    raise Unavailable("this product has no plain order to try")
                if not self._trade:
                    raise Unavailable("it needs --trade")
                reads.require_host()
                TrialOrder(session, plan.sockets, plan.account_events, self._seconds).check()
        call_each(probe for probe in plan.reads if probe.operation.security != "NONE")
        if plan.channels:
            with _step(session, "the market streams", reads):
                reads.require_host()
                Listening(session, plan.sockets, plan.channels).check(self._seconds)
        if plan.methods:
            with contextlib.closing(SocketWire(session.client)) as wire:
                call_each(plan.methods, wire)

    def _shortfall(self) -> tuple[ExitCode, str] | None:
        """A run that compared too little must not pass for a clean one."""
        parts = self._report.products.values()
        if any(part.failure for part in parts):
            return None
        key_accepted = any(reads.key_accepted for reads in self._reads)
        if not key_accepted and any(reads.key_refusals for reads in self._reads):
            return ExitCode.REFUSED, "the key was refused; `binancekit doctor` may say why"
        if not any(part.compared for part in parts):
            return ExitCode.REFUSED, "nothing could be compared"
        return None


@contextlib.contextmanager
def _step(session: Session, subject: str, reads: Reads, *, needed: bool = True) -> Iterator[None]:
    """Turns a failure into a line of the report. If the step is needed, the run fails too."""
    try:
        yield
    except Unavailable as reason:
        session.report.skip(subject, str(reason))
        if needed and not reads.cut_off:
            session.report.failure = session.report.failure or ExitCode.FAILED
    except RateLimited:
        raise
    except BinanceError as error:
        session.report.fail(subject, error)
    session.progress.advance()


@contextlib.contextmanager
def _quietly() -> Iterator[None]:
    """The client's own warnings may quote the exchange, and would be copied with the report."""
    logger = logging.getLogger("binancekit")
    level = logger.level
    logger.setLevel(logging.CRITICAL)
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    finally:
        logger.setLevel(level)
