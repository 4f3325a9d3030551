schedule: "132"
name: Interruptible Service
state: WA
service: sales

versions:
  - effective: 2020-04-01
    source: Sheet 132
    blocks:
      - {therms: 10000, rate: 0.27008}
      - {therms: 15000, rate: 0.21681}
      - {therms: 25000, rate: 0.20373}
      - {rate: 0.18203}
    # Schedule 158 is the city tax, which comes from taxes.csv.
    riders: ["150", "155", "191", "192"]

terms:
  - effective: 2020-04-01
    source: Sheet 132A
    eligibility-therms: 250000
    after-transportation-only: true
    notice-to-leave-days: 90
    annual-minimum:
      year-ends: August
      therms: 250000
      rate: 0.27544
    allocation-overrun:
      - {above-percent: 103, rate: 1.00}
      - {above-percent: 105, rate: 2.00}
