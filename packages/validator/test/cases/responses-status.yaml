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
                                  required: [name],
                                  properties: { name: { type: string } },
                                },
                            },
                        },
                    },
                  4XX:
                    {
                      description: Result,
                      content:
                        {
                          application/json:
                            {
                              schema:
                                {
                                  type: object,
                                  required: [name],
                                  properties: { name: { type: string } },
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: An entry for 200 does not stand in for other success codes.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 201, headers: { content-type: application/json }, body: { name: 4 } }
      expect: warning
    - why: A status with no exact, range or default entry cannot be judged.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 500, headers: { content-type: application/json }, body: { oops: true } }
      expect: warning
- document:
    openapi: 3.0.4
    paths:
      /data:
        {
          get:
            {
              responses:
                {
                  '202': { description: Queued },
                  '204': { description: Nothing },
                  default:
                    {
                      description: Result,
                      content:
                        {
                          application/json:
                            {
                              schema:
                                {
                                  type: object,
                                  required: [incident],
                                  properties: { incident: { type: integer } },
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: >-
        A documented response without content accepts an empty mock and does not fall through to
        default.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 204, headers: {} }
      expect: passed
    - why: A body mocked for a response that documents no content cannot be judged.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 202, headers: { content-type: application/json }, body: { queued: true } }
      expect: warning
- document:
    openapi: 3.0.4
    paths:
      /lit:
        {
          get:
            {
              responses:
                {
                  '200':
                    {
                      description: Result,
                      content: { application/json: { schema: { type: boolean } } },
                    },
                },
            },
        }
      /heat:
        {
          get:
            {
              responses:
                {
                  '200':
                    {
                      description: Result,
                      content: { application/json: { schema: { type: integer, nullable: true } } },
                    },
                },
            },
        }
  cases:
    - why: The JSON value false is a body, not a missing body.
      options: { strict: false }
      request: { method: GET, url: /lit }
      response: { status: 200, headers: { content-type: application/json }, body: false }
      expect: passed
    - why: The JSON value null is a valid body for a nullable root schema.
      options: { strict: false }
      request: { method: GET, url: /heat }
      response: { status: 200, headers: { content-type: application/json }, body: null }
      expect: passed
    - why: A falsy body is still checked against the schema.
      options: { strict: false }
      request: { method: GET, url: /lit }
      response: { status: 200, headers: { content-type: application/json }, body: 0 }
      expect: failed
      at: response
