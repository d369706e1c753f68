# Model-written and model-labelled.
- document:
    openapi: 3.0.4
    paths:
      /kilns:
        {
          get:
            {
              parameters:
                [
                  {
                    name: racks,
                    in: query,
                    schema: { type: array, items: { type: integer }, maxItems: 3 },
                    explode: false,
                  },
                ],
              responses: { '204': { description: Done } },
            },
        }
  cases:
    - why: >-
        With explode false a form array is one comma-separated value whose items are coerced one by
        one.
      options: { strict: false }
      request: { method: GET, url: '/kilns?racks=4,8,15', headers: {} }
      expect: passed
    - why: Array limits apply to the items found after splitting on commas.
      options: { strict: false }
      request: { method: GET, url: '/kilns?racks=4,8,15,16', headers: {} }
      expect: failed
      at: request.query.racks
- document:
    openapi: 3.1.1
    paths:
      /hives:
        {
          get:
            {
              parameters:
                [
                  {
                    name: frame,
                    in: query,
                    schema:
                      { anyOf: [{ type: array, items: { type: integer } }, { type: 'null' }] },
                  },
                ],
              responses: { '204': { description: Done } },
            },
        }
  cases:
    - why: A lone value is still a one-item array when the array type sits inside anyOf.
      options: { strict: false }
      request: { method: GET, url: /hives?frame=3, headers: {} }
      expect: passed
    - why: A value that fits no anyOf branch after coercion is invalid.
      options: { strict: false }
      request: { method: GET, url: /hives?frame=top, headers: {} }
      expect: failed
- document:
    openapi: 3.0.4
    paths:
      /looms:
        {
          get:
            {
              parameters:
                [
                  {
                    name: 'thread[]',
                    in: query,
                    required: true,
                    schema: { type: array, items: { type: integer } },
                  },
                ],
              responses: { '204': { description: Done } },
            },
        }
  cases:
    - why: >-
        Brackets may be part of a parameter name, and keys are percent-decoded before they are
        matched.
      options: { strict: true }
      request: { method: GET, url: /looms?thread%5B%5D=2&thread%5B%5D=5, headers: {} }
      expect: passed
    - why: A key without the brackets is a different name, so the required parameter is missing.
      options: { strict: false }
      request: { method: GET, url: /looms?thread=2, headers: {} }
      expect: failed
- document:
    openapi: 3.0.4
    paths:
      /cabins:
        {
          get:
            {
              parameters:
                [
                  {
                    name: stay,
                    in: query,
                    schema:
                      {
                        type: object,
                        required: [nights],
                        properties:
                          { nights: { type: integer, minimum: 1 }, sauna: { type: boolean } },
                      },
                    style: deepObject,
                    explode: true,
                  },
                ],
              responses: { '204': { description: Done } },
            },
        }
  cases:
    - why: Bracketed keys build one declared object whose members are coerced by their schemas.
      options: { strict: true }
      request: { method: GET, url: /cabins?stay%5Bnights%5D=3&stay%5Bsauna%5D=true, headers: {} }
      expect: passed
    - why: The members of a deepObject are checked against their schemas.
      options: { strict: false }
      request: { method: GET, url: /cabins?stay%5Bnights%5D=0, headers: {} }
      expect: failed
- document:
    openapi: 3.1.1
    paths:
      /pantries:
        {
          get:
            {
              parameters:
                [
                  {
                    name: stock,
                    in: query,
                    required: true,
                    schema: { type: object, additionalProperties: { type: integer } },
                    style: deepObject,
                    explode: true,
                  },
                ],
              responses: { '204': { description: Done } },
            },
        }
  cases:
    - why: >-
        A deepObject described only by additionalProperties takes any member name and coerces the
        values by that schema.
      options: { strict: false }
      request: { method: GET, url: /pantries?stock%5Boats%5D=2&stock%5Brye%5D=6, headers: {} }
      expect: passed
    - why: Free-form members must still match the additionalProperties schema.
      options: { strict: false }
      request: { method: GET, url: /pantries?stock%5Boats%5D=plenty, headers: {} }
      expect: failed
