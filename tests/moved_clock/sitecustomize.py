"""Loaded by each Python that `at` starts: libfaketime 0.9.10 makes `time.sleep` raise EINVAL."""

import select
import time


def sleep(seconds, wait=select.select):
    wait((), (), (), seconds)


time.sleep = sleep
