# out/production/config.yaml
apiVersion: v1
kind: ConfigMap
metadata:
  name: shop
  namespace: production
  labels:
    app: shop
data:
  CACHE: "on"
  DEBUG: "no"
---
# out/production/deployment.yaml
apiVersion: apps/v1
kind: Deployment
metadata:
  name: shop
  namespace: production
  labels:
    app: shop
spec:
  replicas: 3
  selector:
    matchLabels:
      app: shop
  template:
    metadata:
      labels:
        app: shop
      annotations:
        checksum/config: a496c0ae171a
    spec:
      containers:
        - name: shop
          image: example/shop:1.4.2
          ports:
            - containerPort: 8080
          envFrom:
            - configMapRef:
                name: shop
---
# out/production/service.yaml
apiVersion: v1
kind: Service
metadata:
  name: shop
  namespace: production
  labels:
    app: shop
spec:
  type: ClusterIP
  selector:
    app: shop
  ports:
    - port: 80
      targetPort: 8080
---
# out/staging/config.yaml
apiVersion: v1
kind: ConfigMap
metadata:
  name: shop
  namespace: staging
  labels:
    app: shop
data:
  CACHE: "on"
  DEBUG: "yes"
---
# out/staging/deployment.yaml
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
        checksum/config: 455f41a4cb7c
    spec:
      containers:
        - name: shop
          image: example/shop:1.4.2
          ports:
            - containerPort: 8080
          envFrom:
            - configMapRef:
                name: shop
---
# out/staging/service.yaml
apiVersion: v1
kind: Service
metadata:
  name: shop
  namespace: staging
  labels:
    app: shop
spec:
  type: ClusterIP
  selector:
    app: shop
  ports:
    - port: 80
      targetPort: 8080
