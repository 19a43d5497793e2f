components:
  parameters:
    currentPage:
      name: current
      description: Which page to return, counted from 1.
      schema: {type: integer, default: 1, minimum: 1}
    pageFromOne:
      name: page
      description: Which page to return, counted from 1.
      schema: {type: integer, default: 1, minimum: 1}
    pageIndex:
      name: pageIndex
      description: Which page to return, counted from 1.
      schema: {type: integer, default: 1, minimum: 1}
    rowsPerPage:
      name: size
      description: Rows on a page.
      schema: {type: integer, default: 10, minimum: 1, maximum: 100}
  schemas:
    Envelope:
      description: The status that wraps a reply's data.
      type: object
      required: [code]
      properties:
        code: {type: string}
        message: {type: [string, 'null']}
        success: {type: boolean}
