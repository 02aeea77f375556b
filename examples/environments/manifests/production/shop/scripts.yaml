apiVersion: v1
kind: ConfigMap
metadata:
  name: shop
  namespace: production
  labels:
    app: shop
data:
  start.sh: |
    #!/bin/sh
    set -eu
    echo "starting on ${HOSTNAME}"
    exec /app/server "$@"
