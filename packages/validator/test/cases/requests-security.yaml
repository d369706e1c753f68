# Model-written and model-labelled.
- document:
    openapi: 3.0.4
    paths:
      /vaults: { get: { security: [{ token: [] }], responses: { '204': { description: Done } } } }
      /sheds: { get: { security: [{ login: [] }], responses: { '204': { description: Done } } } }
    components:
      securitySchemes:
        { token: { type: http, scheme: bearer }, login: { type: http, scheme: Basic } }
  cases:
    - why: The scheme word in the Authorization header is case-insensitive.
      options: { strict: false }
      request: { method: GET, url: /vaults, headers: { authorization: bearer sample } }
      expect: passed
    - why: The scheme word is case-insensitive in both the document and the header.
      options: { strict: false }
      request: { method: GET, url: /sheds, headers: { authorization: BASIC c2FtcGxlOnNhbXBsZQ== } }
      expect: passed
    - why: Basic credentials do not satisfy a bearer scheme.
      options: { strict: false }
      request: { method: GET, url: /vaults, headers: { authorization: Basic c2FtcGxlOnNhbXBsZQ== } }
      expect: failed
      at: request.security
    - why: The word Bearer with no token after it is not a credential.
      options: { strict: false }
      request: { method: GET, url: /vaults, headers: { authorization: Bearer } }
      expect: failed
      at: request.security
- document:
    openapi: 3.0.4
    paths:
      /rosters: { get: { responses: { '204': { description: Done } } } }
      /hours: { get: { security: [], responses: { '204': { description: Done } } } }
      /notices:
        { get: { security: [{ token: [] }, {}], responses: { '204': { description: Done } } } }
      /hatches: { get: { security: [{ crew: [] }], responses: { '204': { description: Done } } } }
    security:
      - { token: [] }
    components:
      securitySchemes:
        { token: { type: http, scheme: bearer }, crew: { type: apiKey, in: header, name: X-Crew } }
  cases:
    - why: An empty security list on the operation removes the global requirement.
      options: { strict: false }
      request: { method: GET, url: /hours, headers: {} }
      expect: passed
    - why: An empty requirement object allows a request with no credentials.
      options: { strict: false }
      request: { method: GET, url: /notices, headers: {} }
      expect: passed
    - why: An operation with no security field inherits the global requirement.
      options: { strict: false }
      request: { method: GET, url: /rosters, headers: {} }
      expect: failed
      at: request.security
    - why: Operation security replaces the global list, so the global credential is not enough.
      options: { strict: false }
      request: { method: GET, url: /hatches, headers: { authorization: Bearer sample } }
      expect: failed
      at: request.security
- document:
    openapi: 3.0.4
    paths:
      /piers: { get: { responses: { '204': { description: Done } } } }
    security:
      - { pass: [] }
    components:
      securitySchemes: { pass: { type: apiKey, in: query, name: gate_pass } }
  cases:
    - why: >-
        An apiKey in the query counts as declared under strict, also when it comes from global
        security.
      options: { strict: true }
      request: { method: GET, url: /piers?gate_pass=sample, headers: {} }
      expect: passed
    - why: An apiKey must be sent in the location its scheme names.
      options: { strict: false }
      request: { method: GET, url: /piers, headers: { gate_pass: sample } }
      expect: failed
      at: request.security
- document:
    openapi: 3.0.4
    paths:
      /silos:
        { get: { security: [{ grant: [peek] }], responses: { '204': { description: Done } } } }
      /barns: { get: { security: [{ ident: [] }], responses: { '204': { description: Done } } } }
    components:
      securitySchemes:
        {
          grant:
            {
              type: oauth2,
              flows:
                {
                  clientCredentials:
                    { tokenUrl: https://auth.example/token, scopes: { peek: Look only } },
                },
            },
          ident: { type: openIdConnect, openIdConnectUrl: https://auth.example/discovery },
        }
  cases:
    - why: An oauth2 scheme is satisfied by a bearer token, whose scopes are not inspected.
      options: { strict: false }
      request: { method: GET, url: /silos, headers: { authorization: Bearer sample } }
      expect: passed
    - why: An openIdConnect scheme needs a credential to be present.
      options: { strict: false }
      request: { method: GET, url: /barns, headers: {} }
      expect: failed
      at: request.security
