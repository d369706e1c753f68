# Model-written and model-labelled.
- document:
    openapi: 3.0.4
    components:
      schemas: { Stamped: { type: object, properties: { serial: { type: integer } } } }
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
                                      { $ref: '#/components/schemas/Stamped' },
                                      {
                                        type: object,
                                        properties: { name: { type: string } },
                                        additionalProperties: false,
                                      },
                                    ],
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: A closed allOf branch accepts the properties that it declares itself.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 200, headers: { content-type: application/json }, body: { name: Ember } }
      expect: passed
    - why: >-
        An explicit additionalProperties false does not see properties declared in other allOf
        branches.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { name: Ember, serial: 9 },
        }
      expect: failed
      at: response.serial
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
                                  type: array,
                                  items:
                                    {
                                      anyOf:
                                        [
                                          {
                                            type: object,
                                            required: [grams],
                                            properties: { grams: { type: integer } },
                                          },
                                          {
                                            type: object,
                                            required: [litres],
                                            properties: { litres: { type: number } },
                                          },
                                        ],
                                    },
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: A value may match several anyOf branches.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: [{ grams: 900, litres: 1.5 }],
        }
      expect: passed
    - why: Each array item must match at least one anyOf branch.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: [{ grams: 900 }, { cups: 2 }],
        }
      expect: failed
- document:
    openapi: 3.0.4
    components:
      schemas:
        {
          Draft:
            {
              type: object,
              properties: { name: { type: string }, cone: { type: integer, default: 6 } },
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
                                  allOf:
                                    [{ $ref: '#/components/schemas/Draft' }, { required: [cone] }],
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: One allOf branch may require a property that another declares.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 200, headers: { content-type: application/json }, body: { cone: 10 } }
      expect: passed
    - why: A default does not stand in for a missing required property.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 200, headers: { content-type: application/json }, body: { name: Ember } }
      expect: failed
      at: response.cone
