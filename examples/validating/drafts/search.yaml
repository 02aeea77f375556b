name: search
tier: critcal
runs:
  - kind: web
    port: 80800
