name: Something is missing
description: An endpoint, a stream, a feature or a part of the manual
labels: [enhancement]
body:
  - type: textarea
    id: goal
    attributes:
      label: What are you trying to do?
      description: Say how you work around it now. For an endpoint, link to the exchange's page on it.
    validations:
      required: true
  - type: textarea
    id: verify
    attributes:
      label: The output of `binancekit verify PRODUCT`
      description: Add this if the exchange sends a field or a value that binancekit lacks.
      render: text
