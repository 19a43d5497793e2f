"""What each operation does. Every module here is imported, and registers itself."""
