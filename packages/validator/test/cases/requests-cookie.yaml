# Model-written and model-labelled.
- document:
    openapi: 3.1.1
    paths:
      /baskets:
        {
          get:
            {
              parameters:
                [
                  { name: aisle, in: cookie, required: true, schema: { type: integer } },
                  { name: marker, in: cookie, schema: { type: string, pattern: '^[a-z]+==$' } },
                ],
              responses: { '204': { description: Done } },
            },
        }
  cases:
    - why: >-
        A cookie is found among others and coerced, and undeclared cookies are allowed even under
        strict.
      options: { strict: true }
      request: { method: GET, url: /baskets, headers: { cookie: skin=dusk; aisle=4; seen=yes } }
      expect: passed
    - why: Only the first equals sign separates a cookie name from its value.
      options: { strict: false }
      request: { method: GET, url: /baskets, headers: { cookie: aisle=4; marker=wren== } }
      expect: passed
    - why: A cookie whose name merely ends with the required name does not supply it.
      options: { strict: false }
      request: { method: GET, url: /baskets, headers: { cookie: last_aisle=4 } }
      expect: failed
      at: request.cookies.aisle
    - why: A cookie value is checked against its schema.
      options: { strict: false }
      request: { method: GET, url: /baskets, headers: { cookie: aisle=four } }
      expect: failed
      at: request.cookies.aisle
