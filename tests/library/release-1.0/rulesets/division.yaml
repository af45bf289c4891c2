format: 1
id: division
name: My Division
extends: atsf
rules:
  - rule: 9.60
    remove_appearances: [R/Y]
  - rule: L-1
    name: Yard Approach
    meaning: {here: 10, next: stop}
    appearances: [dwarf FL]
