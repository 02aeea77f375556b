apiVersion: v1
kind: ConfigMap
metadata:
  name: blog
  namespace: staging
  labels:
    app: blog
data:
  start.sh: |
    #!/bin/sh
    set -eu
    echo "starting on ${HOSTNAME}"
    exec /app/server "$@"
