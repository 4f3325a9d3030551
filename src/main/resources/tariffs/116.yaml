schedule: "116"
name: Transportation Service
state: WA
service: transport

versions:
  - effective: 2020-04-01
    source: Sheet 116
    blocks:
      - {therms: 200, rate: 0.53780}
      - {therms: 800, rate: 0.36159}
      - {therms: 9000, rate: 0.27562}
      - {therms: 15000, rate: 0.23517}
      - {rate: 0.16497}
    minimum: 107.56
    # Schedule 158 is the city tax, which comes from taxes.csv.
    riders: ["150", "155", "175", "191", "192"]

terms:
  - effective: 2020-04-01
    source: Sheet 116
    eligibility-therms: 30000
    contract-minimum: true
