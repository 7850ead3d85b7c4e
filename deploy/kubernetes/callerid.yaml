# Two nodes on a PostgreSQL of yours. Push the image to your registry and name it below. Then, since a node refuses to
# listen until there is a token:
#   callerid --db "$URL" token create admin --scope admin
#   kubectl create secret generic callerid --from-literal=db="$URL"
#   kubectl apply --filename callerid.yaml
apiVersion: apps/v1
kind: Deployment
metadata:
  name: callerid
spec:
  replicas: 2
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  selector:
    matchLabels: { app.kubernetes.io/name: callerid }
  template:
    metadata:
      labels: { app.kubernetes.io/name: callerid }
    spec:
      automountServiceAccountToken: false
      # Or Kubernetes would set variables that begin with CALLERID_, after the name of the service.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 30
      securityContext:
        runAsNonRoot: true
        fsGroup: 10001
        seccompProfile: { type: RuntimeDefault }
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app.kubernetes.io/name: callerid }
      containers:
        - name: callerid
          image: registry.example.com/callerid:0.1.0
          env:
            - name: CALLERID_DB
              valueFrom:
                secretKeyRef: { name: callerid, key: db }
            - { name: CALLERID_ALLOW_HOST, value: "callerid,callerid.default.svc,callerid.default.svc.cluster.local" }
            - { name: CALLERID_DRAIN, value: 10s }
            - { name: CALLERID_LOG_FORMAT, value: json }
          ports:
            - { name: grpc, containerPort: 50051 }
            - { name: http, containerPort: 8051 }
          # A new version may have to rebuild the index before it listens.
          startupProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 2
            failureThreshold: 1800
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            timeoutSeconds: 5
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            periodSeconds: 2
          resources:
            requests: { cpu: 500m, memory: 256Mi }
            limits: { memory: 1Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: spool, mountPath: /var/lib/callerid }
      volumes:
        - { name: spool, emptyDir: {} }
---
apiVersion: v1
kind: Service
metadata:
  name: callerid
spec:
  selector: { app.kubernetes.io/name: callerid }
  ports:
    - { name: grpc, port: 50051, targetPort: grpc, appProtocol: kubernetes.io/h2c }
    - { name: http, port: 8051, targetPort: http, appProtocol: http }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: callerid
spec:
  minAvailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: callerid }
