"""What `make bench` runs. docs/topics/performance.md has the method.

- Frames: a burst on one stream. The diffs play forwards and are then undone in reverse, again and
  again, with new ids.
- Book from typed events: ours includes `decode_event`. python-binance's book is `DepthCache`.
- Each recording: the book's work on every recorded symbol of spot, USD-M and COIN-M. Their levels
  are unchanged, in spot's layout.
- exchangeInfo: the large one is spot's with twice the symbols, and long lists of permissions.
  USD-M's has a filter that the spec lacks on every symbol. A reply over 2 MB is first scanned to
  see that it will fit in memory, which adds nearly a tenth.
- Klines to pandas: a peer's call, then `DataFrame` and `astype(float)`, on our version of pandas.
  Ours also makes the times into datetimes. "By history" is `history.klines(...).to_pandas()` with
  no archives, and "from models" is `to_pandas(spot.klines(...))`.
- Drift: ours alone, once it has met the oddity. Every trade lacks its last id, or every order's id
  is text.
- Orders: up to the decoded reply. The WebSocket API is async for every client. Rows marked TLS use
  an open connection whose certificate the client verified.
- New process: from launch to exit, with the interpreter and cached bytecode. binancekit loads its
  transport on the first call, hence the second row. python-binance has `ping=False`.
- Live books: a burst of diffs, spread evenly over the books of one `order_book()`. Memory is what
  Python has allocated.
- Levels: the book's work, with generated changes that fall anywhere in the book.
- Delay: from the server's write to the user's code, on the machine's monotonic clock.
- Limiter: its two steps, reserve and settle, timed inside the blocking order's calls.
- Simulator: signed REST orders from bare sockets, one in flight on each, with its limits off. They
  rest on 5,000 price levels.

history.py, tables.py, journal.py and account.py each describe their own figures.

CPU time is the client's, over all its threads, while wall time includes the server's turn. The
peers' versions are pinned in peers/, and python-binance's blocking stream is
`ThreadedWebsocketManager`. As a floor, "libraries alone" keeps a book in no order and reads no
price, and in a new process it imports our libraries and sends one request.
"""
