openapi: 3.1.0
info:
  title: Posts
  version: 1.0.0
servers:
  - url: /api
paths:
  /posts:
    get:
      operationId: listPosts
      parameters:
        - { name: authorId, in: query, required: true, schema: { type: integer } }
      responses:
        '200':
          description: An author's posts, newest first
          content:
            application/json:
              schema:
                type: array
                items: { $ref: '#/components/schemas/Post' }
    post:
      operationId: createPost
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Post' }
      responses:
        '201':
          description: The new post
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Post' }
components:
  schemas:
    Post:
      type: object
      required: [id, authorId, title, publishedAt]
      properties:
        id: { type: integer, readOnly: true }
        authorId: { type: integer }
        title: { type: string, minLength: 1 }
        publishedAt: { type: [string, 'null'], format: date-time, readOnly: true }
        tags:
          type: array
          items: { enum: [design, engineering, research] }
