format: 1
id: up
name: UP
rules:
  - rule: 9.2.1
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    note: 'Status: done'
    appearances: [G]
  - rule: 9.2.7
    name: Approach
    indication: Be ready to stop.
    meaning: {here: normal, next: stop}
    note: 'Status: to check'
    appearances:
      - Y
      - {look: Y/R, basis: inferred}
  - rule: 9.2.15
    name: Stop
    indication: Stop.
    meaning: {here: stop}
    note: 'Status: done'
    appearances: [R]
