"""An account's events. Importing this package loads neither asyncio nor picows."""
