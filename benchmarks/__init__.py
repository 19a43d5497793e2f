"""What `make bench` runs. The method is in docs/topics/performance.md."""
