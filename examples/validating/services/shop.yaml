name: shop
tier: critical
runs:
  - kind: web
    port: 8080
  - kind: job
    schedule: "0 3 * * *"
