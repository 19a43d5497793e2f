"""A local server that speaks the exchange's protocol, and sends each call through our engine."""
