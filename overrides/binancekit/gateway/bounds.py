"""Every limit on a size, a count or a wait. The manual states the same figures."""

CONNECTIONS = 1000
LINE_BYTES = 2**15  # room for 1,024 stream names in a URL
HEADER_BYTES = 4096
HEADERS = 40
BODY_BYTES = 2**16  # of a request, and of a frame from a bot
REQUEST_SECONDS = 10.0  # for a new connection's first request, and for a body
# Closing a connection just as an order is written to it would leave the bot in doubt.
IDLE_SECONDS = 3600.0
# Of the 300 that the exchange allows in five minutes, so that a socket for orders can still open.
STREAM_CONNECTS = 280
STREAM_CONNECTS_OF_A_BOT = 200

READS_RUNNING = 16  # these three are for each bot
READS_WAITING = 256
CHANGES_RUNNING = 256
CALLS_ON_A_SOCKET = 128
READ_SECONDS = 70.0  # a budget's minute, and some more

# How much of its budget a heavy user may fill. Its cancels still have room above all reads.
HEAVY_READ_SHARE = 0.9
HEAVY_CHANGE_SHARE = 0.95

TRY_SECONDS = 2.5  # a reply that is later counts as lost, which leaves time for two look-ups
CHANGE_WAIT_SECONDS = 5.0  # for budget
BATCH_SECONDS = 6.5
ANSWER_SECONDS = 7.9
RESEND_SECONDS = 30.0  # for which an order that its bot did not hear of answers its own resend
DRAIN_SECONDS = 45.0  # longer than a search

CACHE_SECONDS = 10.0
CACHE_BYTES = 48 * 2**20

UNREAD_BYTES = 32 * 2**20  # that wait for all bots together; twice this for a moment
UNREAD_SOCKET_BYTES = 4 * 2**20
UNREAD_SECONDS = 10.0
