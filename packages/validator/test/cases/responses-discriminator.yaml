# Model-written and model-labelled.
- document:
    openapi: 3.1.1
    components:
      schemas:
        {
          Jug:
            {
              type: object,
              required: [shape],
              properties: { shape: { type: string }, litres: { type: number } },
            },
          Plate:
            {
              type: object,
              required: [shape],
              properties: { shape: { type: string }, width: { type: integer } },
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
                                  oneOf:
                                    [
                                      { $ref: '#/components/schemas/Jug' },
                                      { $ref: '#/components/schemas/Plate' },
                                    ],
                                  discriminator:
                                    {
                                      propertyName: shape,
                                      mapping: { jug: '#/components/schemas/Jug', flat: Plate },
                                    },
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: The mapping, here a bare schema name, selects one branch even though the body fits both.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { shape: flat, width: 24 },
        }
      expect: passed
- document:
    openapi: 3.0.4
    components:
      schemas:
        {
          Jug:
            {
              type: object,
              required: [shape, litres],
              properties: { shape: { type: string }, litres: { type: number } },
            },
          Plate:
            {
              type: object,
              required: [shape, width],
              properties: { shape: { type: string }, width: { type: integer } },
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
                                  anyOf:
                                    [
                                      { $ref: '#/components/schemas/Jug' },
                                      { $ref: '#/components/schemas/Plate' },
                                    ],
                                  discriminator:
                                    {
                                      propertyName: shape,
                                      mapping:
                                        {
                                          jug: '#/components/schemas/Jug',
                                          ewer: '#/components/schemas/Jug',
                                          flat: '#/components/schemas/Plate',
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
    - why: Several discriminator values may map to the same branch.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { shape: ewer, litres: 2 },
        }
      expect: passed
    - why: A body that only fits a branch other than the selected one is invalid.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { shape: jug, width: 24 },
        }
      expect: failed
      at: response.litres
- document:
    openapi: 3.1.1
    components:
      schemas:
        {
          Vessel:
            {
              type: object,
              required: [shape],
              properties: { shape: { type: string } },
              discriminator: { propertyName: shape },
            },
          Jug:
            {
              allOf:
                [
                  { $ref: '#/components/schemas/Vessel' },
                  { type: object, required: [litres], properties: { litres: { type: number } } },
                ],
            },
          Plate:
            {
              allOf:
                [
                  { $ref: '#/components/schemas/Vessel' },
                  { type: object, required: [width], properties: { width: { type: integer } } },
                ],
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
                        { application/json: { schema: { $ref: '#/components/schemas/Vessel' } } },
                    },
                },
            },
        }
  cases:
    - why: >-
        In 3.1 without strict mode, a parent's discriminator that has no mapping does not pull
        child schemas into validation.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 200, headers: { content-type: application/json }, body: { shape: Jug } }
      expect: passed
