"""A bot, and the supervisor that starts, stops and kills its processes."""

from tests.explorer.life import Life
from tests.explorer.troubles import PAUSE

_SERVER_PATIENCE = 60  # seconds for which the exchange keeps a socket that answers no ping


class Bot:
    def __init__(self, world, role):
        self.role = role
        self.life = None
        self.should_run = False
        self.stop_times = []
        self._world, self._kernel = world, world.kernel
        self._failures = 0
        self._suspended_until = 0.0

    @property
    def running(self):
        return self.life if self.life and self.life.process.alive else None

    def start(self):
        """A process that is on its way out is replaced once it has gone."""
        self.should_run = True
        if not self.running:
            self.life = Life(self._world, self)
            self.life.process.on_exit.append(self._on_exit)

    def stop(self, how):
        self.should_run = False
        if life := self.running:
            life.stop(how)

    def kill(self):
        if life := self.running:
            self._world.log(f"{self.role.name} is killed")
            life.process.kill()

    def strike(self, crossings, action):
        """Do something to the process now, or as it next touches the world so many times."""
        if action == self.kill:
            self.should_run = False
        if life := self.running:
            if crossings:
                life.process.fuses.append([crossings, action])
            else:
                action()

    def pause(self, seconds):
        if life := self.running:
            now = self._kernel.now
            life.process.pause(seconds)
            self._world.troubles.note(PAUSE, now, now + seconds)
            if seconds > _SERVER_PATIENCE:
                self._kernel.after(_SERVER_PATIENCE, self._drop_links, life.process)

    def suspend(self, seconds):
        """The supervisor waits too."""
        self._suspended_until = self._kernel.now + seconds
        self.pause(seconds)

    def cancel_calls(self):
        if life := self.running:
            life.cancel_calls()

    def call(self, action, step):
        if life := self.running:
            life.call(action, step)

    def _drop_links(self, process):
        for link in self._world.streams.links:
            if link.process is process and link.is_open:
                link.drop()

    def _on_exit(self):
        self._failures = self._failures + 1 if self.life.entered_at is None else 0
        self._kernel.after(min(3**self._failures, 60), self._restart)

    def _restart(self):
        if self._kernel.now < self._suspended_until:
            self._kernel.at(self._suspended_until, self._restart)
        elif self.should_run:
            self.start()
