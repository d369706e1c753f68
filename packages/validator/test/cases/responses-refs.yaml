# Model-written and model-labelled.
- document:
    openapi: 3.0.4
    components:
      schemas:
        {
          Crate:
            {
              type: object,
              required: [label],
              properties:
                {
                  label: { type: string },
                  inner: { type: array, items: { $ref: '#/components/schemas/Crate' } },
                },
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
                        { application/json: { schema: { $ref: '#/components/schemas/Crate' } } },
                    },
                },
            },
        }
  cases:
    - why: A schema may refer to itself.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { label: a, inner: [{ label: b, inner: [{ label: c }] }] },
        }
      expect: passed
    - why: Under strict, a recursive schema declares its properties at every depth.
      options: { strict: true }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { label: a, inner: [{ label: b, inner: [{ label: c }] }] },
        }
      expect: passed
    - why: A recursive schema is enforced at every depth.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { label: a, inner: [{ label: b, inner: [{ label: 3 }] }] },
        }
      expect: failed
      at: response.inner[0].inner[0].label
- document:
    openapi: 3.0.4
    paths:
      /kilns/{kilnId}:
        {
          parameters: [{ name: kilnId, in: path, required: true, schema: { type: string } }],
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
                                  type: array,
                                  items:
                                    {
                                      $ref: '#/paths/~1kilns~1%7BkilnId%7D/get/responses/200/content/application~1json/schema',
                                    },
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: A reference may point into paths using pointer escapes and percent-encoding.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        { status: 200, headers: { content-type: application/json }, body: [{ name: Ember }] }
      expect: passed
    - why: The schema behind an escaped pointer is enforced.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        { status: 200, headers: { content-type: application/json }, body: [{ name: Ember }, {}] }
      expect: failed
      at: response[1].name
- document:
    openapi: 3.1.1
    components:
      pathItems:
        {
          KilnItem:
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
            },
        }
    paths:
      /data: { $ref: '#/components/pathItems/KilnItem' }
  cases:
    - why: A path item may be a reference into components.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 200, headers: { content-type: application/json }, body: { name: Ember } }
      expect: passed
    - why: The operations of a referenced path item are found and enforced.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 200, headers: { content-type: application/json }, body: { name: 4 } }
      expect: failed
      at: response.name
