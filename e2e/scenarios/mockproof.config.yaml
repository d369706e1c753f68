contracts: [{ source: shop.yaml, mode: error }]
clock: manual
startTime: 2030-01-31T09:00:00Z
variables: { REGION: world, API_KEY: { env: SHOP_KEY } }
profiles: { staging: { REGION: staging } }
simulations:
  - name: orders
    baseUrl: /api
    variables: { REGION: eu }
    collections: { orders: [{ id: 1, status: approved }] }
    routes:
      - { id: list, path: /orders, collection: orders }
      - {
          id: order,
          method: POST,
          path: /orders,
          collection: orders,
          data: { status: pending },
          requests: strict,
        }
      - { id: read, path: /api/orders/:id, collection: orders }
      - { id: change, method: PATCH, path: /orders/:id, collection: orders }
      - { id: drop, method: DELETE, path: /orders/:id, collection: orders }
      - id: echo
        method: POST
        path: /echo/:name
        response:
          headers: { x-name: '{{path.name}}' }
          body:
            {
              sent: '{{body}}',
              text: '{{env.REGION}} {{query.q}}',
              key: '{{env.API_KEY}}',
              at: '{{now:iso}}',
              id: '{{random:uuid}}',
            }
      - { id: status, path: /status, response: { body: { up: true } } }
    chains:
      - name: Approve
        trigger_method: POST
        trigger_path: /orders
        trigger_conditions: { body.amount: { $lt: 1000 } }
        steps:
          - action: set_state
            delay_ms: 5000
            config:
              { collection_id: orders, data: { id: '{{response.body.id}}', status: approved } }
      - name: Outage
        steps:
          - action: modify_route
            config: { route_id: status, response_override: { statusCode: 503 }, duration_ms: 3000 }
    syncRules:
      - name: Bill
        trigger_method: POST
        trigger_path: /api/orders
        targets:
          - target_instance_id: billing
            target_collection: invoices
            action: create
            field_mappings: { orderId: '{{response.body.id}}', total: '{{body.amount}}' }
      - name: Void
        trigger_method: DELETE
        trigger_path: /orders/:id
        sync_mode: sync
        targets:
          - {
              target_instance_id: billing,
              target_collection: invoices,
              action: delete,
              match_key: orderId,
              match_value_template: '{{path.id}}',
            }
  - name: billing
    baseUrl: /billing
    collections: { invoices: [] }
    routes: [{ id: list, path: /invoices, collection: invoices }]
    pipeline:
      - { type: field-filter, config: { mode: exclude, fields: [id] } }
      - { type: pagination, config: { pathToArray: items, pageSize: 1 } }
      - { type: envelope, name: Wrap }
      - { type: compression }
      - { type: header-injection, config: { headers: { X-Region: '{{env.REGION}}' } } }
