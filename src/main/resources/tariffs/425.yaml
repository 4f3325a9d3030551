schedule: "425"
name: Firm Transportation
state: OR
service: transport

versions:
  - effective: 2021-01-16
    source: Sheet 425
    customer-charge: 55.00
    blocks:
      - {rate: 0.13832}
    riders: ["469", "474", "475", "476", "477", "478"]

terms:
  - effective: 2021-01-16
    source: Sheet 425
    decoupling: {group: "2", rider: "475"}
    eligibility-therms: 29000

rider-rates:
  - {rider: "475", effective: 2021-01-16, rate: -0.03468, unit: per_therm, source: Sheet 475}
