schedule: "456"
name: Large-Volume Interruptible Transportation
state: OR
service: transport

versions:
  - effective: 2021-01-16
    source: Sheet 456
    customer-charge: 300.00
    blocks:
      - {therms: 10000, rate: 0.15890}
      - {therms: 20000, rate: 0.09563}
      - {therms: 20000, rate: 0.07860}
      - {therms: 200000, rate: 0.06152}
      - {rate: 0.03121}
    minimum: 2725.78  # As printed. The sheet's own arithmetic gives 2725.76.
    riders: ["474", "476", "477"]

terms:
  - effective: 2021-01-16
    source: Sheet 456
    eligibility-therms: 225000
    minimum-accumulates: true
