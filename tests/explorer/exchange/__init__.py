"""A model of the exchange, from its documents. It shares no code with client or simulator."""
