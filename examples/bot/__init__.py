"""An example bot, with its tests."""
