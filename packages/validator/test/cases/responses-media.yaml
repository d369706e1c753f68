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
                },
            },
        }
  cases:
    - why: Parameters and letter case in the mock's content type are ignored.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: Application/JSON; charset=UTF-8 },
          body: { name: Ember },
        }
      expect: passed
    - why: A charset parameter does not switch off the body check.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json;charset=utf-8 },
          body: { name: 4 },
        }
      expect: failed
      at: response.name
    - why: A content type that the response does not list breaks the contract.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        { status: 200, headers: { content-type: text/html; charset=utf-8 }, body: <p>Ember</p> }
      expect: failed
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
                          application/vnd.pottery.v2+json:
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
    - why: A media type ending in +json carries JSON.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/vnd.pottery.v2+json },
          body: { name: Ember },
        }
      expect: passed
    - why: A +json body is checked against its schema.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/vnd.pottery.v2+json },
          body: { name: 4 },
        }
      expect: failed
      at: response.name
- document:
    openapi: 3.0.4
    paths:
      /any:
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
                          '*/*':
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
                          '*/*':
                            {
                              schema:
                                {
                                  type: object,
                                  required: [name],
                                  properties: { name: { type: string } },
                                },
                            },
                          application/*:
                            {
                              schema:
                                {
                                  type: object,
                                  required: [cone],
                                  properties: { cone: { type: integer } },
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: The range */* covers a JSON response.
      options: { strict: false }
      request: { method: GET, url: /any }
      response: { status: 200, headers: { content-type: application/json }, body: { name: Ember } }
      expect: passed
    - why: Only the most specific matching range applies, whatever the order of the keys.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 200, headers: { content-type: application/json }, body: { name: Ember } }
      expect: failed
      at: response.cone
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
                          text/plain: { schema: { type: string } },
                          application/json:
                            {
                              schema:
                                {
                                  type: object,
                                  required: [name],
                                  properties: { name: { type: string } },
                                },
                            },
                          application/vnd.brief+json:
                            {
                              schema:
                                {
                                  type: object,
                                  required: [code],
                                  properties: { code: { type: integer } },
                                },
                            },
                          application/vnd.raw+json: {},
                        },
                    },
                },
            },
        }
  cases:
    - why: The mock's content type picks the schema, not the first entry listed.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 200, headers: { content-type: application/json }, body: { name: Ember } }
      expect: passed
    - why: A text body is checked as a string and is not parsed as JSON.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 200, headers: { content-type: text/plain }, body: '1240' }
      expect: passed
    - why: A listed +json type uses its own schema rather than the application/json one.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/vnd.brief+json },
          body: { name: Ember },
        }
      expect: failed
      at: response.code
    - why: A body for a media type that has no schema cannot be judged.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        { status: 200, headers: { content-type: application/vnd.raw+json }, body: { name: Ember } }
      expect: warning
