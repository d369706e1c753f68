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
        - { name: authorId, in: query, required: true, schema: { type: integer }, example: 1 }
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
  /posts/{postId}/submission:
    post:
      operationId: submitPost
      parameters:
        - { name: postId, in: path, required: true, schema: { type: integer }, example: 3 }
      responses:
        '200':
          description: The post, which is now in review
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Post' }
        '404': { $ref: '#/components/responses/Unknown' }
  /reviews:
    get:
      operationId: listReviews
      responses:
        '200':
          description: The posts that wait for approval
          content:
            application/json:
              schema:
                type: array
                items: { $ref: '#/components/schemas/Review' }
  /reviews/{postId}/approval:
    post:
      operationId: approvePost
      parameters:
        - { name: postId, in: path, required: true, schema: { type: integer }, example: 3 }
      responses:
        '204': { description: The post is published a little later }
        '404': { $ref: '#/components/responses/Unknown' }
components:
  responses:
    Unknown:
      description: There is no such post
      content:
        application/json:
          schema: { type: object, required: [message], properties: { message: { type: string } } }
  schemas:
    Post:
      type: object
      required: [id, authorId, title, publishedAt]
      properties:
        id: { type: integer, readOnly: true }
        authorId: { type: integer }
        title: { type: string, minLength: 1 }
        publishedAt: { type: [string, 'null'], format: date-time, readOnly: true }
        stage: { enum: [in_review, approved, published], readOnly: true }
        tags:
          type: array
          items: { enum: [design, engineering, research] }
    Review:
      type: object
      required: [id, title]
      properties:
        id: { type: integer, description: The id of the post }
        title: { type: string }
