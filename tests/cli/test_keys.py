import pytest
from cryptography.hazmat.primitives import serialization as forms
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey

from binancekit.cli.keys import read_keys

PLAIN = "BINANCE_API_KEY=abc\nBINANCE_SECRET=hunter$2\n"


@pytest.fixture
def saved(tmp_path):
    def save(content):
        path = tmp_path / "keys.env"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save


@pytest.mark.parametrize(
    "content",
    [
        PLAIN.strip(),
        *(
            PLAIN.encode(name)
            for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")
        ),
        PLAIN.replace("\n", "\r\n"),
        PLAIN.replace("\n", "\r"),
        PLAIN.replace("=", " = ").replace("\n", "  # mine\n\n"),
        PLAIN.replace("BINANCE", "export BINANCE"),
        PLAIN.replace("BINANCE", "set BINANCE"),
        PLAIN.replace("BINANCE", "$env:BINANCE").replace("=", "='").replace("\n", "'\n"),
        PLAIN.replace("_SECRET", "_API_SECRET").lower(),
        f"# clés\nMy keys\nOTHER=1\n{PLAIN}{PLAIN}".encode("cp1252"),
    ],
)
def test_files_as_people_save_them(saved, content):
    assert read_keys(saved(content)) == {"api_key": "abc", "secret": "hunter$2"}


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "no BINANCE_API_KEY"),
        ("hunter$2", "no BINANCE_API_KEY"),
        ("BINANCE_API_KEY=abc\n\nBINANCE_SECRET: hunter$2", "line 3: write NAME=value"),
        ('BINANCE_API_KEY=abc\nBINANCE_SECRET="hunter$2', "line 2: write NAME=value"),
        ("BINANCE_API_KEY=abc\nBINANCE_SECRET=“hunter$2”", "curly quotes"),
        (f"{PLAIN}BINANCE_SECRET=other", "line 3: BINANCE_SECRET was already given"),
        (f'NOTE="open\n{PLAIN}BINANCE_ENV=testnet"', "no BINANCE_API_KEY"),
        (f"{PLAIN}BINANCE_ENV=", "line 3: BINANCE_ENV is empty"),
        ("-----BEGIN PRIVATE KEY-----\nhunter$2", "is a PEM key"),
        ("BINANCE_PRIVATE_KEY=-----BEGIN PRIVATE KEY-----\nhunter$2", "put quotes"),
    ],
)
def test_a_bad_file_is_explained_and_never_quoted(cli, mocked, saved, content, cause):
    result = cli("spot account --keys", saved(content))
    assert (result.exit_code, mocked.requests) == (2, [])
    assert cause in result.stderr
    assert "hunter" not in result.stderr


@pytest.mark.parametrize("inline", [False, True])
def test_a_private_key_replaces_the_environments_secret(run, sim, saved, tmp_path, inline):
    key = Ed25519PrivateKey.generate()
    pem = key.private_bytes(forms.Encoding.PEM, forms.PrivateFormat.PKCS8, forms.NoEncryption())
    public = key.public_key().public_bytes(
        forms.Encoding.PEM, forms.PublicFormat.SubjectPublicKeyInfo
    )
    sim.add_account("ed-key", public_key=public)
    (tmp_path / "key.pem").write_bytes(pem)
    value = f'"{pem.decode()}"' if inline else "key.pem"
    path = saved(f"BINANCE_API_KEY=ed-key\nBINANCE_PRIVATE_KEY={value}\n")
    assert run("spot account --keys", path).exit_code == 0


def test_an_option_beats_the_file_which_beats_the_environment(cli, mocked, saved, monkeypatch):
    monkeypatch.setenv("BINANCE_ENV", "live")
    path = saved(f"{PLAIN}BINANCE_ENV=Testnet")
    cli("spot ping --keys", path)
    cli("spot ping --env us --keys", path)
    assert [r.url.host for r in mocked.requests] == ["testnet.binance.vision", "api.binance.us"]


def test_a_misspelt_variable_is_pointed_out(cli, mocked, saved):
    result = cli("spot ping --keys", saved(f"{PLAIN}BINANCE_ENVIRONMENT=testnet"))
    assert "line 3: binancekit has no variable" in result.stderr


@pytest.mark.parametrize("variable", ["BINANCE_BASE_URL", "BINANCE_ENV"])
def test_an_empty_variable_does_not_mean_live(cli, mocked, monkeypatch, variable):
    monkeypatch.setenv(variable, "")
    assert (cli("spot ping").exit_code, mocked.requests) == (2, [])
    assert cli("spot ping --env testnet").exit_code == 0


def test_only_private_calls_need_keys(cli, mocked, monkeypatch):
    monkeypatch.delenv("BINANCE_API_KEY")
    assert cli("spot ping").exit_code == 0
    assert "set BINANCE_API_KEY" in cli("spot account").stderr
