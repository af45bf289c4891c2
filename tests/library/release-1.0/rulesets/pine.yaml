# My layout.
format: 1
id: pine
name: Pine Valley
speeds:
  medium: 30
rules:
  - {rule: "1", name: Clear, meaning: {here: normal}, appearances: [dwarf G, G G/R]}
  - {rule: "2", name: Approach, meaning: {next: stop}, appearances: [Y/R, bottom yellow]}
  - {rule: "3", name: Medium Clear, meaning: {here: medium}, appearances: [R/G, semaphore -45]}
  - {rule: "4", name: Stop, meaning: {here: stop}, appearances: [red over red]}
