# Workers for cronjob.yaml, with the same image, claim and secret. Scale them at any time, to zero between runs.
# A worker exits 0 on SIGTERM, having handed its partitions back. One that exits 1 is restarted. One that exits 2
# (another version, or another home) shows as CrashLoopBackOff, with the reason in its log.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: gasbill-worker
spec:
  replicas: 4
  selector:
    matchLabels: {app: gasbill-worker}
  template:
    metadata:
      labels: {app: gasbill-worker}
    spec:
      terminationGracePeriodSeconds: 120
      securityContext: {runAsNonRoot: true, fsGroup: 10001, fsGroupChangePolicy: OnRootMismatch}
      containers:
        - name: worker
          image: gasbill:VERSION
          command: [/opt/gasbill/jobs/gasbill, worker, --threads, "2", --home, /srv/gasbill/home]
          envFrom: [{secretRef: {name: gasbill-db}}]
          resources:
            requests: {cpu: "2", memory: 1Gi}
            limits: {memory: 1536Mi}
          volumeMounts: [{name: gasbill, mountPath: /srv/gasbill}]
      volumes: [{name: gasbill, persistentVolumeClaim: {claimName: gasbill}}]
