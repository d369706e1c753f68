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
                                      firings:
                                        {
                                          type: [array, 'null'],
                                          items: { type: [string, 'null'], format: date },
                                        },
                                      spare: { type: [array, 'null'], items: { type: string } },
                                    },
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: In 3.1, a type list that includes null allows null.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { firings: ['2031-03-09', null], spare: null },
        }
      expect: passed
    - why: Items and format still apply when type is a list.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { firings: [null, next week] },
        }
      expect: failed
      at: response.firings[1]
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
                                      curve:
                                        {
                                          type: array,
                                          prefixItems: [{ type: string }, { type: boolean }],
                                          items: { type: number },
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
    - why: In 3.1, items only covers the positions after prefixItems.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { curve: [bisque, true, 600, 950.5] },
        }
      expect: passed
    - why: Each prefixItems schema applies to its own position.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        { status: 200, headers: { content-type: application/json }, body: { curve: [bisque, 600] } }
      expect: failed
      at: response.curve[1]
- document:
    openapi: 3.1.1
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
                                  allOf:
                                    [
                                      { $ref: '#/components/schemas/Kiln' },
                                      { type: object, properties: { cone: { type: integer } } },
                                    ],
                                  unevaluatedProperties: false,
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: In 3.1, unevaluatedProperties sees the properties of every allOf branch.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        { status: 200, headers: { content-type: application/json }, body: { name: Ember, cone: 6 } }
      expect: passed
    - why: With unevaluatedProperties false, a leftover property fails even without strict.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { name: Ember, colour: red },
        }
      expect: failed
      at: response.colour
