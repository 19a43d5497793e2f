# The changes since the last release that would break a generated client. Each is a line that
# `make spec-diff` prints, under the reason for it. `make publish` shows both to the spec's users.
