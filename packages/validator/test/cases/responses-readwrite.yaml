# Model-written and model-labelled.
- document:
    openapi: 3.0.4
    components:
      schemas:
        {
          Lock:
            {
              type: object,
              properties:
                { name: { type: string }, doorCode: { $ref: '#/components/schemas/Code' } },
            },
          Code: { type: string, writeOnly: true },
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
                                  type: object,
                                  properties:
                                    {
                                      locks:
                                        {
                                          type: array,
                                          items:
                                            {
                                              allOf:
                                                [
                                                  { $ref: '#/components/schemas/Lock' },
                                                  { required: [name, doorCode] },
                                                ],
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
    - why: >-
        A writeOnly property is not required in a response even when another allOf branch lists it
        as required.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { locks: [{ name: Ember }] },
        }
      expect: passed
    - why: A writeOnly marker is found through arrays, allOf and references.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { locks: [{ name: Ember }, { name: Ember, doorCode: '0000' }] },
        }
      expect: failed
      at: response.locks[1].doorCode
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
                                  required: [serial],
                                  properties:
                                    {
                                      serial: { type: integer, readOnly: true },
                                      name: { type: string },
                                    },
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: A readOnly property belongs in a response.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 200, headers: { content-type: application/json }, body: { serial: 9 } }
      expect: passed
    - why: A required readOnly property is required in a response.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 200, headers: { content-type: application/json }, body: { name: Ember } }
      expect: failed
      at: response.serial
