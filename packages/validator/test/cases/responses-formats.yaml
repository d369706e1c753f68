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
                                    {
                                      litAt: { type: string, format: date-time },
                                      day: { type: string, format: date },
                                    },
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: A date-time may have a numeric offset and a long fraction, and a leap day is a date.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { litAt: '2031-03-09T06:15:00.123456789-03:30', day: '2032-02-29' },
        }
      expect: passed
    - why: A date-time must end in Z or an offset.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { litAt: '2031-03-09T06:15:00' },
        }
      expect: failed
      at: response.litAt
    - why: A date must exist in the calendar.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        { status: 200, headers: { content-type: application/json }, body: { day: '2031-02-29' } }
      expect: failed
      at: response.day
- document:
    openapi: 3.1.1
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
                                      key: { type: string, format: uuid },
                                      inbox: { type: string, format: email },
                                      link: { type: string, format: uri },
                                      host: { type: string, format: hostname },
                                      v4: { type: string, format: ipv4 },
                                      v6: { type: string, format: ipv6 },
                                      opens: { type: string, format: time },
                                    },
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: Upper-case UUIDs, plus addresses, URNs, one-label hosts and compressed IPv6 are all valid.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body:
            {
              key: 01936B2E-5C1D-7F3A-8B44-9D0E6A7C2F15,
              inbox: orders+eu@pottery.example,
              link: urn:example:kiln:7,
              host: kiln-7,
              v4: 192.0.2.255,
              v6: 2001:db8::7,
              opens: 08:30:00Z,
            },
        }
      expect: passed
    - why: The uri format needs a scheme.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        { status: 200, headers: { content-type: application/json }, body: { link: /kilns/7 } }
      expect: failed
      at: response.link
    - why: An email address needs an at sign.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { inbox: orders.pottery.example },
        }
      expect: failed
      at: response.inbox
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
                                    {
                                      stamp: { type: string, format: byte },
                                      loose: { format: byte },
                                    },
                                },
                            },
                        },
                    },
                },
            },
        }
  cases:
    - why: Padded base64 is a valid byte string, and a string format says nothing about numbers.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        {
          status: 200,
          headers: { content-type: application/json },
          body: { stamp: a2lsbg==, loose: 7.5 },
        }
      expect: passed
    - why: A byte string may only hold base64 characters.
      options: { strict: false }
      request: { method: GET, url: /data }
      response:
        { status: 200, headers: { content-type: application/json }, body: { stamp: not base64!! } }
      expect: failed
      at: response.stamp
