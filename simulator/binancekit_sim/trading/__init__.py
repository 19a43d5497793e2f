"""Each account's orders and money, product by product."""
