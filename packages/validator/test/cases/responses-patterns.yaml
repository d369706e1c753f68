# Model-written and model-labelled.
- document:
    openapi: 3.1.1
    paths:
      /data:
        {
          get:
            {
              responses:
                {
                  '200':
                    {
                      description: Result,
                      content:
                        {
                          application/json:
                            {
                              schema:
                                {
                                  type: object,
                                  properties:
                                    {
                                      lot: { type: string, pattern: '[0-9]{3}' },
                                      badge: { type: string, minLength: 2, maxLength: 2 },
                                    },
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: A pattern without anchors may match anywhere in the string.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        { status: 200, headers: { content-type: application/json }, body: { lot: lot-482-b } }
      expect: passed
    - why: A string in which the pattern occurs nowhere is invalid.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        { status: 200, headers: { content-type: application/json }, body: { lot: lot-48-2 } }
      expect: failed
      at: response.lot
    - why: String length counts characters, not UTF-16 units.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 200, headers: { content-type: application/json }, body: { badge: 🏺🔥 } }
      expect: passed
