apiVersion: v1
kind: Service
metadata:
  name: shop
  namespace: staging
  labels:
    app: shop
spec:
  selector:
    app: shop
  ports:
    - port: 80
      targetPort: 8080
