openapi: 3.1.0
info: { title: Users, version: '1' }
paths:
  /users:
    post:
      security: [{ bearer: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties: { name: { type: string }, password: { type: string } }
      responses:
        '201': { $ref: '#/components/responses/User' }
        4XX: { description: Refused }
  /users/{id}:
    get:
      parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
      responses:
        '200': { $ref: '#/components/responses/User' }
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
  responses:
    User:
      description: A user
      content:
        application/json:
          schema:
            type: object
            required: [id, name]
            properties:
              id: { type: integer }
              name: { type: string }
              joined: { type: string, format: date-time }
