apiVersion: apps/v1
kind: Deployment
metadata:
  name: shop
  namespace: staging
  labels:
    app: shop
spec:
  replicas: 1
  selector:
    matchLabels:
      app: shop
  template:
    metadata:
      labels:
        app: shop
      annotations:
        checksum/scripts: 2f074575e844175c95950b32e63249c1f4cf0cb4dba8d8b300e6989cd6c3b439
    spec:
      containers:
        - name: shop
          image: example/shop:1.4.2
          command:
            - /scripts/start.sh
          env:
            - name: LOG
              value: debug
          ports:
            - containerPort: 8080
          volumeMounts:
            - name: scripts
              mountPath: /scripts
      volumes:
        - name: scripts
          configMap:
            name: shop
            defaultMode: 493
