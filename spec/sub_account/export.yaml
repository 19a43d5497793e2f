# These are the spot wallet's side of each transfer. A futures or margin wallet has its side among its own income.
x-binance-export:
  sent:
    <<: &master {kind: transfers, wallet: main, onRequest: true, role: master}
    read: transfers
    only: {fromAccountType: [SPOT]}
    values: &out {incomeType: SUB_ACCOUNT_OUT}
    fields: {id: tranId, asset: asset, amount: amount, statusText: status, info: toEmail}
    effects: &debit [{is: debit, when: {statusText: [SUCCESS]}}]
    omits:
      - the other accounts of the family, each of which needs its own key
      - transfers that a master made between a sub-account's own spot wallet and its futures or margin
      - managed sub-accounts' funding, and transfers from deleted sub-accounts
  received:
    <<: *master
    read: transfers
    parties: [fromEmail, toEmail]
    only: {toAccountType: [SPOT]}
    values: &in {incomeType: SUB_ACCOUNT_IN}
    fields: {id: tranId, asset: asset, amount: amount, statusText: status, info: fromEmail}
    effects: &credit [{is: credit, when: {statusText: [SUCCESS]}}]
  spotSent:
    <<: *master
    read: spotTransfers
    overlaps: sent
    values: *out
    fields: {id: tranId, asset: asset, amount: qty, statusText: status, info: to}
    effects: *debit
  spotReceived:
    <<: *master
    read: spotTransfers
    overlaps: received
    parties: [from, to]
    values: *in
    fields: {id: tranId, asset: asset, amount: qty, statusText: status, info: from}
    effects: *credit
  ownSent:
    <<: &member {kind: transfers, wallet: main, onRequest: true, role: member, read: myTransfers}
    calls: [{type: 2}]
    only: {fromAccountType: [SPOT]}
    values: *out
    fields: &own {id: tranId, asset: asset, amount: qty, statusText: status, info: email}
    effects: *debit
  ownReceived:
    <<: *member
    calls: [{type: 1}]
    only: {toAccountType: [SPOT]}
    values: *in
    fields: *own
    effects: *credit
