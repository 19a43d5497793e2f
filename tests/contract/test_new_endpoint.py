"""An endpoint that is added to the spec can be called, with no Python edited."""

import os
import shutil
import subprocess
import sys

import pytest

from generator.__main__ import main
from tests.support import ROOT

ENDPOINT = """
paths:
  /api/v3/loyalty:
    get:
      operationId: loyaltyPoints
      tags: [Account]
      summary: The points earned in one market.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 7}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - name: minPoints
          description: The least that counts.
          schema: {type: string, format: decimal}
      responses:
        '200':
          description: The points.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LoyaltyPoints'}
              example: {totalPoints: '12.50'}
components:
  schemas:
    LoyaltyPoints:
      description: Points earned by trading.
      type: object
      required: [totalPoints]
      properties:
        totalPoints: {type: string, format: decimal}
"""
PROGRAM = """
import asyncio
from binancekit import AsyncSpot, Spot
from binancekit_sim import Simulator

async def call_async(*keys, strict=True, **options):
    async with AsyncSpot(*keys, **options) as spot:
        return await spot.loyalty_points("ETHUSDT")

with Simulator(tick=None, examples=True) as sim:
    with Spot(sim.api_key, sim.secret, base_url=sim.url, strict=True) as spot:
        print(spot.loyalty_points("BTCUSDT", min_points=1e-7))
    print(sim.requests[-1].path, sim.requests[-1].query.partition("&timestamp=")[0])
    print(asyncio.run(call_async(sim.api_key, sim.secret, base_url=sim.url)))
"""


@pytest.mark.slow
def test_a_new_endpoint_needs_only_the_spec(tmp_path):
    spec, out = shutil.copytree(ROOT / "spec", tmp_path / "spec"), tmp_path / "generated"
    (spec / "spot/rest/loyalty.yaml").write_text(ENDPOINT)
    assert main(["generate", "spot", "--spec", str(spec), "--out", str(out)]) == 0

    env = os.environ | {"PYTHONPATH": str(out), "no_proxy": "*"}
    run = subprocess.run([sys.executable, "-c", PROGRAM], env=env, capture_output=True, text=True)

    assert run.stdout.splitlines() == [
        "LoyaltyPoints(total_points=Decimal('12.50'))",
        "/api/v3/loyalty symbol=BTCUSDT&minPoints=0.0000001",
        "LoyaltyPoints(total_points=Decimal('12.50'))",
    ], run.stderr
