import pytest

from binancekit.client import AsyncClient


@pytest.fixture
def rows():
    """Lists a history of either kind of client, on the loop that the client is using."""

    async def collect(series):
        return [row async for row in series]

    def rows(client, method, *arguments, **options):
        series = rows.series = getattr(client.history, method)(*arguments, **options)
        if isinstance(getattr(client, "target", None), AsyncClient):
            return client._runner.run(collect(series))
        return list(series)

    return rows
