"""A simulated computer: processes, threads, clocks, sockets and a disk, all on one thread."""
