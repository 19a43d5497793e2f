components:
  schemas:
    Acknowledgement:
      description: Word that a request succeeded. It has the shape of an error, with code 200.
      type: object
      required: [code, msg]
      properties:
        code: {type: integer, format: int64, description: 200 on success.}
        msg: {type: string}
