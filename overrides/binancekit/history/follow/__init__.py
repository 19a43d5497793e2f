"""`follow=True`: a series that goes on from the past into the stream."""
