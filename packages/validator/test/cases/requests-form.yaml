# Model-written and model-labelled.
- document:
    openapi: 3.0.4
    paths:
      /rsvps:
        {
          post:
            {
              requestBody:
                {
                  required: true,
                  content:
                    {
                      application/x-www-form-urlencoded:
                        {
                          schema:
                            {
                              allOf:
                                [
                                  {
                                    type: object,
                                    required: [table],
                                    properties:
                                      { table: { type: string, enum: [bay window, porch] } },
                                  },
                                  {
                                    type: object,
                                    required: [seats],
                                    properties:
                                      { seats: { type: integer }, vegan: { type: boolean } },
                                  },
                                ],
                            },
                        },
                    },
                },
              responses: { '204': { description: Done } },
            },
        }
  cases:
    - why: >-
        Form fields are decoded and coerced by their schemas, including fields declared inside
        allOf.
      options: { strict: true }
      request:
        {
          method: POST,
          url: /rsvps,
          headers: { content-type: application/x-www-form-urlencoded },
          body: table=bay+window&seats=4&vegan=false,
        }
      expect: passed
    - why: A form field that cannot be read as its type is invalid.
      options: { strict: false }
      request:
        {
          method: POST,
          url: /rsvps,
          headers: { content-type: application/x-www-form-urlencoded },
          body: table=porch&seats=few,
        }
      expect: failed
      at: request.body.seats
- document:
    openapi: 3.1.1
    paths:
      /wreaths:
        {
          post:
            {
              requestBody:
                {
                  required: true,
                  content:
                    {
                      application/x-www-form-urlencoded:
                        {
                          schema:
                            {
                              type: object,
                              required: [ring],
                              properties:
                                {
                                  ring: { type: string },
                                  sprigs:
                                    {
                                      type: array,
                                      items: { type: string, enum: [fir, ivy, yew] },
                                      minItems: 2,
                                    },
                                },
                            },
                        },
                    },
                },
              responses: { '204': { description: Done } },
            },
        }
  cases:
    - why: A form array is sent by repeating its key.
      options: { strict: false }
      request:
        {
          method: POST,
          url: /wreaths,
          headers: { content-type: application/x-www-form-urlencoded },
          body: ring=wire&sprigs=fir&sprigs=ivy,
        }
      expect: passed
    - why: >-
        An optional form array that is not sent is absent rather than empty, so minItems does not
        apply.
      options: { strict: false }
      request:
        {
          method: POST,
          url: /wreaths,
          headers: { content-type: application/x-www-form-urlencoded },
          body: ring=wire,
        }
      expect: passed
    - why: Every repeated value is checked against the item schema.
      options: { strict: false }
      request:
        {
          method: POST,
          url: /wreaths,
          headers: { content-type: application/x-www-form-urlencoded },
          body: ring=wire&sprigs=fir&sprigs=oak,
        }
      expect: failed
      at: request.body.sprigs[1]
- document:
    openapi: 3.0.4
    paths:
      /drills:
        {
          post:
            {
              requestBody:
                {
                  required: true,
                  content:
                    {
                      application/x-www-form-urlencoded:
                        {
                          schema:
                            {
                              type: object,
                              required: [bits],
                              properties:
                                { bits: { type: array, items: { type: integer }, maxItems: 2 } },
                            },
                          encoding: { bits: { style: form, explode: false } },
                        },
                    },
                },
              responses: { '204': { description: Done } },
            },
        }
  cases:
    - why: A form field encoded with explode false is a comma-separated array.
      options: { strict: false }
      request:
        {
          method: POST,
          url: /drills,
          headers: { content-type: application/x-www-form-urlencoded },
          body: 'bits=3,8',
        }
      expect: passed
    - why: Array limits apply after the form field is split.
      options: { strict: false }
      request:
        {
          method: POST,
          url: /drills,
          headers: { content-type: application/x-www-form-urlencoded },
          body: 'bits=3,8,10',
        }
      expect: failed
      at: request.body.bits
