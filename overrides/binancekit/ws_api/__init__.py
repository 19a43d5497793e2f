"""The WebSocket API. Importing this package loads neither asyncio nor picows."""
