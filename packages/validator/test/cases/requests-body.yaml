# Model-written and model-labelled.
- document:
    openapi: 3.0.4
    paths:
      /chimes:
        {
          post:
            {
              requestBody:
                {
                  content:
                    {
                      application/json:
                        {
                          schema:
                            {
                              type: object,
                              required: [tone],
                              properties: { tone: { type: string } },
                            },
                        },
                    },
                },
              responses: { '204': { description: Done } },
            },
        }
  cases:
    - why: A request body is optional unless it is marked required.
      options: { strict: false }
      request: { method: POST, url: /chimes, headers: {} }
      expect: passed
    - why: An empty object is a body that was sent, so its required properties are checked.
      options: { strict: false }
      request: { method: POST, url: /chimes, headers: { content-type: application/json }, body: {} }
      expect: failed
      at: request.body.tone
- document:
    openapi: 3.0.4
    paths:
      /porch-light:
        {
          put:
            {
              requestBody:
                { required: true, content: { application/json: { schema: { type: boolean } } } },
              responses: { '204': { description: Done } },
            },
        }
  cases:
    - why: The JSON value false counts as a body that is present.
      options: { strict: false }
      request:
        { method: PUT, url: /porch-light, headers: { content-type: application/json }, body: false }
      expect: passed
    - why: A required body must be sent.
      options: { strict: false }
      request: { method: PUT, url: /porch-light, headers: { content-type: application/json } }
      expect: failed
      at: request.body
- document:
    openapi: 3.0.4
    paths:
      /awning:
        {
          patch:
            {
              requestBody:
                {
                  required: true,
                  content:
                    {
                      application/merge-patch+json:
                        { schema: { type: object, properties: { tilt: { type: integer } } } },
                    },
                },
              responses: { '204': { description: Done } },
            },
        }
  cases:
    - why: A media type ending in +json carries a JSON body.
      options: { strict: false }
      request:
        {
          method: PATCH,
          url: /awning,
          headers: { content-type: application/merge-patch+json },
          body: { tilt: 20 },
        }
      expect: passed
    - why: A +json body is checked against its schema like any JSON body.
      options: { strict: false }
      request:
        {
          method: PATCH,
          url: /awning,
          headers: { content-type: application/merge-patch+json },
          body: { tilt: steep },
        }
      expect: failed
      at: request.body.tilt
- document:
    openapi: 3.0.4
    paths:
      /slates:
        {
          post:
            {
              requestBody:
                {
                  required: true,
                  content:
                    {
                      text/*: { schema: { type: string } },
                      text/plain: { schema: { type: string, maxLength: 5 } },
                    },
                },
              responses: { '204': { description: Done } },
            },
        }
  cases:
    - why: A media range accepts any subtype that has no more specific entry.
      options: { strict: false }
      request: { method: POST, url: /slates, headers: { content-type: text/csv }, body: 'chalk,12' }
      expect: passed
    - why: When several entries match, only the most specific one applies.
      options: { strict: false }
      request:
        { method: POST, url: /slates, headers: { content-type: text/plain }, body: 'chalk,12' }
      expect: failed
      at: request.body
- document:
    openapi: 3.0.4
    paths:
      /plots:
        {
          post:
            {
              requestBody:
                {
                  required: true,
                  content:
                    {
                      application/json:
                        {
                          schema:
                            {
                              allOf:
                                [
                                  { $ref: '#/components/schemas/Patch' },
                                  { type: object, properties: { crop: { type: string } } },
                                ],
                            },
                        },
                    },
                },
              responses: { '204': { description: Done } },
            },
        }
    components:
      schemas: { Patch: { type: object, required: [area], properties: { area: { type: number } } } }
  cases:
    - why: An undeclared body property is allowed when strict is off.
      options: { strict: false }
      request:
        {
          method: POST,
          url: /plots,
          headers: { content-type: application/json },
          body: { area: 2.5, fence: true },
        }
      expect: passed
    - why: Under strict a property declared in any allOf part counts as declared.
      options: { strict: true }
      request:
        {
          method: POST,
          url: /plots,
          headers: { content-type: application/json },
          body: { area: 2.5, crop: leek },
        }
      expect: passed
    - why: Strict rejects a property that no allOf part declares.
      options: { strict: true }
      request:
        {
          method: POST,
          url: /plots,
          headers: { content-type: application/json },
          body: { area: 2.5, crop: leek, fence: true },
        }
      expect: failed
      at: request.body.fence
- document:
    openapi: 3.0.4
    paths:
      /stencils:
        {
          post:
            {
              requestBody:
                {
                  required: true,
                  content:
                    {
                      application/json:
                        {
                          schema:
                            {
                              type: object,
                              required: [cuts],
                              properties:
                                {
                                  cuts:
                                    {
                                      type: array,
                                      items:
                                        {
                                          oneOf:
                                            [
                                              { $ref: '#/components/schemas/Disc' },
                                              { $ref: '#/components/schemas/Slot' },
                                            ],
                                          discriminator: { propertyName: form },
                                        },
                                    },
                                },
                            },
                        },
                    },
                },
              responses: { '204': { description: Done } },
            },
        }
    components:
      schemas:
        {
          Disc:
            {
              type: object,
              required: [form, radius],
              properties: { form: { type: string, enum: [Disc] }, radius: { type: number } },
            },
          Slot:
            {
              type: object,
              required: [form, length],
              properties: { form: { type: string, enum: [Slot] }, length: { type: number } },
            },
        }
  cases:
    - why: Each array item may match a different oneOf branch.
      options: { strict: true }
      request:
        {
          method: POST,
          url: /stencils,
          headers: { content-type: application/json },
          body: { cuts: [{ form: Disc, radius: 2 }, { form: Slot, length: 9 }] },
        }
      expect: passed
    - why: An item that names one branch but carries the fields of another matches neither.
      options: { strict: false }
      request:
        {
          method: POST,
          url: /stencils,
          headers: { content-type: application/json },
          body: { cuts: [{ form: Disc, length: 9 }] },
        }
      expect: failed
