# Model-written and model-labelled.
- document:
    openapi: 3.0.4
    servers:
      - { url: https://pottery.example/studio/v2 }
    paths:
      /kilns:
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
    - why: The base is the path part of the server URL, so the request's host does not matter.
      options: { strict: false }
      request: { method: GET, url: http://localhost:5173/studio/v2/kilns }
      response: { status: 200, headers: { content-type: application/json }, body: { name: Ember } }
      expect: passed
    - why: A response under the server's base path is checked against its operation.
      options: { strict: false }
      request: { method: GET, url: /studio/v2/kilns }
      response: { status: 200, headers: { content-type: application/json }, body: { name: 4 } }
      expect: failed
      at: response.name
    - why: >-
        A URL without the server's base path is outside the contract even when it spells a
        documented path.
      options: { strict: false }
      request: { method: GET, url: /kilns }
      response: { status: 200, headers: { content-type: application/json }, body: { name: 4 } }
      expect: skipped
    - why: A path inside the base that the document does not list cannot be judged.
      options: { strict: false }
      request: { method: GET, url: /studio/v2/glazes }
      response: { status: 200, headers: { content-type: application/json }, body: { name: Ember } }
      expect: warning
- document:
    openapi: 3.0.4
    servers:
      - { url: /main }
    paths:
      /kilns:
        {
          servers: [{ url: /workshop }],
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
          post:
            {
              servers: [{ url: /intake }],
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
    - why: Servers on a path item replace the document's servers for that path.
      options: { strict: false }
      request: { method: GET, url: /workshop/kilns }
      response: { status: 200, headers: { content-type: application/json }, body: { name: Ember } }
      expect: passed
    - why: Servers on an operation replace those of its path item, and the response is checked there.
      options: { strict: false }
      request: { method: POST, url: /intake/kilns }
      response: { status: 200, headers: { content-type: application/json }, body: { name: 4 } }
      expect: failed
      at: response.name
- document:
    openapi: 3.0.4
    servers:
      - { url: /backend }
    paths:
      /kilns:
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
    - why: The baseUrl option takes the place of the document's servers.
      options: { strict: false, baseUrl: /api }
      request: { method: GET, url: /api/kilns }
      response: { status: 200, headers: { content-type: application/json }, body: { name: Ember } }
      expect: passed
    - why: A base prefix only matches whole path segments.
      options: { strict: false, baseUrl: /api }
      request: { method: GET, url: /apiary/kilns }
      response: { status: 200, headers: { content-type: application/json }, body: { name: 4 } }
      expect: skipped
    - why: A method that the matched path does not document cannot be judged.
      options: { strict: false, baseUrl: /api }
      request: { method: PUT, url: /api/kilns }
      response: { status: 200, headers: { content-type: application/json }, body: { name: Ember } }
      expect: warning
- document:
    openapi: 3.0.4
    paths:
      /kilns/{kilnId}:
        {
          parameters: [{ name: kilnId, in: path, required: true, schema: { type: string } }],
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
      /kilns/tally:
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
                                  required: [total],
                                  properties: { total: { type: integer } },
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: A concrete path wins over a templated one that is listed before it.
      options: { strict: false }
      request: { method: GET, url: /kilns/tally }
      response: { status: 200, headers: { content-type: application/json }, body: { total: 3 } }
      expect: passed
    - why: A body that only fits the templated path is wrong for the concrete path.
      options: { strict: false }
      request: { method: GET, url: /kilns/tally }
      response: { status: 200, headers: { content-type: application/json }, body: { name: Ember } }
      expect: failed
      at: response.total
- document:
    openapi: 3.0.4
    paths:
      /sites/{site}/{kilnId}:
        {
          parameters:
            [
              { name: site, in: path, required: true, schema: { type: string } },
              { name: kilnId, in: path, required: true, schema: { type: string } },
            ],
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
      /sites/{site}/recount:
        {
          parameters: [{ name: site, in: path, required: true, schema: { type: string } }],
          post:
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
                                  required: [total],
                                  properties: { total: { type: integer } },
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: When two templates fit a URL, the more literal one that documents the method is used.
      options: { strict: false }
      request: { method: POST, url: /sites/north/recount }
      response: { status: 200, headers: { content-type: application/json }, body: { total: 3 } }
      expect: passed
- document:
    openapi: 3.0.4
    paths:
      /kilns:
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
      /shelves/:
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
    - why: A trailing slash, a query string and a fragment do not affect routing.
      options: { strict: false }
      request: { method: GET, url: /kilns/?next=/a/b#top }
      response: { status: 200, headers: { content-type: application/json }, body: { name: Ember } }
      expect: passed
    - why: A documented path ending in a slash also covers the request without it.
      options: { strict: false }
      request: { method: GET, url: /shelves }
      response: { status: 200, headers: { content-type: application/json }, body: { name: 4 } }
      expect: failed
      at: response.name
- document:
    openapi: 3.1.1
    paths:
      /recipes/{slug}.json:
        {
          parameters: [{ name: slug, in: path, required: true, schema: { type: string } }],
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
    - why: A template can fill part of a segment and its value can hold an encoded slash.
      options: { strict: false }
      request: { method: GET, url: /recipes/matte%2Fblue.v2.json }
      response: { status: 200, headers: { content-type: application/json }, body: { name: Ember } }
      expect: passed
    - why: A template value never spans an unescaped slash.
      options: { strict: false }
      request: { method: GET, url: /recipes/matte/blue.json }
      response: { status: 200, headers: { content-type: application/json }, body: { name: Ember } }
      expect: warning
    - why: A dot in a documented path matches only a dot.
      options: { strict: false }
      request: { method: GET, url: /recipes/matte-json }
      response: { status: 200, headers: { content-type: application/json }, body: { name: Ember } }
      expect: warning
