"""The kinds of key, and the forms in which a private one can be given."""

import os
from typing import Literal

KeyType = Literal["HMAC", "RSA", "Ed25519"]
KeySource = str | bytes | os.PathLike[str]
