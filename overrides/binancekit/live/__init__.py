"""What streams, books, account events, followed series and the live account share."""
