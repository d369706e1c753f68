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
                                  required: [name],
                                  properties: { name: { type: string } },
                                },
                            },
                        },
                      headers:
                        {
                          X-Batch-Tag: { required: true, schema: { type: string } },
                          X-Note: { schema: { type: string } },
                        },
                    },
                },
            },
        }
  cases:
    - why: Header names match in any letter case and optional headers may be absent.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json, x-batch-tag: b-12 },
          body: { name: Ember },
        }
      expect: passed
    - why: A required response header must be present.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 200, headers: { content-type: application/json }, body: { name: Ember } }
      expect: failed
      at: response.headers.x-batch-tag
- document:
    openapi: 3.0.4
    components:
      headers: { Job: { required: true, schema: { type: string, format: uuid } } }
    paths:
      /data:
        {
          get:
            {
              responses:
                {
                  '202':
                    {
                      description: Queued,
                      headers: { X-Job: { $ref: '#/components/headers/Job' } },
                    },
                },
            },
        }
  cases:
    - why: A response with no content passes when its referenced header is valid.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 202, headers: { x-job: 0b6f2c1e-7a44-4d09-9c35-5e8d1f27ab60 } }
      expect: passed
    - why: Headers are checked against their schema even when the response has no body.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 202, headers: { x-job: job-1 } }
      expect: failed
      at: response.headers.x-job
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
                                  required: [name],
                                  properties: { name: { type: string } },
                                },
                            },
                        },
                      headers:
                        {
                          Content-Type:
                            { required: true, schema: { type: string, enum: [text/csv] } },
                        },
                    },
                },
            },
        }
  cases:
    - why: A header definition named Content-Type is ignored.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 200, headers: { content-type: application/json }, body: { name: Ember } }
      expect: passed
