apiVersion: v1
kind: Namespace
metadata: { name: pets }
---
apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
spec:
  group: example.com
  names: { kind: Backup }
  versions:
    - name: v1alpha1
      served: false
      schema: { openAPIV3Schema: { type: object } }
    - name: v1
      served: true
      schema:
        openAPIV3Schema:
          type: object
          properties:
            metadata: { type: object, properties: { name: { type: string, maxLength: 8 } } }
            spec:
              type: object
              required: [schedule, keep]
              properties:
                schedule: { type: string, enum: [Daily, Weekly] }
                keep: { type: integer, format: int32, default: 7 }
                until: { type: string, nullable: true }
                label: { type: string, pattern: '(?i)^\pL+\z' }
                port: { x-kubernetes-int-or-string: true }
                empty: { type: object }
                extra: { type: object, x-kubernetes-preserve-unknown-fields: true }
                job:
                  type: object
                  x-kubernetes-embedded-resource: true
                  properties: { spec: { type: string } }
                target:
                  type: object
                  properties: { disk: { type: string }, bucket: { type: string } }
                  oneOf:
                    - { required: [disk], properties: { disk: { minLength: 1 } } }
                    - { required: [bucket] }
