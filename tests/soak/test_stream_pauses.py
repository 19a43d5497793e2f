"""Market streams through pauses, clock steps, muted topics and skipped events."""

import json
import os
import random
import signal
import subprocess
import sys
import threading
import time
from bisect import bisect
from collections import Counter, defaultdict

import pytest

from binancekit_sim import Simulator
from binancekit_sim.streams.losses import Losses
from tests.soak.stream_worker import TOPICS, number_of
from tests.support import ROOT

ROUNDS = 10 if os.environ.get("BINANCEKIT_SOAK") else 1
READERS = [(f, p, topic) for f in ("blocking", "async") for p in TOPICS for topic in TOPICS[p]]
PAUSE_SECONDS = 1.5


class Run:
    """Holds what the worker prints to the simulator's own record of what was due, and when."""

    def __init__(self, sim, worker, due):
        self.sim, self.worker, self.due = sim, worker, due
        self.got, self.gaps = defaultdict(list), defaultdict(list)
        self.judged, self.counts = {}, Counter()
        self.ahead = [0]  # of the worker's clock, in seconds: each setting since the last verdict

    def listen(self):
        for line in self.worker.stdout:
            form, product, item = json.loads(line)
            if gap := item.get("gap"):
                for topic in gap["topics"]:
                    reader = form, product, topic
                    self.gaps[reader, len(self.got[reader])].append(gap)
            else:
                self.got[form, product, item["stream"]].append(number_of(item["data"]))

    def order(self, words):
        print(words, file=self.worker.stdin, flush=True)

    def wait_for_news(self):
        """Wait until every reader has an event that was sent after this call."""
        sent = {key: events[-1][0] for key, events in list(self.due.items()) if events}
        deadline = time.monotonic() + 90
        while late := [r for r in READERS if (self.got[r] or [0])[-1] <= sent.get(r[1:], 0)]:
            assert self.worker.poll() is None
            assert time.monotonic() < deadline, late
            time.sleep(0.05)

    def judge(self, fault):
        self.wait_for_news()
        for reader in READERS:
            got = self.got[reader][:]
            assert got == sorted(set(got)), f"{reader} repeated or reordered an event"
            since, arrived = self.judged.get(reader, got[0]), set(got)
            self.judged[reader] = got[-1]
            for number, sent in self.due[reader[1:]][:]:
                if number in arrived or not since < number < got[-1]:
                    continue
                gaps = self.gaps[reader, bisect(got, number)]  # only those that stand in its place
                times = [sent + ahead * 1000 for ahead in self.ahead]
                around = [g for g in gaps if any(g["start"] <= t <= g["end"] for t in times)]
                assert around, (fault, reader, number, times, gaps)
                self.counts[around[0]["reason"]] += 1
        del self.ahead[:-1]

    def lose_events_while_paused(self):
        time.sleep(0.3)
        self.sim.drop_streams()
        time.sleep(PAUSE_SECONDS)

    def stop(self):
        self.worker.send_signal(signal.SIGSTOP)
        self.stay_stopped()

    def sleep(self):
        self.order("sleep")
        self.stay_stopped()

    def stay_stopped(self):
        os.waitpid(self.worker.pid, os.WUNTRACED)
        self.lose_events_while_paused()
        self.worker.send_signal(signal.SIGCONT)

    def block(self):
        self.order(f"block {PAUSE_SECONDS + 0.3}")
        self.lose_events_while_paused()

    def step_clock(self, seconds):
        self.ahead.append(self.ahead[-1] + seconds)
        self.skip()
        self.order(f"ahead {self.ahead[-1]}")
        time.sleep(0.3)
        self.sim.drop_streams()

    def set_back(self):
        self.step_clock(-3600)

    def set_forward(self):
        self.step_clock(3600)

    def skip(self):
        for product, topics in TOPICS.items():
            for topic in topics:
                self.sim.skip_events(topic, n=1, product=product)

    def mute(self):
        """The client revives a paced topic by itself. A hole in a chain shows once it ends."""
        self.sim.mute_topic("*@markPrice@1s", healed_by="subscription")
        self.sim.mute_topic("*@aggTrade")
        time.sleep(PAUSE_SECONDS)
        self.sim.unmute_topic("*@aggTrade")
        self.wait_for_news()
        self.sim.unmute_topic()


@pytest.fixture
def run(monkeypatch):
    due, outgoing = defaultdict(list), Losses.outgoing

    def recorded(losses, product, topic, event):
        due[product, topic].append((number_of(event), event["E"]))
        return outgoing(losses, product, topic, event)

    monkeypatch.setattr(Losses, "outgoing", recorded)
    with Simulator(seed=4, tick=0.1, limits=False) as sim:
        # A topic that nobody hears makes no events, so these keep the record whole.
        for product, topics in TOPICS.items():
            for topic in topics:
                sim._on_server(lambda server, p=product, t=topic: keep_live(server, p, t))
        command = [sys.executable, "-m", "tests.soak.stream_worker", sim.url]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
        with subprocess.Popen(command, cwd=ROOT, **pipes) as worker:
            run = Run(sim, worker, due)
            listener = threading.Thread(target=run.listen)
            listener.start()
            yield run
            worker.kill()
            listener.join()


def keep_live(server, product, topic):
    hub = server.exchange.hub
    # COIN-M is served on two routes, each of which stamps its own events. Only the one that the
    # worker reads may be live, or the record would hold events that were never due to it.
    hub.subscribe(*min(hub.keys(product, topic)), Deaf())


class Deaf:
    combined, backlog = False, 0

    def send(self, frame):
        pass


@pytest.mark.slow
@pytest.mark.timeout(240 * ROUNDS)
@pytest.mark.skipif(not hasattr(signal, "SIGSTOP"), reason="it needs SIGSTOP")
def test_every_event_comes_once_or_lies_in_a_gap(run):
    faults = ["stop", "sleep", "block", "set_back", "set_forward", "skip", "mute"] * ROUNDS
    random.Random(4).shuffle(faults)
    run.judge("none")
    for fault in faults:
        getattr(run, fault)()
        run.judge(fault)
    print("arrived:", sum(map(len, run.got.values())), "lost inside a Gap:", dict(run.counts))
    assert run.counts.keys() == {"disconnected", "skipped", "silent"}
