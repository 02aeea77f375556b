apiVersion: v1
kind: Service
metadata:
  name: blog
  namespace: staging
  labels:
    app: blog
spec:
  selector:
    app: blog
  ports:
    - port: 80
      targetPort: 8080
