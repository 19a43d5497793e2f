"""The mixins that make up a client. The generator picks those that a product's spec supports."""
