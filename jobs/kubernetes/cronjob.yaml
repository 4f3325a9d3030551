# Bills last month on the workers of workers.yaml. Without workers, leave out --distributed.
# It needs:
#   the image that the Dockerfile beside this file builds, whose tag replaces VERSION below;
#   a ReadWriteMany claim named gasbill, whose file system has working locks;
#   a secret named gasbill-db with GASBILL_DB, GASBILL_DB_USER and GASBILL_DB_PASSWORD.
apiVersion: batch/v1
kind: CronJob
metadata:
  name: gasbill
spec:
  schedule: "0 2 1 * *"
  timeZone: America/Los_Angeles
  concurrencyPolicy: Forbid
  jobTemplate:
    spec:
      # Exit 1 or a kill resumes on the next try. Exit 2 is refused, and needs a person.
      backoffLimit: 3
      # All the tries together. This also ends a job whose pod never starts, which would block next month's.
      activeDeadlineSeconds: 32400
      podFailurePolicy:
        rules:
          - action: Ignore
            onPodConditions: [{type: DisruptionTarget}]
          - action: FailJob
            onExitCodes: {containerName: gasbill, operator: In, values: [2]}
      template:
        spec:
          restartPolicy: Never
          # A try that hangs, or finds no worker, is stopped after two hours, and the next try resumes it.
          activeDeadlineSeconds: 7200
          terminationGracePeriodSeconds: 120
          # The group is the image's. Without the policy, every start would change the owner of every statement.
          securityContext: {runAsNonRoot: true, fsGroup: 10001, fsGroupChangePolicy: OnRootMismatch}
          containers:
            - name: gasbill
              image: gasbill:VERSION
              command: [sh, -c]
              # Kubernetes counts only 0 as success, and 3 is billed with accounts held. The shell passes SIGTERM on.
              args:
                - |
                  /opt/gasbill/jobs/gasbill run --month previous --distributed \
                    --input /srv/gasbill/input --home /srv/gasbill/home &
                  run=$!
                  trap 'kill -TERM $run; wait $run; exit 1' TERM
                  wait $run
                  code=$?
                  [ $code -eq 3 ] || exit $code
              # The word previous is read in this zone.
              env: [{name: TZ, value: America/Los_Angeles}]
              envFrom: [{secretRef: {name: gasbill-db}}]
              resources:
                requests: {cpu: "2", memory: 1Gi}
                limits: {memory: 1536Mi}
              volumeMounts: [{name: gasbill, mountPath: /srv/gasbill}]
          volumes: [{name: gasbill, persistentVolumeClaim: {claimName: gasbill}}]
