"""What the common failures mean, and what to do about them."""

from __future__ import annotations

from binancekit.errors import ApiError

_BY_CODE = {
    -1021: "The request's time was outside the exchange's window, even after measuring its clock. "
    "Turn on time sync (NTP); on a slow link, raise --recv-window.",
    -1022: "The key is known, but the signature is wrong: the secret or private key is not this "
    "API key's. Copy both again, from the same key.",
    -2008: "The exchange does not know this API key. Live, testnet, demo and US each have their "
    "own keys: check --env.",
    -2014: "The API key is malformed. Look for missing characters, stray quotes, or the secret in "
    "its place.",
    -2015: "The key was refused. It may belong to another environment (live, testnet, demo and US "
    "each have their own: check --env), this IP address may be missing from its allowed list, or "
    "it may lack the permission for this call.",
}
_PROXY = (
    "The proxy could not be reached, or refused. Check HTTPS_PROXY, ALL_PROXY and NO_PROXY, and "
    "the proxy's password."
)
_BY_STATUS = {
    403: "The exchange's firewall, or a proxy, blocked the request. Wait, and send less.",
    404: "This host does not serve that path. Check --env and --base-url.",
    407: _PROXY,
    418: "This IP address is banned for sending on after a rate limit. Stop every program that "
    "uses it until the ban ends: more requests make it longer.",
    429: "This IP address or account is over a rate limit, perhaps through another program. Wait.",
    451: "The exchange does not serve the region that this IP address is in, which is common on "
    "cloud servers in the United States. Binance.US accounts use --env us.",
}
# Transport errors reach us as text. The first entry with a matching word applies.
_BY_WORDS = {
    ("ssl_cert_file", "ssl_cert_dir"): "",  # the error says it all
    ("certificate",): "The server's TLS certificate is not trusted. If a company proxy or an "
    "antivirus inspects traffic, point SSL_CERT_FILE at its CA file. Check the date too.",
    ("proxy",): _PROXY,
    ("ssl", "tls"): "The TLS handshake failed. Check that the URL's scheme fits the server (the "
    "simulator is http://), and that no firewall cuts in.",
    ("not known", "name resolution", "getaddrinfo"): "The host's name did not resolve. Check the "
    "network, DNS and the spelling of --base-url.",
    ("refused", "connect call failed"): "Nothing listens at that address. Check --base-url and "
    "BINANCE_BASE_URL, and that the simulator is running if you meant it.",
    ("timeout", "timed out"): "No answer came in time. A firewall may be dropping the traffic; if "
    "this network needs a proxy, set HTTPS_PROXY.",
}


def advice_for(error: Exception, *, proxied: bool = False) -> str:
    """Return advice, or "" if there is nothing to add to the error's own message."""
    if isinstance(error, ApiError):
        return _BY_CODE.get(error.code or 0) or _BY_STATUS.get(error.status or 0, "")
    text = str(error).lower()
    if proxied:  # the proxy is the only host that we connect to
        text += " proxy"
    return next((tip for words, tip in _BY_WORDS.items() if any(w in text for w in words)), "")
