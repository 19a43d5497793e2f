from tests.ws_api.harness import client  # noqa: F401
