"""`make explore`: play the stories of many seeds, and shrink those that break a promise."""

import argparse
import json
import re
import sys
import time
from collections import defaultdict
from pathlib import Path

from tests.explorer import author, flatten, guarded, world
from tests.explorer.shrinker import shrink
from tests.explorer.story import Story

_PROGRESS_EVERY = 250


def main(arguments=None):
    options = _parser().parse_args(arguments)
    special = flatten if options.flatten else guarded if options.guard else None
    story_of = (special or author).story_of
    options.play = play = (special or world).play
    if options.story:
        stories = [
            (path.stem, Story.from_plain(json.loads(path.read_text()))) for path in options.story
        ]
    else:
        first, _, last = options.seeds.partition("-")
        seeds = range(int(first), int(last or first) + 1)
        stories = ((f"seed-{seed}", story_of(seed, options.seconds)) for seed in seeds)
    found, count, awake, began = defaultdict(list), 0, 0.0, time.process_time()
    for name, story in stories:
        outcome = play(story)
        count, awake = count + 1, awake + outcome.seconds_awake
        if not count % _PROGRESS_EVERY:
            print(f"Played up to {name}.", flush=True)
        if options.trace and not outcome.broken:
            print(story, *play(story, tracing=True).trace, sep="\n")
        for promise, how in outcome.broken.items():
            if options.only in promise:
                found[promise].append(name)
                if len(found[promise]) <= options.shrink:
                    _report(name, story, promise, options)
                else:
                    print(f"{name} breaks: {promise}. {how}"[:300], flush=True)
    cost = (time.process_time() - began) / count
    print(f"\nPlayed {count} stories. Each took {cost:.2f} CPU-seconds on average,", end=" ")
    print(f"and kept its bots running for {awake / count / 60:.0f} simulated minutes.")
    for promise, names in found.items():
        print(f"{len(names)} broke: {promise} ({' '.join(names[:8])})")
    return 1 if found else 0


def _report(name, story, promise, options):
    story = story if options.story else shrink(story, promise, play=options.play)
    outcome = options.play(story, tracing=options.trace)
    print(f"\n{name} breaks: {promise}", story, *outcome.trace, sep="\n")
    print(outcome.broken.get(promise, "It did not break it again."), flush=True)
    if options.save:
        options.save.mkdir(parents=True, exist_ok=True)
        words = re.findall(r"\w+", promise.lower().replace("'", ""))
        path = options.save / f"{'-'.join(words)}-{name.removeprefix('seed-')}.json"
        path.write_text(json.dumps(story.to_plain()) + "\n")
        print(f"Saved as {path}", flush=True)


def _parser():
    parser = argparse.ArgumentParser(prog="make explore ARGS=", description=__doc__)
    add = parser.add_argument
    add("seeds", nargs="?", default="0-299", help="one seed, or a range such as 0-299")
    add("--story", type=Path, nargs="+", help="play saved stories in place of seeds")
    add("--flatten", action="store_true", help="play the stories of the panic button")
    add("--guard", action="store_true", help="play the stories of a guarded bot")
    add("--trace", action="store_true", help="print every request, event and change")
    add("--only", default="", metavar="WORDS", help="report only the promises with these words")
    add("--shrink", type=int, default=1, metavar="N", help="shrink N failures of each promise")
    add("--save", type=Path, metavar="FOLDER", help="save the shrunk stories")
    add("--seconds", type=float, default=author.HOUR, help="the least length of a story")
    return parser


if __name__ == "__main__":
    sys.exit(main())
