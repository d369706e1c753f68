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
                                      loads:
                                        {
                                          type: array,
                                          items:
                                            {
                                              type: object,
                                              properties: { weight: { type: integer } },
                                            },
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
    - why: Without strict, undeclared properties are allowed.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { loads: [{ weight: 4 }, { weight: 5, wieght: 5 }] },
        }
      expect: passed
    - why: Under strict, an undeclared property fails at any depth.
      options: { strict: true }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { loads: [{ weight: 4 }, { weight: 5, wieght: 5 }] },
        }
      expect: failed
      at: response.loads[1].wieght
    - why: Under strict, a name that every JavaScript object inherits is as undeclared as any other.
      options: { strict: true }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { loads: [], constructor: Ember Works },
        }
      expect: failed
      at: response.constructor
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
                                  allOf:
                                    [
                                      {
                                        type: object,
                                        properties:
                                          {
                                            site:
                                              {
                                                type: object,
                                                properties: { town: { type: string } },
                                              },
                                            racks:
                                              {
                                                type: array,
                                                items:
                                                  {
                                                    type: object,
                                                    properties: { row: { type: integer } },
                                                  },
                                              },
                                          },
                                      },
                                      {
                                        type: object,
                                        properties:
                                          {
                                            site:
                                              {
                                                type: object,
                                                properties: { floor: { type: integer } },
                                              },
                                            racks:
                                              {
                                                type: array,
                                                items:
                                                  {
                                                    type: object,
                                                    properties: { full: { type: boolean } },
                                                  },
                                              },
                                          },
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
    - why: Under strict, nested objects and array items split over allOf branches are read together.
      options: { strict: true }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { site: { town: Clayford, floor: 2 }, racks: [{ row: 1, full: true }] },
        }
      expect: passed
    - why: Under strict, a nested property that neither half declares fails.
      options: { strict: true }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { site: { town: Clayford, floor: 2, door: B } },
        }
      expect: failed
      at: response.site.door
- document:
    openapi: 3.0.4
    components:
      schemas:
        {
          Envelope:
            {
              type: object,
              required: [ok],
              properties: { ok: { type: boolean }, result: { type: object } },
            },
          Kiln: { type: object, required: [name], properties: { name: { type: string } } },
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
                                    [
                                      { $ref: '#/components/schemas/Envelope' },
                                      {
                                        type: object,
                                        properties:
                                          { result: { $ref: '#/components/schemas/Kiln' } },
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
    - why: Under strict, one allOf branch may give a shape to a property that another leaves free-form.
      options: { strict: true }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { ok: true, result: { name: Ember } },
        }
      expect: passed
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
        }
  cases:
    - why: Under strict, every matching anyOf branch contributes its properties.
      options: { strict: true }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { grams: 900, litres: 1.5 },
        }
      expect: passed
    - why: Under strict, a property that no anyOf branch declares fails.
      options: { strict: true }
      request: { method: GET, url: /data }
      response:
        { status: 200, headers: { content-type: application/json }, body: { grams: 900, cups: 2 } }
      expect: failed
      at: response.cups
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
                                  oneOf:
                                    [
                                      {
                                        type: object,
                                        required: [name],
                                        properties: { name: { type: string } },
                                      },
                                      {
                                        type: object,
                                        required: [name, cone],
                                        properties:
                                          { name: { type: string }, cone: { type: integer } },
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
    - why: Under strict, a body that matches one oneOf branch and adds nothing is valid.
      options: { strict: true }
      request: { method: GET, url: /data }
      response: { status: 200, headers: { content-type: application/json }, body: { name: Ember } }
      expect: passed
    - why: Strict does not close the branches, so a body that matches two of them still fails.
      options: { strict: true }
      request: { method: GET, url: /data }
      response:
        { status: 200, headers: { content-type: application/json }, body: { name: Ember, cone: 6 } }
      expect: failed
      at: response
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
                                  type: array,
                                  items:
                                    {
                                      anyOf:
                                        [{ $ref: '#/components/schemas/Kiln' }, { type: 'null' }],
                                    },
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: Under strict in 3.1, an anyOf of a reference and null accepts both.
      options: { strict: true }
      request: { method: GET, url: /data }
      response:
        { status: 200, headers: { content-type: application/json }, body: [{ name: Ember }, null] }
      expect: passed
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
                                  $ref: '#/components/schemas/Kiln',
                                  properties: { cone: { type: integer } },
                                  patternProperties: { ^probe_: { type: number } },
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: >-
        Under strict in 3.1, a $ref target, its sibling properties and patternProperties all declare
        keys.
      options: { strict: true }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { name: Ember, cone: 6, probe_top: 1180.5 },
        }
      expect: passed
    - why: A key admitted by patternProperties must satisfy that pattern's schema.
      options: { strict: true }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { name: Ember, probe_top: hot },
        }
      expect: failed
      at: response.probe_top
