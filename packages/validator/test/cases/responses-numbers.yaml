# Model-written and model-labelled.
- document:
    openapi: 3.0.4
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
                                      ratio: { type: number, minimum: 0, exclusiveMinimum: true },
                                      share: { type: number, maximum: 5, exclusiveMaximum: false },
                                    },
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: >-
        In 3.0, the exclusive flags are booleans that modify the bound and are not bounds
        themselves.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { ratio: 0.25, share: 5 },
        }
      expect: passed
    - why: In 3.0, exclusiveMinimum true rejects the minimum itself.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 200, headers: { content-type: application/json }, body: { ratio: 0 } }
      expect: failed
      at: response.ratio
- document:
    openapi: 3.0.4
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
                                      small:
                                        { type: array, items: { type: integer, format: int32 } },
                                      large: { type: integer, format: int64 },
                                    },
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: Both ends of the int32 range are valid and int64 holds larger values.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { small: [-2147483648, 2147483647], large: 9007199254740991 },
        }
      expect: passed
    - why: A value one past the int32 range is invalid.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        { status: 200, headers: { content-type: application/json }, body: { small: [2147483648] } }
      expect: failed
      at: response.small[0]
    - why: A number written as a string in a body is not coerced.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 200, headers: { content-type: application/json }, body: { large: '42' } }
      expect: failed
      at: response.large
