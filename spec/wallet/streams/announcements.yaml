channels:
  announcements:
    address: /sapi/wss
    summary: Listings, delistings and other news, as the exchange publishes them in English.
    description: >-
      Connect with the header X-MBX-APIKEY, and the query `random` (up to 32 characters), `recvWindow`, `timestamp`,
      `topic=com_announcement_en` and `signature`, which signs the others, sorted by name. Send a ping every 30 seconds.
    x-binance-kind: signed
    messages:
      frame:
        summary: What the socket sends.
        payload: {$ref: '#/components/schemas/AnnouncementFrame'}
        examples:
          - payload: {type: DATA, topic: com_announcement_en,
              data: '{"catalogId":48,"catalogName":"Listings","publishDate":1766000000000,"title":"MOSS is listed"}'}
      announcement:
        summary: What the `data` of a frame holds, as JSON text. It never comes by itself.
        payload: {$ref: '#/components/schemas/AnnouncementEvent'}
        examples:
          - payload: {catalogId: 48, catalogName: Listings, publishDate: 1766000000000, title: MOSS is listed,
              body: Trading opens at noon., disclaimer: Prices can fall.}
components:
  schemas:
    AnnouncementFrame:
      description: One message of the socket for announcements.
      type: object
      required: [type, data]
      properties:
        type: {type: string, description: 'DATA for an announcement, and COMMAND for the answer to a subscription.'}
        topic: {type: string, description: The topic of an announcement.}
        data: {type: string, description: 'An announcement as JSON text, or SUCCESS for a subscription that worked.'}

    AnnouncementEvent:
      description: One announcement of the exchange.
      x-binance-essential: [title]
      type: object
      required: [catalogId, catalogName, publishDate, title]
      properties:
        catalogId: {type: integer, format: int64, description: The id of its section.}
        catalogName: {type: string, description: 'The name of its section, such as Delisting.'}
        publishDate: {$ref: '#/components/schemas/Timestamp', description: When it was published.}
        title: {type: string, description: Its headline.}
        body: {type: [string, 'null'], description: Its text.}
        disclaimer: {type: [string, 'null'], description: The legal notice under it.}
