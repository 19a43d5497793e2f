"""Feed a client's hooks into counters, and print them in Prometheus's text format.

Run it with BINANCE_API_KEY and BINANCE_SECRET set; BINANCE_BASE_URL points it at a simulator.
"""

from collections import defaultdict

from binancekit import Spot
from binancekit.hooks import ReconcileRecord, Record, RequestRecord, RetryRecord, WaitRecord

metrics: defaultdict[str, float] = defaultdict(float)


def count(record: Record) -> None:
    operation = f'operation="{record.operation}"'
    match record:
        case RequestRecord(status=status, seconds=seconds):
            metrics[f'binance_requests_total{{{operation},status="{status}"}}'] += 1
            metrics[f"binance_request_seconds_total{{{operation}}}"] += seconds
        case WaitRecord(seconds=seconds):
            metrics[f"binance_wait_seconds_total{{{operation}}}"] += seconds
        case RetryRecord():
            metrics[f"binance_retries_total{{{operation}}}"] += 1
        case ReconcileRecord(outcome=outcome):
            metrics[f'binance_lost_replies_total{{{operation},outcome="{outcome}"}}'] += 1


def main() -> None:
    with Spot.from_env(hooks=[count]) as spot:
        spot.depth("BTCUSDT", limit=5)
        spot.open_orders("BTCUSDT")
        for usage in spot.usage():
            metrics[f'binance_budget_used_ratio{{bucket="{usage.bucket}"}}'] = (
                usage.used / usage.limit
            )
    for name, value in sorted(metrics.items()):
        print(f"{name} {value:g}")


if __name__ == "__main__":
    main()
