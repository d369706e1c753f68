# Model-written and model-labelled.
- document:
    openapi: 3.1.1
    paths:
      /ledgers:
        {
          get:
            {
              parameters:
                [{ name: X-Branch-No, in: header, required: true, schema: { type: integer } }],
              responses: { '204': { description: Done } },
            },
        }
  cases:
    - why: Header names match in any case and their values are coerced by the schema.
      options: { strict: false }
      request: { method: GET, url: /ledgers, headers: { x-branch-no: '31' } }
      expect: passed
    - why: Undeclared headers are allowed even under strict.
      options: { strict: true }
      request: { method: GET, url: /ledgers, headers: { x-branch-no: '31', x-render-pass: two } }
      expect: passed
    - why: A required header must be sent.
      options: { strict: false }
      request: { method: GET, url: /ledgers, headers: {} }
      expect: failed
      at: request.headers.x-branch-no
- document:
    openapi: 3.0.4
    paths:
      /almanacs:
        {
          get:
            {
              parameters:
                [
                  {
                    name: Accept,
                    in: header,
                    required: true,
                    schema: { type: string, enum: [text/calendar] },
                  },
                  { name: Content-Type, in: header, required: true, schema: { type: string } },
                  { name: Authorization, in: header, required: true, schema: { type: string } },
                  {
                    name: Accept-Language,
                    in: header,
                    required: true,
                    schema: { type: string, enum: [fi, et] },
                  },
                ],
              responses: { '204': { description: Done } },
            },
        }
  cases:
    - why: >-
        Header parameters named Accept, Content-Type or Authorization are ignored, whether missing
        or mismatched.
      options: { strict: false }
      request: { method: GET, url: /almanacs, headers: { accept: '*/*', accept-language: fi } }
      expect: passed
    - why: Only those three exact names are ignored, so Accept-Language is checked.
      options: { strict: false }
      request: { method: GET, url: /almanacs, headers: { accept-language: lv } }
      expect: failed
      at: request.headers.accept-language
