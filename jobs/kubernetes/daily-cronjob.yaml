# Bills, issues and e-mails each day's cycles, in place of cronjob.yaml, whose comments explain the rest.
# It also needs a secret named gasbill-smtp with GASBILL_SMTP_URL, GASBILL_SMTP_USER and GASBILL_SMTP_PASSWORD.
apiVersion: batch/v1
kind: CronJob
metadata:
  name: gasbill-daily
spec:
  schedule: "0 2 * * *"
  timeZone: America/Los_Angeles
  concurrencyPolicy: Forbid
  jobTemplate:
    spec:
      backoffLimit: 3
      activeDeadlineSeconds: 32400
      podFailurePolicy:
        rules:
          - {action: Ignore, onPodConditions: [{type: DisruptionTarget}]}
          - {action: FailJob, onExitCodes: {containerName: gasbill, operator: In, values: [2]}}
      template:
        spec:
          restartPolicy: Never
          activeDeadlineSeconds: 7200
          terminationGracePeriodSeconds: 120
          securityContext: {runAsNonRoot: true, fsGroup: 10001, fsGroupChangePolicy: OnRootMismatch}
          containers:
            - name: gasbill
              image: gasbill:VERSION
              command: [sh, -c]
              args:
                - |
                  GASBILL_INPUT=/srv/gasbill/input GASBILL_HOME=/srv/gasbill/home /opt/gasbill/jobs/daily &
                  trap 'kill -TERM $!; wait $!; exit 1' TERM
                  wait $! || { code=$?; [ $code -eq 3 ] || exit $code; }
              env: [{name: TZ, value: America/Los_Angeles}]
              envFrom: [{secretRef: {name: gasbill-db}}, {secretRef: {name: gasbill-smtp}}]
              resources:
                requests: {cpu: "2", memory: 1Gi}
                limits: {memory: 1536Mi}
              volumeMounts: [{name: gasbill, mountPath: /srv/gasbill}]
          volumes: [{name: gasbill, persistentVolumeClaim: {claimName: gasbill}}]
