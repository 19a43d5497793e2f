"""The times that the checks allow."""

UNDER_WAY = 2.0  # an event may be on its way, and a read may lag by `read_lag`
MINUTE = 60.0  # for which the account asks about what it cannot explain
# Once faults stop, an account is in sync within IN_SYNC_WITHIN seconds, plus twice the time for
# which they lasted, since it backs off; and never later than IN_SYNC_AT_WORST.
IN_SYNC_WITHIN = 30.0
IN_SYNC_AT_WORST = 120.0


def audit_interval(role):
    """The longest that an audit can take to come, on any product with the model's few symbols."""
    return role.audit_every or 90.0
