"""Where options differ from futures in their refusals, and where the sources differ on a name."""

import pytest

from binancekit import ApiError, Options, OutcomeUnknown, RateLimited
from binancekit.streams.routing import resolve, spread
from tests.options.terms import LONG, ORDER, place
from tests.peer_socket import acknowledge, frame, socket_server, wait_for_close
from tests.support import Scripted, sent

SDK_NAME, RECORDED_NAME = "btcusdt@openInterest@301227", "btcusdt@optionOpenInterest@301227"


@pytest.mark.parametrize("status", [429, 418, 400, 503])
def test_minus_1008_is_a_rate_limit_here(sim, options, status):
    sim.inject("error_before", on=f"POST {ORDER}", status=status, code=-1008)
    with pytest.raises(RateLimited) as caught:
        place(options)
    assert caught.value.code == -1008
    assert not sent(sim, "GET", ORDER)


def test_and_so_it_is_for_an_item_of_a_batch(build):
    transport = Scripted([{"code": -1008, "msg": "Too many requests queued."}])
    keys = {"api_key": "key", "secret": "secret", "base_url": "http://127.0.0.1:1"}
    order = {"symbol": LONG, "side": "BUY", "type": "LIMIT", "quantity": "0.1", "price": "5"}
    [result] = build("Options", transport=transport, **keys).new_batch_orders([order])
    assert isinstance(result, RateLimited)


@pytest.mark.parametrize(
    ("message", "is_refusal"),
    [
        ("Internal error; unable to process your request. Please try again.", True),
        ("Service Unavailable.", True),
        ("Unknown error, please check your request or try again later.", False),
    ],
)
def test_a_503_is_read_by_its_words_as_on_futures(sim, options, message, is_refusal):
    sim.inject("error_before", on=f"POST {ORDER}", status=503, code=-1001, message=message)
    with pytest.raises(ApiError if is_refusal else OutcomeUnknown):
        place(options)
    assert bool(sent(sim, "GET", ORDER)) is not is_refusal


@pytest.mark.parametrize("asked", [SDK_NAME, RECORDED_NAME])
@pytest.mark.parametrize("served", [[SDK_NAME], [RECORDED_NAME], [RECORDED_NAME, SDK_NAME]])
def test_open_interest_arrives_once_under_either_name(asked, served):
    subscribed = []

    def exchange(socket):
        subscribed.extend([socket.request.path.partition("=")[2], *acknowledge(socket)])
        for size in ("1", "2"):
            event = {"e": "openInterest", "E": int(size), "s": "X", "o": size, "h": "9"}
            for name in served:
                socket.send(frame(name, [event]))
        wait_for_close(socket)

    with (
        socket_server(exchange) as url,
        Options(base_url=url, strict=True) as options,
        options.subscribe(asked) as stream,
    ):
        assert [stream.get(timeout=20)[0].sum_open_interest for _ in "12"] == [1, 2]
        assert stream.topics == (SDK_NAME,)
    assert subscribed == [SDK_NAME, RECORDED_NAME]


def test_both_names_count_towards_a_connections_limit():
    channels = resolve("options", [f"btcusdt@openInterest@{day}" for day in range(101)])
    assert [len(share) for share in spread(channels, [], 200).values()] == [100, 1]
