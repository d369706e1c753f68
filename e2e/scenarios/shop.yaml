openapi: 3.1.0
info: { title: Shop, version: '1' }
servers: [{ url: /api }]
paths:
  /products/{id}:
    get:
      operationId: getProduct
      parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
      responses:
        '200': { $ref: '#/components/responses/Product' }
        '404': { description: Unknown }
  /products/best:
    get:
      operationId: bestProduct
      responses:
        '200': { $ref: '#/components/responses/Product' }
  /products:
    post:
      operationId: addProduct
      parameters: [{ name: copies, in: query, schema: { type: integer } }]
      requestBody:
        content:
          application/json: { schema: { $ref: '#/components/schemas/Product' } }
          application/x-www-form-urlencoded: { schema: { type: object } }
          multipart/form-data: { schema: { type: object } }
      responses:
        '201': { $ref: '#/components/responses/Product' }
        '422': { description: Refused }
  /orders:
    post:
      operationId: order
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [amount], properties: { amount: { type: number } } }
      responses:
        '201':
          description: The order
          content:
            application/json:
              schema: { type: object, required: [id, status], additionalProperties: true }
components:
  responses:
    Product:
      description: A product
      content:
        application/json: { schema: { $ref: '#/components/schemas/Product' } }
  schemas:
    Product:
      type: object
      required: [id, title]
      properties:
        id: { type: integer, readOnly: true }
        title: { type: string }
        size: { enum: [small, large] }
        addedAt: { type: string, format: date-time }
