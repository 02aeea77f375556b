# A small document in the form that a Kubernetes API server gives.
swagger: "2.0"
definitions:
  io.k8s.api.apps.v1.Deployment:
    type: object
    x-kubernetes-group-version-kind: [{ group: apps, version: v1, kind: Deployment }]
    properties:
      apiVersion: { type: string }
      kind: { type: string }
      metadata: { $ref: "#/definitions/io.k8s.meta.v1.ObjectMeta" }
      spec: { $ref: "#/definitions/io.k8s.api.apps.v1.DeploymentSpec" }
  io.k8s.api.apps.v1.DeploymentSpec:
    type: object
    required: [template]
    properties:
      replicas: { type: integer, format: int32 }
      template: { $ref: "#/definitions/io.k8s.api.core.v1.PodTemplateSpec" }
  io.k8s.api.core.v1.PodTemplateSpec:
    type: object
    properties:
      metadata: { $ref: "#/definitions/io.k8s.meta.v1.ObjectMeta" }
      spec: { $ref: "#/definitions/io.k8s.api.core.v1.PodSpec" }
  io.k8s.api.core.v1.PodSpec:
    type: object
    required: [containers]
    properties:
      containers: { type: array, items: { $ref: "#/definitions/io.k8s.api.core.v1.Container" } }
      nodeSelector: { type: object, additionalProperties: { type: string } }
  io.k8s.api.core.v1.Container:
    type: object
    required: [name]
    properties:
      name: { type: string }
      image: { type: string }
      env: { type: array, items: { $ref: "#/definitions/io.k8s.api.core.v1.EnvVar" } }
      readinessProbe: { $ref: "#/definitions/io.k8s.api.core.v1.Probe" }
      limits:
        type: object
        additionalProperties: { $ref: "#/definitions/io.k8s.pkg.api.resource.Quantity" }
  io.k8s.api.core.v1.EnvVar:
    type: object
    required: [name]
    properties: { name: { type: string }, value: { type: string } }
  io.k8s.api.core.v1.Probe:
    type: object
    properties:
      port: { type: string, format: int-or-string }
      periodSeconds: { type: integer, format: int32 }
  io.k8s.api.core.v1.Secret:
    type: object
    x-kubernetes-group-version-kind: [{ group: "", version: v1, kind: Secret }]
    properties:
      apiVersion: { type: string }
      kind: { type: string }
      metadata: { $ref: "#/definitions/io.k8s.meta.v1.ObjectMeta" }
      data: { type: object, additionalProperties: { type: string, format: byte } }
  io.k8s.meta.v1.ObjectMeta:
    type: object
    properties:
      name: { type: string }
      annotations: { type: object, additionalProperties: { type: string } }
  io.k8s.pkg.api.resource.Quantity: { type: string }
