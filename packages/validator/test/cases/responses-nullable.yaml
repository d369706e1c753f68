# Model-written and model-labelled.
- document:
    openapi: 3.0.4
    components:
      schemas: { Kiln: { type: object, required: [name], properties: { name: { type: string } } } }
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
                                  required: [kiln],
                                  properties:
                                    {
                                      kiln:
                                        {
                                          nullable: true,
                                          allOf: [{ $ref: '#/components/schemas/Kiln' }],
                                        },
                                    },
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: In 3.0, nullable beside an allOf that wraps a reference allows null.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 200, headers: { content-type: application/json }, body: { kiln: null } }
      expect: passed
    - why: Under strict, the schema inside a nullable allOf still declares its properties.
      options: { strict: true }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { kiln: { name: Ember } },
        }
      expect: passed
    - why: A non-null value must still satisfy the wrapped schema.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        { status: 200, headers: { content-type: application/json }, body: { kiln: { name: 4 } } }
      expect: failed
      at: response.kiln.name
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
                                  required: [cone],
                                  properties:
                                    {
                                      cone:
                                        {
                                          nullable: true,
                                          oneOf: [{ type: integer }, { type: string }],
                                        },
                                    },
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: In 3.0, nullable beside a oneOf without a type allows null.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 200, headers: { content-type: application/json }, body: { cone: null } }
      expect: passed
    - why: A non-null value must still match one branch.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 200, headers: { content-type: application/json }, body: { cone: true } }
      expect: failed
      at: response.cone
- document:
    openapi: 3.0.4
    components:
      schemas:
        {
          Bay:
            {
              type: object,
              required: [name],
              properties: { name: { type: string } },
              nullable: true,
            },
        }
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
                                  required: [bays],
                                  properties:
                                    {
                                      bays:
                                        {
                                          type: array,
                                          items: { $ref: '#/components/schemas/Bay' },
                                        },
                                    },
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: A referenced nullable schema allows null as an array item.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { bays: [{ name: Ember }, null] },
        }
      expect: passed
    - why: Nullable items do not make the array itself nullable.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 200, headers: { content-type: application/json }, body: { bays: null } }
      expect: failed
      at: response.bays
