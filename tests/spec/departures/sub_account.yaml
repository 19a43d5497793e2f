POST /sapi/v1/sub-account/subAccountApi: &fix
  parameters: {canFixApiTrading: optional, canFixApiReading: optional}
  reason: The change log of 27 October 2026 adds them, and the SDK lacks them.
POST /sapi/v1/sub-account/subAccountApiPermission: *fix
