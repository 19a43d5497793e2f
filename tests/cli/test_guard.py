"""Every test here runs on a mock transport."""

import pytest

CANCEL = "spot cancel-open-orders BTCUSDT"
LIVE = [
    "",
    "--env us",
    "--env testnet --base-url https://venue.example",
    "--base-url http://127.0.0.1.example",
    "--base-url http://localhost.example",
    "--base-url http://192.0.2.1:9000",
]
NOT_LIVE = [
    "--env testnet",
    "--env demo",
    "--base-url http://127.0.0.1:9",
    "--base-url http://localhost:9",
    "--base-url http://[::1]:9",
]


@pytest.fixture(autouse=True)
def no_orders(mocked):
    mocked.reply = 200, b"[]"


@pytest.mark.parametrize("where", LIVE)
def test_with_no_terminal_a_live_change_needs_yes(cli, mocked, where):
    result = cli(f"{CANCEL} {where}", input="y\n")
    assert (result.exit_code, mocked.requests) == (7, [])
    assert "--yes" in result.stderr
    assert (cli(f"{CANCEL} {where} --yes").exit_code, len(mocked.requests)) == (0, 1)


@pytest.mark.parametrize("where", NOT_LIVE)
def test_play_money_needs_no_confirmation(cli, mocked, where):
    assert (cli(f"{CANCEL} {where}").exit_code, len(mocked.requests)) == (0, 1)


def test_a_base_url_from_the_environment_counts(cli, mocked, monkeypatch):
    monkeypatch.setenv("BINANCE_BASE_URL", "https://venue.example")
    assert (cli(f"{CANCEL} --env testnet").exit_code, mocked.requests) == (7, [])


@pytest.mark.parametrize(
    ("answer", "sent"), [("y\n", 1), ("YES\n", 1), ("n\n", 0), ("\n", 0), ("", 0), ("yn\n", 0)]
)
def test_a_terminal_is_asked(cli, mocked, terminal, answer, sent):
    result = cli(CANCEL, input=answer)
    assert (result.exit_code, len(mocked.requests)) == (0 if sent else 7, sent)
    assert "https://api.binance.com:\n  symbol: BTCUSDT\n" in result.stderr


@pytest.mark.parametrize("line", ["spot open-orders", "wallet user-assets"])
def test_reads_are_never_held_up(cli, line):
    assert cli(line).exit_code == 0


def test_a_withdrawal_is_guarded(cli, mocked):
    assert (cli("wallet withdraw BTC somewhere 1").exit_code, mocked.requests) == (7, [])
