# Model-written and model-labelled.
- document:
    openapi: 3.0.4
    paths:
      /scores/{meter}:
        {
          get:
            {
              parameters:
                [
                  {
                    name: meter,
                    in: path,
                    required: true,
                    schema: { type: string, enum: [3/4 time, 6/8 time] },
                  },
                ],
              responses: { '204': { description: Done } },
            },
        }
  cases:
    - why: >-
        A path value is percent-decoded after route matching, so an encoded slash stays inside its
        segment.
      options: { strict: false }
      request: { method: GET, url: /scores/3%2F4%20time, headers: {} }
      expect: passed
    - why: A path value is decoded only once.
      options: { strict: false }
      request: { method: GET, url: /scores/3%252F4%2520time, headers: {} }
      expect: failed
      at: request.path.meter
- document:
    openapi: 3.1.1
    paths:
      /gates/{steps}:
        {
          get:
            {
              parameters:
                [
                  {
                    name: steps,
                    in: path,
                    required: true,
                    schema: { type: array, items: { type: integer }, minItems: 2 },
                    style: label,
                    explode: true,
                  },
                ],
              responses: { '204': { description: Done } },
            },
        }
  cases:
    - why: An exploded label array puts a dot before every item.
      options: { strict: false }
      request: { method: GET, url: /gates/.3.14, headers: {} }
      expect: passed
    - why: The leading dot of a label array does not create an extra item.
      options: { strict: false }
      request: { method: GET, url: /gates/.3, headers: {} }
      expect: failed
      at: request.path.steps
- document:
    openapi: 3.1.1
    paths:
      /maps/{zoom}/{layers}:
        {
          get:
            {
              parameters:
                [
                  {
                    name: zoom,
                    in: path,
                    required: true,
                    schema: { type: integer, maximum: 18 },
                    style: matrix,
                  },
                  {
                    name: layers,
                    in: path,
                    required: true,
                    schema: { type: array, items: { type: string, enum: [roads, rivers] } },
                    style: matrix,
                    explode: true,
                  },
                ],
              responses: { '204': { description: Done } },
            },
        }
  cases:
    - why: >-
        Matrix values carry a semicolon and the parameter name, repeated for each item when
        exploded.
      options: { strict: false }
      request: { method: GET, url: /maps/;zoom=9/;layers=roads;layers=rivers, headers: {} }
      expect: passed
    - why: The value after the matrix prefix is checked against the schema.
      options: { strict: false }
      request: { method: GET, url: /maps/;zoom=19/;layers=roads, headers: {} }
      expect: failed
      at: request.path.zoom
- document:
    openapi: 3.0.4
    paths:
      /raffles/{draw}:
        {
          get:
            {
              parameters: [{ name: draw, in: path, required: true, schema: { type: integer } }],
              responses: { '204': { description: Done } },
            },
        }
      /raffles/current: { get: { responses: { '204': { description: Done } } } }
  cases:
    - why: A concrete path is matched before a templated one whatever their order in the document.
      options: { strict: false }
      request: { method: GET, url: /raffles/current, headers: {} }
      expect: passed
    - why: Any other segment falls to the template and must match its schema.
      options: { strict: false }
      request: { method: GET, url: /raffles/previous, headers: {} }
      expect: failed
      at: request.path.draw
