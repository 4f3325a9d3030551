# A fictional utility. docs/input.md lists every key.
name: Juniper Valley Gas
address:
  - PO Box 4100
  - Medford, OR 97501
hours: Monday to Friday, 7 am to 7 pm
phone: 800-555-0142
emergency-phone: 800-555-0199
website: junipervalleygas.example
email: billing@junipervalleygas.example
message: >
  Planting this spring? Call 811 two working days before you dig.
  This is a sample: the customer is fictional, and the rider rates and taxes are illustrative.
notice-text: |
  This wording is illustrative. If you cannot pay it all, call us: you may spread the amount over up to twelve months.
  Tell us if losing gas would endanger the health of someone in your home. A medical certificate keeps the gas on.
  Your county's community action agency may help with the bill. If we cannot settle a dispute, you may take it to the state's utility commission.
  Este aviso es importante. Si necesita ayuda en español, llámenos.
settings:
  books-by-date: true
  draw-on-due-date: true
  estimate-missing-reads: true
  accrue-unbilled: true
