# Model-written and model-labelled.
- document:
    openapi: 3.0.4
    paths:
      /prints:
        {
          post:
            {
              requestBody:
                {
                  required: true,
                  content:
                    {
                      multipart/form-data:
                        {
                          schema:
                            {
                              type: object,
                              required: [art, copies],
                              properties:
                                {
                                  art: { type: string, format: binary },
                                  copies: { type: integer },
                                  glossy: { type: boolean },
                                },
                            },
                        },
                    },
                },
              responses: { '204': { description: Done } },
            },
        }
  cases:
    - why: Text parts are coerced by their schemas and a file part satisfies a binary string.
      options: { strict: true }
      request:
        {
          method: POST,
          url: /prints,
          headers: { content-type: multipart/form-data; boundary=cut71 },
          body: "--cut71\r\nContent-Disposition: form-data; name=\"art\"; filename=\"sheet1.bin\"\r\nContent-Type: application/octet-stream\r\n\r\nsheet 1\r\n--cut71\r\nContent-Disposition: form-data; name=\"copies\"\r\n\r\n3\r\n--cut71\r\nContent-Disposition: form-data; name=\"glossy\"\r\n\r\ntrue\r\n--cut71--\r\n",
        }
      expect: passed
    - why: A text part that cannot be read as its type is invalid.
      options: { strict: false }
      request:
        {
          method: POST,
          url: /prints,
          headers: { content-type: multipart/form-data; boundary=cut71 },
          body: "--cut71\r\nContent-Disposition: form-data; name=\"art\"; filename=\"sheet1.bin\"\r\nContent-Type: application/octet-stream\r\n\r\nsheet 1\r\n--cut71\r\nContent-Disposition: form-data; name=\"copies\"\r\n\r\nthree\r\n--cut71--\r\n",
        }
      expect: failed
      at: request.body.copies
    - why: A required file part must be sent.
      options: { strict: false }
      request:
        {
          method: POST,
          url: /prints,
          headers: { content-type: multipart/form-data; boundary=cut71 },
          body: "--cut71\r\nContent-Disposition: form-data; name=\"copies\"\r\n\r\n3\r\n--cut71--\r\n",
        }
      expect: failed
      at: request.body.art
- document:
    openapi: 3.0.4
    paths:
      /folios:
        {
          post:
            {
              requestBody:
                {
                  required: true,
                  content:
                    {
                      multipart/form-data:
                        {
                          schema:
                            {
                              type: object,
                              required: [pages],
                              properties:
                                {
                                  pages:
                                    {
                                      type: array,
                                      items: { type: string, format: binary },
                                      maxItems: 2,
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
    - why: A single part is a one-item array when the property is an array.
      options: { strict: false }
      request:
        {
          method: POST,
          url: /folios,
          headers: { content-type: multipart/form-data; boundary=cut71 },
          body: "--cut71\r\nContent-Disposition: form-data; name=\"pages\"; filename=\"sheet1.bin\"\r\nContent-Type: application/octet-stream\r\n\r\nsheet 1\r\n--cut71--\r\n",
        }
      expect: passed
    - why: Parts that share a name are the items of one array and count towards its limits.
      options: { strict: false }
      request:
        {
          method: POST,
          url: /folios,
          headers: { content-type: multipart/form-data; boundary=cut71 },
          body: "--cut71\r\nContent-Disposition: form-data; name=\"pages\"; filename=\"sheet1.bin\"\r\nContent-Type: application/octet-stream\r\n\r\nsheet 1\r\n--cut71\r\nContent-Disposition: form-data; name=\"pages\"; filename=\"sheet2.bin\"\r\nContent-Type: application/octet-stream\r\n\r\nsheet 2\r\n--cut71\r\nContent-Disposition: form-data; name=\"pages\"; filename=\"sheet3.bin\"\r\nContent-Type: application/octet-stream\r\n\r\nsheet 3\r\n--cut71--\r\n",
        }
      expect: failed
      at: request.body.pages
