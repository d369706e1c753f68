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
                                    { sku: { type: string, pattern: '^[a-z]+\_\d{2}\-[\w-.]+$' } },
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: A pattern that is only valid without the u flag is still usable.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        { status: 200, headers: { content-type: application/json }, body: { sku: mug_07-blue.v2 } }
      expect: passed
    - why: A pattern that is only valid without the u flag is enforced rather than dropped.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 200, headers: { content-type: application/json }, body: { sku: mug 07 } }
      expect: failed
      at: response.sku
- document:
    openapi: 3.1.1
    components:
      schemas:
        {
          Left:
            {
              type: object,
              required: [name],
              properties: { name: { type: string } },
              example: { id: k-1, $id: k-1, name: Ember },
            },
          Right:
            {
              type: object,
              required: [name],
              properties: { name: { type: string } },
              example: { id: k-1, $id: k-1, name: Ash },
              examples: [{ id: k-1, $id: k-1, name: Ember }],
            },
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
                                      left: { $ref: '#/components/schemas/Left' },
                                      right: { $ref: '#/components/schemas/Right' },
                                    },
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: Repeated id and $id values inside examples are data and do not identify schemas.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { left: { name: Ember }, right: { name: Ember } },
        }
      expect: passed
    - why: Schemas whose examples share an id are still enforced.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { left: { name: Ember }, right: { name: 4 } },
        }
      expect: failed
      at: response.right.name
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
                                  properties:
                                    {
                                      name:
                                        {
                                          type: string,
                                          x-editor: { id: n1 },
                                          xml: { attribute: true },
                                          uiWidget: text,
                                        },
                                      cone: { type: integer, x-editor: { id: n1 } },
                                    },
                                },
                            },
                        },
                    },
                  x-owner: studio,
                },
            },
        }
  cases:
    - why: Extensions, xml and unknown keywords have no effect on validation.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        { status: 200, headers: { content-type: application/json }, body: { name: Ember, cone: 6 } }
      expect: passed
    - why: Known keywords beside unknown ones are still enforced.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { name: Ember, cone: 6.5 },
        }
      expect: failed
      at: response.cone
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
                                  required: [type],
                                  properties:
                                    {
                                      type: { type: string },
                                      $ref: { type: string },
                                      nullable: { type: boolean },
                                      required: { type: boolean },
                                      id: { type: integer },
                                      properties: { type: array, items: { type: string } },
                                      example: { type: string },
                                    },
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: Properties that are named like keywords are ordinary declared properties.
      options: { strict: true }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body:
            {
              type: text,
              $ref: cols/3,
              nullable: true,
              required: false,
              id: 3,
              properties: [wide],
              example: tall,
            },
        }
      expect: passed
    - why: A property named nullable is checked against its own schema.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body:
            {
              type: text,
              $ref: cols/3,
              nullable: 'yes',
              required: false,
              id: 3,
              properties: [wide],
              example: tall,
            },
        }
      expect: failed
      at: response.nullable
- document:
    openapi: 3.0.4
    paths:
      /old:
        {
          get:
            {
              responses:
                {
                  '200':
                    {
                      description: Result,
                      content:
                        { application/json: { schema: { $ref: '#/components/schemas/Deleted' } } },
                    },
                },
            },
          put:
            {
              responses:
                {
                  '200':
                    {
                      description: Result,
                      content: { application/json: { schema: { type: strnig, pattern: '([' } } },
                    },
                },
            },
          post: {},
        }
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
                    },
                },
            },
        }
  cases:
    - why: A broken operation elsewhere does not stop a sound one from passing.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 200, headers: { content-type: application/json }, body: { name: Ember } }
      expect: passed
    - why: A broken operation elsewhere does not switch off checks on a sound one.
      options: { strict: false }
      request: { method: GET, url: /data }
      response: { status: 200, headers: { content-type: application/json }, body: { name: 4 } }
      expect: failed
      at: response.name
