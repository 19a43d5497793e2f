name: Something went wrong
description: An error, a wrong result, or a difference from the exchange
labels: [bug]
body:
  - type: markdown
    attributes:
      value: >-
        Never paste a key, a secret, a keys file or a journal.
        For a security weakness, follow SECURITY.md instead.
  - type: textarea
    id: what
    attributes:
      label: What happened, and what did you expect?
      description: Give the smallest program or command that shows it, and the whole error.
    validations:
      required: true
  - type: input
    id: versions
    attributes:
      label: Versions
      description: The output of `binancekit --version`, your Python's version, and your system.
    validations:
      required: true
  - type: textarea
    id: doctor
    attributes:
      label: The output of `binancekit doctor`
      description: >-
        Run it with the same `--env` and keys as your program.
        Read it before you paste it, since it names hosts and what your key may do.
      render: text
    validations:
      required: true
  - type: textarea
    id: verify
    attributes:
      label: The output of `binancekit verify PRODUCT`
      description: >-
        Add this if you saw a `SchemaWarning`, a `DecodeError` or a wrong reply.
        It only reads, and its report holds no key, balance or id.
      render: text
