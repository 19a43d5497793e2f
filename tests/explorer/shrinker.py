"""Makes a failing story as short and plain as it can be, while it breaks the same promise."""

from dataclasses import MISSING, fields, replace

from tests.explorer.world import play

_PLAIN_WAITS = (0, 5, 60)


def shrink(story, promise, most_plays=300, play=play):
    plays = 0

    def still_fails(candidate):
        nonlocal plays
        plays += 1
        return plays <= most_plays and promise in play(candidate).broken

    story = _cap_waits(story, still_fails)
    while True:
        before = story
        story = _drop_steps(story, still_fails)
        story = _simplify(story, still_fails)
        if story == before or plays > most_plays:
            return story


def _cap_waits(story, still_fails):
    """This comes first, since it makes every later try cheaper."""
    for most in (10, 100):
        shorter = replace(story, steps=tuple((min(wait, most), s) for wait, s in story.steps))
        if shorter != story and still_fails(shorter):
            return shorter
    return story


def _drop_steps(story, still_fails):
    size = max(len(story.steps) // 2, 1)
    while size:
        end = len(story.steps)
        while end > 0:
            start = max(end - size, 0)
            shorter = next(filter(still_fails, _without(story, start, end, size == 1)), None)
            story, end = shorter or story, start
        size //= 2
    return story


def _without(story, start, end, may_hurry):
    """The later steps keep their times, or else move up."""
    before, after = story.steps[:start], story.steps[end:]
    waited = round(sum(wait for wait, _ in story.steps[start:end]), 3)
    if after and waited:
        yield replace(story, steps=(*before, (after[0][0] + waited, after[0][1]), *after[1:]))
    if may_hurry or not (after and waited):
        yield replace(story, steps=before + after)


def _simplify(story, still_fails):
    def attempt(**changes):
        nonlocal story
        candidate = replace(story, **changes)
        if worked := candidate != story and still_fails(candidate):
            story = candidate
        return worked

    used = {getattr(step, "bot", None) for _, step in story.steps}
    attempt(
        setup=replace(
            story.setup,
            roles=tuple(r for r in story.setup.roles if r.name in used) or story.setup.roles,
        )
    )
    for change in _to_defaults(story.setup):
        attempt(setup=replace(story.setup, **change))
    for index, role in enumerate(story.setup.roles):
        for change in _to_defaults(role):
            roles = story.setup.roles
            roles = _with(roles, index, replace(roles[index], **change))
            attempt(setup=replace(story.setup, roles=roles))
    for index, (wait, step) in enumerate(story.steps):
        for plain in _PLAIN_WAITS:
            if plain < wait and attempt(steps=_with(story.steps, index, (plain, step))):
                break
        for change in _to_defaults(step, but=("bot", "order", "error", "size", "orders", "fills")):
            wait, step = story.steps[index]
            attempt(steps=_with(story.steps, index, (wait, replace(step, **change))))
    return story


def _to_defaults(thing, but=()):
    for field in fields(thing):
        if field.default not in (MISSING, getattr(thing, field.name)) and field.name not in but:
            yield {field.name: field.default}


def _with(items, index, item):
    return (*items[:index], item, *items[index + 1 :])
