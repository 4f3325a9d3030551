schedule: "122"
name: High Load Factor Large General Service
state: WA
service: sales

versions:
  - effective: 2018-05-01
    source: Sheet 122
    blocks:
      - {therms: 500, rate: 0.48088}
      - {therms: 500, rate: 0.34850}
      - {therms: 9000, rate: 0.26767}
      - {therms: 15000, rate: 0.21692}
      - {rate: 0.14387}
    minimum: 240.44
    # Schedule 158 is the city tax, which comes from taxes.csv.
    riders: ["150", "155", "175", "191", "192"]

terms:
  - effective: 2018-05-01
    source: Sheet 122A
    eligibility-therms: 60000
    contract-minimum: true
    after-transportation-only: true
    notice-to-leave-days: 90
    reopening-months: 12
    annual-minimum:
      year-ends: October
      therms: 60000
      peak: {times: 7, from: November, to: March}
      rate: 0.38269
      alternative-schedule: "112"

rider-rates:
  - {rider: "150", effective: 2018-05-01, rate: 0.28163, unit: per_therm, source: Sheet 122}
  - {rider: "155", effective: 2018-05-01, rate: 0.00000, unit: per_therm, source: Sheet 122}
  - {rider: "175", effective: 2018-05-01, rate: 0.00000, unit: per_therm, source: Sheet 122}
  - {rider: "191", effective: 2018-05-01, rate: 0.01614, unit: per_therm, source: Sheet 122}
  - {rider: "192", effective: 2018-05-01, rate: 0.01462, unit: per_therm, source: Sheet 122}
