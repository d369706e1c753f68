# Model-written and model-labelled.
- document:
    openapi: 3.0.4
    paths:
      /badges:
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
                              required: [serial, label, phrase],
                              properties:
                                {
                                  serial: { type: integer, readOnly: true },
                                  label: { type: string },
                                  phrase: { type: string, writeOnly: true },
                                },
                            },
                        },
                    },
                },
              responses: { '204': { description: Done } },
            },
        }
  cases:
    - why: A required readOnly property may be left out of a request, and a writeOnly one may be sent.
      options: { strict: true }
      request:
        {
          method: POST,
          url: /badges,
          headers: { content-type: application/json },
          body: { label: Guide, phrase: moss },
        }
      expect: passed
    - why: Sending a readOnly property is tolerated when strict is off.
      options: { strict: false }
      request:
        {
          method: POST,
          url: /badges,
          headers: { content-type: application/json },
          body: { serial: 5, label: Guide, phrase: moss },
        }
      expect: passed
    - why: Strict rejects a readOnly property in a request.
      options: { strict: true }
      request:
        {
          method: POST,
          url: /badges,
          headers: { content-type: application/json },
          body: { serial: 5, label: Guide, phrase: moss },
        }
      expect: failed
      at: request.body.serial
    - why: A required writeOnly property is required in requests.
      options: { strict: false }
      request:
        {
          method: POST,
          url: /badges,
          headers: { content-type: application/json },
          body: { label: Guide },
        }
      expect: failed
      at: request.body.phrase
