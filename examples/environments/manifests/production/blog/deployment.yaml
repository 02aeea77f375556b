apiVersion: apps/v1
kind: Deployment
metadata:
  name: blog
  namespace: production
  labels:
    app: blog
spec:
  replicas: 3
  selector:
    matchLabels:
      app: blog
  template:
    metadata:
      labels:
        app: blog
      annotations:
        checksum/scripts: 2f074575e844175c95950b32e63249c1f4cf0cb4dba8d8b300e6989cd6c3b439
    spec:
      containers:
        - name: blog
          image: example/blog:2.0.1
          command:
            - /scripts/start.sh
          env:
            - name: LOG
              value: info
          ports:
            - containerPort: 8080
          volumeMounts:
            - name: scripts
              mountPath: /scripts
      volumes:
        - name: scripts
          configMap:
            name: blog
            defaultMode: 493