- document:
    openapi: 3.0.4
    paths:
      /buoys:
        {
          get:
            {
              parameters:
                [
                  {
                    name: near,
                    in: query,
                    schema:
                      {
                        type: object,
                        required: [lat, lon],
                        properties: { lat: { type: number }, lon: { type: number } },
                      },
                  },
                ],
              responses: { '204': { description: Done } },
            },
        }
  cases:
    - why: An optional object parameter may be left out even though it has required members.
      options: { strict: false }
      request: { method: GET, url: /buoys, headers: {} }
      expect: passed
    - why: Once one member is sent the object is present and all its required members are needed.
      options: { strict: false }
      request: { method: GET, url: /buoys?lat=51.5, headers: {} }
      expect: failed
- document:
    openapi: 3.0.4
    paths:
      /crates:
        {
          get:
            {
              parameters:
                [
                  {
                    name: size,
                    in: query,
                    required: true,
                    schema:
                      {
                        type: object,
                        required: [width, depth],
                        properties: { width: { type: integer }, depth: { type: integer } },
                      },
                    explode: false,
                  },
                ],
              responses: { '204': { description: Done } },
            },
        }
  cases:
    - why: With explode false an object is a comma-separated run of names and values.
      options: { strict: false }
      request: { method: GET, url: '/crates?size=width,40,depth,60', headers: {} }
      expect: passed
    - why: Members sent as separate keys do not supply a required parameter that has explode false.
      options: { strict: false }
      request: { method: GET, url: /crates?width=40&depth=60, headers: {} }
      expect: failed
      at: request.query.size
- document:
    openapi: 3.0.4
    paths:
      /seeds:
        {
          get:
            {
              parameters:
                [
                  {
                    name: match,
                    in: query,
                    content:
                      {
                        application/json:
                          {
                            schema:
                              {
                                type: object,
                                required: [depth],
                                properties:
                                  {
                                    depth: { type: integer },
                                    beds: { type: array, items: { type: string } },
                                  },
                              },
                          },
                      },
                  },
                ],
              responses: { '204': { description: Done } },
            },
        }
  cases:
    - why: A parameter with JSON content is percent-decoded and parsed as JSON.
      options: { strict: false }
      request:
        {
          method: GET,
          url: /seeds?match=%7B%22depth%22%3A2%2C%22beds%22%3A%5B%22north%22%2C%22east%22%5D%7D,
          headers: {},
        }
      expect: passed
    - why: Values inside a JSON parameter keep their JSON types.
      options: { strict: false }
      request: { method: GET, url: /seeds?match=%7B%22depth%22%3A%222%22%7D, headers: {} }
      expect: failed
    - why: A parameter with JSON content must be well-formed JSON.
      options: { strict: false }
      request: { method: GET, url: /seeds?match=%7Bdepth, headers: {} }
      expect: failed
      at: request.query.match
- document:
    openapi: 3.0.4
    paths:
      /murals:
        {
          parameters:
            [
              { name: take, in: query, required: true, schema: { type: integer, maximum: 10 } },
              { name: ward, in: query, required: true, schema: { type: string } },
            ],
          get:
            {
              parameters: [{ name: take, in: query, schema: { type: integer, maximum: 50 } }],
              responses: { '204': { description: Done } },
            },
        }
  cases:
    - why: An operation parameter replaces the path-level one with the same name and location.
      options: { strict: true }
      request: { method: GET, url: /murals?ward=old&take=40, headers: {} }
      expect: passed
    - why: The override also replaces the required flag.
      options: { strict: false }
      request: { method: GET, url: /murals?ward=old, headers: {} }
      expect: passed
    - why: Path-level parameters that are not overridden still apply.
      options: { strict: false }
      request: { method: GET, url: /murals?take=5, headers: {} }
      expect: failed
      at: request.query.ward
- document:
    openapi: 3.0.4
    paths:
      /teas:
        {
          get:
            {
              parameters:
                [{ name: blend, in: query, schema: { type: string, enum: [smoked plum, mint] } }],
              responses: { '204': { description: Done } },
            },
        }
  cases:
    - why: A plus sign in a query value decodes to a space.
      options: { strict: false }
      request: { method: GET, url: /teas?blend=smoked+plum, headers: {} }
      expect: passed
    - why: An encoded plus decodes to a literal plus and not to a space.
      options: { strict: false }
      request: { method: GET, url: /teas?blend=smoked%2Bplum, headers: {} }
      expect: failed
      at: request.query.blend
